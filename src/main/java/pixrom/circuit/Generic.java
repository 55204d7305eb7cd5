package pixrom.circuit;

/** The value of a generic or a parameter, as it passes from one language to another. */
public sealed interface Generic {
  /** An integer (32 bits, signed), a vector, a bit or a Boolean. */
  record Integral(Bits bits, boolean signed) implements Generic {}

  /** A floating-point number. */
  record Real(double value) implements Generic {}

  /** A string, or a literal of an enumeration. */
  record Text(String value) implements Generic {}

  static Generic of(long value) {
    return new Integral(Bits.of(value == (int) value ? Integer.SIZE : Long.SIZE, value), true);
  }
}
