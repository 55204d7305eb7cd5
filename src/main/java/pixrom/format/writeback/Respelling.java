package pixrom.format.writeback;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes another value in the style of a number that stands in a file. */
final class Respelling {
  /**
   * A way to write numbers. Its pattern's groups are what comes before the digits, the digits, and
   * the rest.
   */
  private record Style(Pattern pattern, int radix) {
    Style(String before, String after, int radix) {
      this(Pattern.compile("(?i)(" + before + ")([\\p{XDigit}_]+)(" + after + ")"), radix);
    }
  }

  private static final List<Style> IN_CODE =
      List.of(
          new Style("\\d*\\s*'s?h\\s*|0x|\\d*u?x\"|16#|\\d*h", "[\"#]?[ul]*", 16),
          new Style("\\d*\\s*'s?b\\s*|0b|\\d*u?b\"|\"|'|2#|\\d*b", "[\"'#]?[ul]*", 2),
          new Style("\\d*\\s*'s?o\\s*|\\d*u?o\"|8#", "[\"#]?", 8),
          new Style("\\d*\\s*'s?d\\s*|\\d*d\"?|", "\"?[ul]*", 10));

  private final List<Style> styles;
  private final boolean lowerCase;

  /**
   * @param radix the base of bare digits in a memory file; 10 in code
   * @param lowerCase whether the file writes hex digits so
   */
  Respelling(int radix, boolean lowerCase) {
    styles = radix == 10 ? IN_CODE : List.of(new Style(radix == 16 ? "0x|" : "", "", radix));
    this.lowerCase = lowerCase;
  }

  /** A number's digits if they are hex, and else nothing. */
  static String hexDigits(String number, int radix) {
    Matcher parts = IN_CODE.get(0).pattern.matcher(number);
    return radix == 16 ? number : parts.matches() ? parts.group(2) : "";
  }

  /** Empty if the old text is not a plain number. */
  Optional<String> of(String old, BigInteger value) {
    return of(old, before -> value);
  }

  /** The same, for a value that depends on the old one. */
  Optional<String> of(String old, UnaryOperator<BigInteger> change) {
    for (Style style : styles) {
      Matcher parts = style.pattern.matcher(old);
      if (parts.matches()
          && parts
              .group(2)
              .chars()
              .allMatch(c -> c == '_' || Character.digit(c, style.radix) >= 0)) {
        BigInteger value =
            change.apply(new BigInteger("0" + parts.group(2).replace("_", ""), style.radix));
        return Optional.of(
            parts.group(1) + digits(parts.group(2), value, style.radix) + parts.group(3));
      }
    }
    return Optional.empty();
  }

  /** As many digits as before, with the underscores where they were. */
  private String digits(String old, BigInteger value, int radix) {
    String plain = value.toString(radix);
    StringBuilder digits =
        new StringBuilder(lowerCase ? plain : plain.toUpperCase(Locale.ROOT)).reverse();
    for (int i = 0; i < old.length() && (radix != 10 || old.matches("0\\d+")); i++) {
      if (old.charAt(old.length() - 1 - i) == '_') {
        digits.insert(i, '_');
      } else if (i == digits.length()) {
        digits.append('0');
      }
    }
    return digits.reverse().toString();
  }
}
