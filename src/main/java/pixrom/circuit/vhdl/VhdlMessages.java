package pixrom.circuit.vhdl;

import java.util.List;
import java.util.function.Function;
import pixrom.circuit.Bits;
import pixrom.circuit.Node;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.Message;
import pixrom.circuit.vhdl.Meaning.Value;
import pixrom.circuit.vhdl.VhdlType.Kind;
import pixrom.circuit.vhdl.VhdlType.Scalar;
import pixrom.syntax.Place;

/** Values as text, for {@code 'image}, {@code to_string} and reports. */
final class VhdlMessages {
  private VhdlMessages() {}

  static Message of(Value value, Place place) {
    if (value instanceof Message message) {
      return message;
    }
    VhdlType type = Fitting.fits(value, Standard.STRING) ? Standard.STRING : Standard.CHARACTER;
    return new Message(
        List.of(Fitting.typed(value, type, place).bits()),
        values -> LiteralValues.characters(values.get(0)));
  }

  static Message join(List<Message> parts) {
    return new Message(
        parts.stream().flatMap(part -> part.values().stream()).toList(),
        values -> {
          StringBuilder text = new StringBuilder();
          int at = 0;
          for (Message part : parts) {
            text.append(part.wording().apply(values.subList(at, at + part.values().size())));
            at += part.values().size();
          }
          return text.toString();
        });
  }

  /** As {@code 'image} gives it, where a character keeps its quotes. */
  static Value image(Datum value, Place place) {
    return worded(value, bits -> scalar(value.type(), bits), place);
  }

  /** As {@code to_string} gives it, with so many bits of a vector in each digit. */
  static Value digits(Datum value, int bitsEach, Place place) {
    return worded(value, bits -> spell(value.type(), bits, bitsEach), place);
  }

  private static Value worded(Datum value, Function<Bits, String> wording, Place place) {
    Node bits = Fitting.plain(value.bits());
    return bits.isConstant()
        ? LiteralValues.text(wording.apply(bits.bits()), place)
        : new Message(List.of(bits), values -> wording.apply(values.get(0)));
  }

  static String spell(VhdlType type, Bits bits, int bitsEach) {
    if (type.isText()) {
      return LiteralValues.characters(bits);
    } else if (type instanceof Scalar) {
      String image = scalar(type, bits);
      return image.startsWith("'") ? image.substring(1, 2) : image;
    }
    int count = (bits.width() + bitsEach - 1) / bitsEach;
    Bits padded = Node.of(bits).resize(count * bitsEach, type.is(Kind.SIGNED)).bits();
    StringBuilder text = new StringBuilder();
    for (int n = count - 1; n >= 0; n--) {
      text.append("0123456789ABCDEF".charAt(padded.slice((long) n * bitsEach, bitsEach).toCount()));
    }
    return text.toString();
  }

  private static String scalar(VhdlType type, Bits bits) {
    List<String> literals = type.base().literals();
    return switch (type.kind()) {
      case LOGIC -> bits.isZero() ? "'0'" : "'1'";
      case REAL -> Double.toString(Double.longBitsToDouble(bits.toLong()));
      case INTEGER -> Long.toString(bits.toSignedLong());
      case PHYSICAL -> bits.toSignedLong() + (type.base() == Standard.TIME.base() ? " fs" : "");
      default -> bits.toCount() < literals.size() ? literals.get(bits.toCount()) : "?";
    };
  }
}
