package pixrom.format.lucid;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pixrom.model.InputException;

/** Lucid's numbers: {@code 8h41}, {@code h41}, {@code 4b1010}, {@code 9d300} and {@code 65}. */
final class LucidLiterals {
  private static final Pattern UNSIZED = Pattern.compile("h[0-9a-fA-FxXzZ_]+|b[01xXzZ_]+|d[0-9_]+");
  private static final Pattern PARTS =
      Pattern.compile("(?:(\\d{0,6})([hbd]))?([0-9a-f]+)", Pattern.CASE_INSENSITIVE);

  private LucidLiterals() {}

  /** Whether a word is a number, as {@code head} is. */
  static boolean isNumber(String word) {
    return Character.isDigit(word.charAt(0)) || UNSIZED.matcher(word).matches();
  }

  /** The value of a number, or of a string of one character. */
  static Constant parse(LucidToken token) {
    if (token.kind() == LucidToken.Kind.STRING) {
      return character(token);
    }
    Matcher parts = PARTS.matcher(token.text().replace("_", ""));
    if (token.text().length() > 2 * Constant.MAX_WIDTH || !parts.matches()) {
      throw unreadable(token);
    }
    int radix = radix(parts.group(2));
    String digits = parts.group(3);
    if (digits.chars().anyMatch(digit -> Character.digit(digit, radix) < 0)) {
      throw unreadable(token);
    }
    BigInteger value = new BigInteger(digits, radix);
    if (parts.group(1) == null || parts.group(1).isEmpty()) {
      int written = radix == 10 ? 1 : digits.length() * Integer.numberOfTrailingZeros(radix);
      return Constant.of(value, Math.max(written, value.bitLength()));
    }
    int width = Integer.parseInt(parts.group(1));
    if (value.bitLength() > width) {
      throw token.error(
          token.quoted() + " does not fit its " + width + " bits",
          "Check it for a digit too many.");
    }
    return Constant.of(value, width);
  }

  private static int radix(@Nullable String letter) {
    if ("h".equalsIgnoreCase(letter)) {
      return 16;
    }
    return "b".equalsIgnoreCase(letter) ? 2 : 10;
  }

  private static Constant character(LucidToken token) {
    if (!token.text().matches("\"([ -~&&[^\\\\\"]]|\\\\[\\\\\"])\"")) {
      throw token.unexpected("one ASCII character");
    }
    return Constant.of(BigInteger.valueOf(token.text().charAt(token.text().length() - 2)), 8);
  }

  private static InputException unreadable(LucidToken token) {
    return token.error(
        token.quoted() + " cannot be read as a number",
        "Write its width, then h, b or d, then digits of that base, as in 8h41.");
  }
}
