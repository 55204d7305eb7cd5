package pixrom.circuit.vhdl;

import pixrom.circuit.IndexRange;

/** A range of integers or of an enumeration's positions. It may be empty. */
record Bounds(long left, boolean ascending, long right) {
  static Bounds upTo(long low, long high) {
    return new Bounds(low, true, high);
  }

  /** {@code length - 1 downto 0}. */
  static Bounds downFrom(long length) {
    return new Bounds(length - 1, false, 0);
  }

  long low() {
    return ascending ? left : right;
  }

  long high() {
    return ascending ? right : left;
  }

  long length() {
    long gap = high() - low();
    return high() < low() ? 0 : gap < 0 || gap == Long.MAX_VALUE ? Long.MAX_VALUE : gap + 1;
  }

  boolean contains(long value) {
    return value >= low() && value <= high();
  }

  boolean contains(Bounds other) {
    return other.low() >= low() && other.high() <= high();
  }

  Bounds reversed() {
    return new Bounds(right, !ascending, left);
  }

  /** The value so many steps from the left. */
  long at(long steps) {
    return ascending ? left + steps : left - steps;
  }

  /** How many steps a value is from the right, where the least significant element lies. */
  long fromRight(long value) {
    return ascending ? right - value : value - right;
  }

  /** From the same left, in the same direction. */
  Bounds withLength(long length) {
    return new Bounds(left, ascending, at(length - 1));
  }

  IndexRange indices() {
    return new IndexRange((int) left, (int) right);
  }

  @Override
  public String toString() {
    return left + (ascending ? " to " : " downto ") + right;
  }
}
