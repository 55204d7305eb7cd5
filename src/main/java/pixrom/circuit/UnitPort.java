package pixrom.circuit;

import java.util.Optional;

/**
 * A port of an instance.
 *
 * @param whenOpen what an input is to be driven with if it is not connected
 */
public record UnitPort(String name, Direction direction, Signal signal, Optional<Node> whenOpen) {
  /** Which way values go. VHDL's {@code buffer} is an output. */
  public enum Direction {
    IN,
    OUT,
    INOUT
  }

  public UnitPort(Direction direction, Signal signal) {
    this(signal.name(), direction, signal, Optional.empty());
  }

  /** Whether it is widened with its sign. */
  public boolean signed() {
    return (signal.shape() instanceof Shape.Vector vector && vector.signed())
        || (signal.shape() instanceof Shape.Whole whole && whole.signed());
  }
}
