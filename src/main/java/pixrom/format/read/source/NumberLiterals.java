package pixrom.format.read.source;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pixrom.memory.MemoryImage;

/** The ways that VHDL, Verilog and C spell numbers. */
final class NumberLiterals {
  private static final Pattern VHDL_STRING = Pattern.compile("(\\d{0,5})[us]?([boxd]?)\"(.*)\"");
  private static final Pattern VHDL_BASED = Pattern.compile("(2|8|10|16)#(\\w+)#");
  private static final Pattern VERILOG = Pattern.compile("(\\d{0,5})'s?([bodh]) ?(\\w+)");
  private static final Pattern C =
      Pattern.compile("(0x|0b|b(?=[01]{8}$)|0(?=\\d)|(?=\\d))(\\p{XDigit}+)[ul]{0,3}");

  private NumberLiterals() {}

  /**
   * The number that a token spells, if it is one.
   *
   * @param octalZero whether a leading zero means base 8, as in C
   */
  static Optional<ConstantValue.Bits> parse(String token, boolean octalZero) {
    String text = token.toLowerCase(Locale.ROOT).replace("_", "");
    if (text.isEmpty() || token.startsWith("_") || text.length() > MemoryImage.MAX_WORD_BITS + 16) {
      return Optional.empty();
    }
    if (text.matches("'[01]'")) {
      return digits(text.substring(1, 2), 2, 1);
    }
    Matcher form = VHDL_STRING.matcher(text);
    if (form.matches() || form.usePattern(VERILOG).matches()) {
      int radix = radix(form.group(2));
      int own = radix == 10 ? 0 : form.group(3).length() * Integer.numberOfTrailingZeros(radix);
      return digits(
          form.group(3), radix, form.group(1).isEmpty() ? own : Integer.parseInt(form.group(1)));
    }
    if (form.usePattern(VHDL_BASED).matches()) {
      return digits(form.group(2), Integer.parseInt(form.group(1)), 0);
    }
    return form.usePattern(C).matches()
        ? plain(form.group(1), form.group(2), octalZero)
        : Optional.empty();
  }

  private static Optional<ConstantValue.Bits> plain(
      String prefix, String digits, boolean octalZero) {
    return switch (prefix) {
      case "0x" -> digits(digits, 16, 4 * digits.length());
      case "0b", "b" -> digits(digits, 2, digits.length());
      default -> digits(digits, octalZero && prefix.equals("0") ? 8 : 10, 0);
    };
  }

  private static int radix(String letter) {
    return switch (letter) {
      case "x", "h" -> 16;
      case "d" -> 10;
      case "o" -> 8;
      default -> 2;
    };
  }

  private static Optional<ConstantValue.Bits> digits(String digits, int radix, int bits) {
    if (digits.isEmpty() || !digits.chars().allMatch(c -> Character.digit(c, radix) >= 0)) {
      return Optional.empty();
    }
    return Optional.of(new ConstantValue.Bits(new BigInteger(digits, radix), bits, radix == 2));
  }
}
