package pixrom.circuit.vhdl;

import java.util.ArrayList;
import java.util.List;
import pixrom.circuit.Bits;
import pixrom.circuit.Node;
import pixrom.circuit.vhdl.Meaning.Certainty;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.Pending;
import pixrom.circuit.vhdl.Meaning.Value;
import pixrom.circuit.vhdl.VhdlType.Array;
import pixrom.circuit.vhdl.VhdlType.Kind;
import pixrom.circuit.vhdl.VhdlType.Scalar;
import pixrom.syntax.Place;
import pixrom.syntax.vhdl.VhdlExpression.Literal;
import pixrom.syntax.vhdl.VhdlExpression.Physical;
import pixrom.syntax.vhdl.VhdlLiterals;

/** The values of literals and of strings. */
final class LiteralValues {
  private LiteralValues() {}

  static Value of(Literal literal) {
    return switch (literal.kind()) {
      case NUMBER -> {
        Number number = VhdlLiterals.number(literal);
        yield number instanceof Double real ? Reals.of(real) : Integers.of(number.longValue());
      }
      case CHARACTER -> character(literal.file().text().charAt(literal.start() + 1));
      case STRING, BIT_STRING -> string(VhdlLiterals.characters(literal), literal.place());
    };
  }

  static Datum physical(Site site, Physical literal) {
    Place place = literal.place();
    if (!(site.region().get(literal.unit()) instanceof Datum unit && unit.is(Kind.PHYSICAL))) {
      throw place.mistake(
          literal.unit().spelling() + " is not a unit", "An operator may be missing before it.");
    }
    Number amount = VhdlLiterals.number(literal.amount());
    long size = Integers.constant(unit, place);
    return Integers.of(
        unit.type(),
        amount instanceof Double real
            ? Reals.round(real * (double) size)
            : amount.longValue() * size);
  }

  private static Value character(char c) {
    return new Pending(
        type -> type instanceof Scalar && has(type, c),
        type -> new Datum(type, code(type, c)),
        has(Standard.LOGIC, c) ? Standard.LOGIC : Standard.CHARACTER,
        Certainty.LOOSE);
  }

  private static Value string(String text, Place place) {
    return new Pending(
        type -> type instanceof Array array && spells(array.element(), text),
        type -> spelled((Array) type, text, place),
        spells(Standard.LOGIC, text) && !text.isEmpty() ? Standard.LOGIC_VECTOR : Standard.STRING,
        Certainty.LOOSE);
  }

  private static boolean spells(VhdlType element, String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!has(element, text.charAt(i))) {
        return false;
      }
    }
    return !element.base().literals().isEmpty();
  }

  private static boolean has(VhdlType type, char c) {
    if (type.is(Kind.LOGIC)) {
      return Standard.LOGIC_VALUES.indexOf(c) >= 0;
    }
    return type.base() == Standard.CHARACTER.base()
        || type.base().positionOf(Standard.quoted(c)) >= 0;
  }

  private static Node code(VhdlType type, char c) {
    if (type.is(Kind.LOGIC)) {
      return logic(c);
    } else if (type.base() == Standard.CHARACTER.base()) {
      return Node.of(Byte.SIZE, c < 256 ? c : '?');
    }
    return Node.of(type.width(), type.base().positionOf(Standard.quoted(c)));
  }

  static Node logic(char c) {
    return switch (c) {
      case '0', 'L' -> Node.FALSE;
      case '1', 'H' -> Node.TRUE;
      case 'Z' -> Node.floating(1);
      default -> Node.unknown(1);
    };
  }

  static Datum spelled(Array type, String text, Place place) {
    Array sized =
        type.range() != null && type.length() == text.length()
            ? type
            : type.ofLength(text.length(), place);
    List<Node> elements = new ArrayList<>(text.length());
    for (int i = text.length() - 1; i >= 0; i--) {
      elements.add(code(type.element(), text.charAt(i)));
    }
    return new Datum(sized, Node.concatLowFirst(elements));
  }

  static Datum text(String text, Place place) {
    return spelled(Standard.STRING, text, place);
  }

  /** The characters of a string, the first of which is the highest. */
  static String characters(Bits bits) {
    StringBuilder text = new StringBuilder();
    for (int at = bits.width() - Byte.SIZE; at >= 0; at -= Byte.SIZE) {
      text.append((char) (bits.wordAt(at) & 0xFF));
    }
    return text.toString();
  }

  static String constantText(Value value, Place place) {
    return characters(Fitting.constant(Fitting.typed(value, Standard.STRING, place).bits(), place));
  }
}
