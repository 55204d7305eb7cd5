package pixrom.model;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One of the 4,096 colours of a 12-bit VGA port, red in the high four bits. */
public record Rgb444(int value) {
  public static final Rgb444 BLACK = new Rgb444(0x000);
  public static final Rgb444 WHITE = new Rgb444(0xFFF);

  public Rgb444 {
    if (value < 0 || value > 0xFFF) {
      throw new IllegalArgumentException("not a 12-bit colour: " + value);
    }
  }

  /** The colour with these channels, each 0 to 15. */
  public static Rgb444 of(int red, int green, int blue) {
    return new Rgb444(red << 8 | green << 4 | blue);
  }

  /** Reads {@code F80} or {@code #FF8800}; six digits are rounded to the nearest colour. */
  public static Optional<Rgb444> parse(String text) {
    String digits = text.strip().replaceFirst("^(#|0[xX])", "");
    if (!digits.matches("\\p{XDigit}{3}|\\p{XDigit}{6}")) {
      return Optional.empty();
    }
    int number = Integer.parseInt(digits, 16);
    return Optional.of(new Rgb444(digits.length() == 3 ? number : Rounding.NEAREST.reduce(number)));
  }

  /** Widens a 12-bit value to 24 bits by repeating each digit, so that FFF is FFFFFF. */
  public static int widen(int value) {
    return ((value & 0xF00) << 8 | (value & 0x0F0) << 4 | (value & 0x00F)) * 0x11;
  }

  public int red() {
    return value >> 8;
  }

  public int green() {
    return value >> 4 & 0xF;
  }

  public int blue() {
    return value & 0xF;
  }

  /** This colour as opaque 32-bit ARGB. */
  public int argb() {
    return 0xFF000000 | widen(value);
  }

  /** Three upper-case hex digits. */
  public String hex() {
    return Integer.toHexString(0x1000 | value).substring(1).toUpperCase(Locale.ROOT);
  }

  /** A squared distance with the channels weighted roughly as the eye weighs them. */
  public int distanceTo(Rgb444 other) {
    int r = red() - other.red();
    int g = green() - other.green();
    int b = blue() - other.blue();
    return 3 * r * r + 4 * g * g + 2 * b * b;
  }

  // A record's own equals and hashCode take longer to link than a command takes to use them.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rgb444 color && value == color.value;
  }

  @Override
  public int hashCode() {
    return value;
  }

  @Override
  public String toString() {
    return hex();
  }
}
