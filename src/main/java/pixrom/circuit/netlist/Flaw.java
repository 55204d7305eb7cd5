package pixrom.circuit.netlist;

import java.util.List;
import pixrom.circuit.Signal;
import pixrom.syntax.Place;

/**
 * Something wrong with a signal that the pins or the events depend on.
 *
 * @param places its declaration if it is undriven, and else its drivers
 */
public record Flaw(Kind kind, Signal signal, List<Place> places) {
  /** What is wrong. */
  public enum Kind {
    /** Some of its bits are read, and have neither a driver nor an initial value. */
    UNDRIVEN,
    /** Some of its bits have two drivers that never let go. */
    DRIVEN_TWICE
  }
}
