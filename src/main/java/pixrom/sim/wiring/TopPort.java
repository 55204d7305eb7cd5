package pixrom.sim.wiring;

import java.util.Optional;
import pixrom.circuit.Shape;

/**
 * A port of the top unit, or a signal in a trace.
 *
 * @param range absent for a single bit, and where the width could not be worked out
 * @param type as declared, in VHDL only
 * @param used whether the unit's body mentions it
 * @param hasDefault whether it may be left open
 */
public record TopPort(
    String name,
    Direction direction,
    Kind kind,
    boolean vector,
    Optional<Range> range,
    String type,
    boolean used,
    boolean hasDefault) {

  /** Which way a port drives. */
  public enum Direction {
    IN,
    OUT,
    /** An inout port, or a traced signal, whose direction is not recorded. */
    EITHER
  }

  /** What a port, or each of its elements, carries. */
  public enum Kind {
    /** Bits that can be undefined. */
    LOGIC,
    BIT,
    BOOLEAN,
    INTEGER,
    OTHER
  }

  /** The indices of a vector, as declared. The left one is the most significant. */
  public record Range(int left, int right) {
    /** A vector's own indices; any other value's bits, counted from 0; nothing for a single bit. */
    public static Optional<Range> of(Shape shape) {
      return shape instanceof Shape.Vector vector
          ? Optional.of(new Range(vector.range().left(), vector.range().right()))
          : Optional.of(new Range(shape.width() - 1, 0)).filter(bits -> shape.width() > 1);
    }

    public int width() {
      return (int) Math.min(Integer.MAX_VALUE, Math.abs((long) left - right) + 1);
    }

    public boolean contains(int index) {
      return index >= Math.min(left, right) && index <= Math.max(left, right);
    }

    /** The index of the n-th bit from the left. */
    public int index(int n) {
      return left > right ? left - n : left + n;
    }
  }

  /** A port of plain bits: a single one unless it has a range. */
  public static TopPort of(String name, Direction direction, Optional<Range> range) {
    return new TopPort(name, direction, Kind.LOGIC, range.isPresent(), range, "", true, false);
  }

  /** The number of bits, or 0 where that is not known. */
  public int width() {
    return range.map(Range::width).orElse(vector || kind == Kind.OTHER ? 0 : 1);
  }
}
