package pixrom.circuit.lucid;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import pixrom.circuit.HdlLimits;
import pixrom.circuit.Node;
import pixrom.syntax.Place;
import pixrom.syntax.lucid.LucidExpression;
import pixrom.syntax.lucid.LucidVersion;

/** Gives numbers and strings their bits. With no size, a number is as wide as its digits need. */
final class LucidNumbers {
  private static final int MAX_DECIMAL_DIGITS = 20_000;

  private LucidNumbers() {}

  /**
   * @param exact whether to refuse an X, a Z, and digits that the size would cut off
   */
  static LucidValue of(LucidExpression.Literal literal, LucidVersion version, boolean exact) {
    String text = literal.text();
    Place place = literal.place();
    if (text.startsWith("\"")) {
      return string(characters(literal), version);
    } else if (text.contains(".")) {
      throw place.mistake(
          "a real number cannot stand here", "Use $fixed_point to turn it into bits.");
    }
    return number(text, place, exact);
  }

  private static LucidValue number(String text, Place place, boolean exact) {
    int mark = 0;
    while (mark < text.length() && !Character.isLetter(text.charAt(mark))) {
      mark++;
    }
    boolean marked = mark < text.length();
    String digits = text.substring(marked ? mark + 1 : 0).replace("_", "");
    if (digits.isEmpty()) {
      throw place.mistake(text + " has no digits", "Give it some.");
    }
    char radix = marked ? Character.toLowerCase(text.charAt(mark)) : 'd';
    Node bits = radix == 'd' ? decimal(digits, place) : digits(digits, radix == 'h' ? 4 : 1);
    if (exact && !bits.isConstant()) {
      throw place.mistake(
          brief(text) + " cannot be read as a number", "Write digits in place of x and z.");
    }
    if (marked && mark > 0) {
      int width = size(text, mark, place);
      if (exact && bits.length() > width) {
        throw place.mistake(
            brief(text) + " does not fit its " + width + " bits", "Check it for a digit too many.");
      }
      bits =
          width <= bits.width()
              ? bits.slice(0, width)
              : Node.concat(padding(digits.charAt(0), width - bits.width()), bits);
    }
    return LucidValue.constant(LucidType.vector(bits.width(), false), bits);
  }

  private static int size(String text, int mark, Place place) {
    int width =
        HdlLimits.checkWidth(mark > 10 ? Long.MAX_VALUE : Long.parseLong(text, 0, mark, 10), place);
    if (width == 0) {
      throw place.mistake(text + " has no bits", "Give it a size of 1 or more.");
    }
    return width;
  }

  private static String brief(String text) {
    return text.length() > 40 ? text.substring(0, 40) + "..." : text;
  }

  private static Node decimal(String digits, Place place) {
    if (digits.length() > MAX_DECIMAL_DIGITS) {
      throw HdlLimits.exceeded(place, MAX_DECIMAL_DIGITS, "decimal digits", "Write it in hex.");
    }
    BigInteger value = new BigInteger(digits);
    return Node.of(LucidValue.bitsFor(value), value);
  }

  private static Node digits(String digits, int bitsEach) {
    int perWord = (Long.SIZE - 4) / bitsEach;
    List<Node> parts = new ArrayList<>();
    for (int at = 0; at < digits.length(); ) {
      int end = at;
      while (end < digits.length()
          && end - at < perWord
          && Character.digit(digits.charAt(end), 16) >= 0) {
        end++;
      }
      parts.add(
          end == at
              ? padding(digits.charAt(at), bitsEach)
              : Node.of((end - at) * bitsEach, Long.parseLong(digits, at, end, 1 << bitsEach)));
      at = Math.max(end, at + 1);
    }
    return parts.size() == 1 ? parts.get(0) : Node.concat(parts);
  }

  private static Node padding(char digit, int width) {
    return switch (digit) {
      case 'x', 'X' -> Node.unknown(width);
      case 'z', 'Z' -> Node.floating(width);
      default -> Node.zero(width);
    };
  }

  /** A string's, without its quotes and escapes. */
  static String characters(LucidExpression.Literal literal) {
    String text = literal.text();
    try {
      return text.substring(1, text.length() - 1).translateEscapes();
    } catch (IllegalArgumentException e) {
      throw literal.place().unsupported("this string's escape");
    }
  }

  private static LucidValue string(String characters, LucidVersion version) {
    if (characters.length() <= 1) {
      BigInteger code = BigInteger.valueOf(characters.isEmpty() ? 0 : characters.charAt(0));
      return version == LucidVersion.V1
          ? LucidValue.constant(code)
          : LucidValue.constant(code, Byte.SIZE, false);
    }
    return LucidValue.constant(
        LucidType.vector(Byte.SIZE, false).times(characters.length()),
        Node.concat(characters.chars().mapToObj(code -> Node.of(Byte.SIZE, code)).toList()));
  }
}
