package pixrom.sim.live;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import pixrom.circuit.Bits;
import pixrom.circuit.Shape;

/**
 * How a signal's values are written for its author.
 *
 * @param vector whether it was declared as bits, so that hexadecimal may be what they think in
 * @param literals an enumeration's names, by their codes
 */
public record Notation(int width, boolean signed, boolean vector, Map<Long, String> literals)
    implements Serializable {
  static Notation of(Shape shape) {
    if (shape instanceof Shape.Enumeration named) {
      return new Notation(shape.width(), false, false, Map.copyOf(named.literals()));
    } else if (shape instanceof Shape.Whole whole) {
      return new Notation(shape.width(), whole.signed(), false, Map.of());
    }
    return new Notation(
        shape.width(), shape instanceof Shape.Vector bits && bits.signed(), true, Map.of());
  }

  /** Whether it is one bit whose levels have no names. */
  public boolean isLevel() {
    return width == 1 && literals.isEmpty();
  }

  /** Such as {@code PLAYING}, {@code -3} or {@code 37 (0x25)}. */
  public String write(long value) {
    return write(Bits.of(width, value));
  }

  String write(Bits value) {
    String hex = "0x" + value.unsigned().toString(16).toUpperCase(Locale.ROOT);
    if (width > Long.SIZE) {
      return hex;
    }
    BigInteger number = signed ? value.signed() : value.unsigned();
    boolean both = vector && value.unsigned().compareTo(BigInteger.TEN) >= 0;
    return literals.getOrDefault(value.toLong(), number + (both ? " (" + hex + ")" : ""));
  }
}
