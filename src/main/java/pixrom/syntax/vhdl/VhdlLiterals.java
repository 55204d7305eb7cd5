package pixrom.syntax.vhdl;

import java.math.BigInteger;
import java.util.Locale;
import pixrom.syntax.Refusal;
import pixrom.syntax.vhdl.VhdlExpression.Literal;
import pixrom.syntax.vhdl.VhdlExpression.LiteralKind;

/** The values of literals. */
public final class VhdlLiterals {
  private static final int MAX_BITS = 1 << 24;
  private static final int MAX_DIGITS = 1000;

  private VhdlLiterals() {}

  /** A number's value: a {@code Double} if it has a point, else a {@code Long}. */
  public static Number number(Literal literal) {
    String text = literal.text().replace("_", "").toLowerCase(Locale.ROOT);
    try {
      if (text.length() > MAX_DIGITS) {
        throw malformed(literal);
      }
      int open = text.indexOf('#');
      int close = open >= 0 ? text.lastIndexOf('#') : text.indexOf('e');
      int radix = open >= 0 ? Integer.parseInt(text.substring(0, open)) : 10;
      String digits = text.substring(open + 1, close < 0 ? text.length() : close);
      int mark = close < 0 ? -1 : text.indexOf('e', close);
      int exponent = mark < 0 ? 0 : Integer.parseInt(text.substring(mark + 1));
      int point = digits.indexOf('.');
      if (point >= 0 && open < 0) {
        return Double.valueOf(text);
      } else if (point >= 0) {
        double whole = new BigInteger(digits.replace(".", ""), radix).doubleValue();
        return whole * Math.pow(radix, (double) exponent - (digits.length() - point - 1));
      } else if (exponent < 0 || exponent > Long.SIZE) {
        throw malformed(literal);
      }
      long scale = BigInteger.valueOf(radix).pow(exponent).longValueExact();
      return Math.multiplyExact(Long.parseLong(digits, radix), scale);
    } catch (NumberFormatException | ArithmeticException e) {
      throw malformed(literal);
    }
  }

  /** The elements of a string, or of a bit string with each digit written out as bits. */
  public static String characters(Literal literal) {
    String text = literal.text();
    int quote = text.indexOf('"');
    String inside = text.substring(quote + 1, text.length() - 1);
    if (literal.kind() == LiteralKind.STRING) {
      return inside.replace("\"\"", "\"");
    }
    String prefix = text.substring(0, quote).replace("_", "").toLowerCase(Locale.ROOT);
    String bits = expand(literal, inside.replace("_", ""), prefix.charAt(prefix.length() - 1));
    int digits = 0;
    while (Character.isDigit(prefix.charAt(digits))) {
      digits++;
    }
    if (digits == 0) {
      return bits;
    }
    int length = digits > 8 ? Integer.MAX_VALUE : Integer.parseInt(prefix.substring(0, digits));
    if (length > MAX_BITS) {
      throw literal.place().overLimit("a literal has over 16,777,216 bits", "Make it shorter.");
    }
    return fit(literal, bits, length, prefix.charAt(digits) == 's');
  }

  private static String expand(Literal literal, String digits, char base) {
    if (base == 'd') {
      if (digits.length() > MAX_DIGITS || !digits.matches("[0-9]+")) {
        throw malformed(literal);
      }
      return new BigInteger(digits).toString(2);
    }
    int each = base == 'x' ? 4 : base == 'o' ? 3 : 1;
    StringBuilder bits = new StringBuilder(digits.length() * each);
    for (int i = 0; i < digits.length(); i++) {
      int digit = Character.digit(digits.charAt(i), 1 << each);
      for (int bit = each - 1; bit >= 0; bit--) {
        bits.append(digit < 0 ? digits.charAt(i) : (char) ('0' + (digit >> bit & 1)));
      }
    }
    return bits.toString();
  }

  private static String fit(Literal literal, String bits, int length, boolean signed) {
    int extra = bits.length() - length;
    if (extra <= 0) {
      return (signed && !bits.isEmpty() ? bits.substring(0, 1) : "0").repeat(-extra) + bits;
    }
    String fill = signed && length > 0 ? bits.substring(extra, extra + 1) : "0";
    if (!bits.startsWith(fill.repeat(extra))) {
      throw literal
          .place()
          .mistake(shown(literal) + " does not fit in " + length + " bits", "Give it more bits.");
    }
    return bits.substring(extra);
  }

  private static Refusal malformed(Literal literal) {
    return literal
        .place()
        .mistake(
            shown(literal) + " is not a number that VHDL can hold",
            "Check its digits, its base and its size.");
  }

  private static String shown(Literal literal) {
    String text = literal.text();
    return text.length() > 40 ? text.substring(0, 40) + "..." : text;
  }
}
