package pixrom.syntax.verilog;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;

/** A whole number as it was written: its size, its sign and each bit as 0, 1, x or z. */
public final class VerilogNumber {
  /** The most bits in a literal. */
  public static final int MOST_BITS = 1 << 24;

  private static final int MOST_DECIMAL_DIGITS = 10_000;

  /** Only for the few numbers that one long cannot hold. */
  private record Wide(BigInteger ones, BigInteger x, BigInteger z) {}

  private final int width;
  private final boolean sized;
  private final boolean signed;
  private final boolean fills;
  private final byte radix;
  private final long small;
  private final @Nullable Wide wide;

  private VerilogNumber(
      int width, boolean sized, boolean signed, boolean fills, int radix, Wide bits) {
    this.width = width;
    this.sized = sized;
    this.signed = signed;
    this.fills = fills;
    this.radix = (byte) radix;
    boolean plain = bits.ones.bitLength() < 64 && bits.x.signum() == 0 && bits.z.signum() == 0;
    this.small = plain ? bits.ones.longValue() : 0;
    this.wide = plain ? null : bits;
  }

  private VerilogNumber(VerilogNumber form, long value) {
    width = form.width;
    sized = form.sized;
    signed = form.signed;
    fills = false;
    radix = form.radix;
    small = value;
    wide = null;
  }

  /** The same form with another value, which must fit it. */
  VerilogNumber withValue(long value) {
    return new VerilogNumber(this, value);
  }

  /** Plain digits, such as 640. */
  static VerilogNumber decimal(String digits, Place place) {
    Wide bits = digits(digits.replace("_", ""), 10, place);
    int length = bits.ones.bitLength();
    return new VerilogNumber(length > 32 ? length + 1 : 32, false, true, false, 10, bits);
  }

  /**
   * A number with an apostrophe. Digits that do not fit its size are dropped, as every tool does.
   *
   * @param size what stands before the apostrophe, which may be nothing
   * @param based what follows it
   */
  static VerilogNumber based(String size, String based, Place place) {
    if ("01xXzZ".contains(based)) {
      return new VerilogNumber(1, false, false, true, 2, digits(based, 2, place));
    }
    boolean signed = Character.toLowerCase(based.charAt(0)) == 's';
    int radix =
        switch (Character.toLowerCase(based.charAt(signed ? 1 : 0))) {
          case 'b' -> 2;
          case 'o' -> 8;
          case 'd' -> 10;
          default -> 16;
        };
    String digits = based.substring(signed ? 2 : 1).replace("_", "");
    Wide bits = digits(digits, radix, place);
    int written = radix == 10 ? 1 : digits.length() * Integer.numberOfTrailingZeros(radix);
    int given = size(size, place);
    int width = given > 0 ? given : Math.max(32, Math.max(written, bits.ones.bitLength()));
    Wide fitted =
        new Wide(
            cut(bits.ones, width),
            stretch(bits.x, written, width),
            stretch(bits.z, written, width));
    boolean fills = given == 0 && (fitted.x.testBit(width - 1) || fitted.z.testBit(width - 1));
    return new VerilogNumber(width, given > 0, signed, fills, radix, fitted);
  }

  private static int size(String size, Place place) {
    if (size.isEmpty()) {
      return 0;
    }
    BigInteger bits = digits(size.replace("_", ""), 10, place).ones;
    if (bits.bitLength() > 31 || bits.intValue() > MOST_BITS) {
      throw tooLong(place);
    }
    return bits.intValue();
  }

  private static Refusal tooLong(Place place) {
    return place.overLimit(
        "a number may have "
            + MOST_BITS
            + " bits, or "
            + MOST_DECIMAL_DIGITS
            + " decimal digits, at most",
        "Split it.");
  }

  private static BigInteger cut(BigInteger bits, int width) {
    return bits.bitLength() <= width ? bits : bits.and(mask(width));
  }

  /** A leading x or z reaches to the top of the number. */
  private static BigInteger stretch(BigInteger bits, int written, int width) {
    return cut(
        bits.testBit(written - 1) ? bits.or(mask(width).andNot(mask(written))) : bits, width);
  }

  private static BigInteger mask(int width) {
    return BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE);
  }

  private static Wide digits(String digits, int radix, Place place) {
    if (digits.isEmpty()) {
      throw place.mistake("this number has no digits", "Add them after the base.");
    } else if (digits.length() > (radix == 10 ? MOST_DECIMAL_DIGITS : MOST_BITS)) {
      throw tooLong(place);
    }
    boolean unknown = false;
    for (int i = 0; i < digits.length(); i++) {
      char c = digits.charAt(i);
      if (Character.digit(c, radix) < 0) {
        unknown = true;
        if ("xXzZ?".indexOf(c) < 0 || (radix == 10 && digits.length() > 1)) {
          throw place.mistake(
              "\"" + c + "\" is not a digit in base " + radix, "Correct the digit or the base.");
        }
      }
    }
    if (unknown) {
      int base = radix == 10 ? 2 : radix;
      return new Wide(
          plane(digits, base, ""), plane(digits, base, "xX"), plane(digits, base, "zZ?"));
    }
    BigInteger ones;
    if (digits.length() <= 15) {
      ones = BigInteger.valueOf(Long.parseLong(digits, radix));
    } else {
      ones = radix == 10 ? new BigInteger(digits) : plane(digits, radix, "");
    }
    return new Wide(ones, BigInteger.ZERO, BigInteger.ZERO);
  }

  /** The bits under the given letters or, with no letters, the ones. It takes linear time. */
  private static BigInteger plane(String digits, int radix, String letters) {
    int step = Integer.numberOfTrailingZeros(radix);
    byte[] bytes = new byte[digits.length() * step / 8 + 1];
    for (int i = 0; i < digits.length(); i++) {
      char c = digits.charAt(digits.length() - 1 - i);
      int marked = letters.indexOf(c) >= 0 ? radix - 1 : 0;
      int digit = letters.isEmpty() ? Math.max(0, Character.digit(c, radix)) : marked;
      for (int bit = 0; bit < step; bit++) {
        int position = i * step + bit;
        bytes[bytes.length - 1 - position / 8] |= (byte) ((digit >> bit & 1) << position % 8);
      }
    }
    return new BigInteger(1, bytes);
  }

  public int width() {
    return width;
  }

  public boolean sized() {
    return sized;
  }

  public boolean signed() {
    return signed;
  }

  /** Whether its top bit fills any width that it is given, as in '1 and 'bz. */
  public boolean fills() {
    return fills;
  }

  public int radix() {
    return radix;
  }

  /** The bits that are 1. Never negative. */
  public BigInteger ones() {
    return wide == null ? BigInteger.valueOf(small) : wide.ones;
  }

  public BigInteger xBits() {
    return wide == null ? BigInteger.ZERO : wide.x;
  }

  public BigInteger zBits() {
    return wide == null ? BigInteger.ZERO : wide.z;
  }
}
