package pixrom.circuit.verilog;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import pixrom.circuit.Bits;
import pixrom.circuit.HdlLimits;
import pixrom.circuit.Node;
import pixrom.syntax.Place;

/** Strings, which are vectors with eight bits to a character. */
final class StringValues {
  private StringValues() {}

  static Term term(String text) {
    Node value = node(text);
    return Term.of(new DataType.Characters(value.width(), false), value);
  }

  static Node node(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return Node.of(Math.max(1, bytes.length) * Byte.SIZE, new BigInteger(1, bytes));
  }

  /** A text as the type {@code string} holds it. */
  static Node dynamic(String text, Place place) {
    return dynamic(node(text), place);
  }

  static Node dynamic(Node value, Place place) {
    int room = DataType.STRING.width();
    if (value.length() > room) {
      throw HdlLimits.exceeded(place, room / Byte.SIZE, "characters in a string", "Shorten it.");
    }
    return value.resize(room, false);
  }

  static String of(Bits bits) {
    return new String(bits.unsigned().toByteArray(), StandardCharsets.UTF_8).replace("\0", "");
  }

  static String of(Term term, Place place) {
    Node value = term.value().twoState();
    if (!value.isConstant()) {
      throw place.unsupported("a string that depends on signals");
    }
    return of(value.bits());
  }

  static boolean isDynamic(DataType type) {
    return type instanceof DataType.Characters text && text.dynamic();
  }
}
