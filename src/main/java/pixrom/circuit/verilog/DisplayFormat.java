package pixrom.circuit.verilog;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Bits;
import pixrom.circuit.Event;
import pixrom.circuit.Node;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;
import pixrom.syntax.verilog.VerilogExpression;

/** The arguments of {@code $display} and its like, as values and a way to word them. */
final class DisplayFormat {
  private static final Pattern SPECIFIER = Pattern.compile("%(-?)(\\d{0,3})(?:\\.(\\d{1,2}))?(.)");

  /** Wider values are cut to this, since a line of output cannot show them. */
  private static final int MOST_SHOWN = 1 << 14;

  private final ExpressionReader reader;
  private final List<Node> values = new ArrayList<>();
  private final List<Function<List<Bits>, String>> parts = new ArrayList<>();
  private @Nullable Refusal unshown;

  /**
   * Reads the arguments.
   *
   * @param usual the letter of the format for a value that has none
   */
  DisplayFormat(ExpressionReader reader, List<VerilogExpression> arguments, char usual) {
    this.reader = reader;
    Deque<VerilogExpression> rest = new ArrayDeque<>(arguments);
    while (!rest.isEmpty()) {
      VerilogExpression next = rest.remove();
      if (next instanceof VerilogExpression.StringLiteral format) {
        format(format.value(), rest);
      } else {
        value(next, usual, "", null, false);
      }
    }
  }

  private void text(String text) {
    parts.add(bits -> text);
  }

  private void format(String format, Deque<VerilogExpression> rest) {
    Matcher specifier = SPECIFIER.matcher(format);
    int from = 0;
    while (specifier.find()) {
      text(format.substring(from, specifier.start()));
      from = specifier.end();
      char letter = Character.toLowerCase(specifier.group(4).charAt(0));
      if (letter == 'm') {
        text(reader.scope().namespace().qualify("").replaceFirst("\\.$", ""));
      } else if (letter == '%' || rest.isEmpty()) {
        text(letter == '%' ? "%" : specifier.group());
      } else {
        boolean left = !specifier.group(1).isEmpty();
        value(rest.remove(), letter, specifier.group(2), specifier.group(3), left);
      }
    }
    text(format.substring(from));
  }

  private void value(
      VerilogExpression argument, char letter, String size, @Nullable String places, boolean left) {
    int index = values.size();
    DataType type;
    try {
      Term term = reader.term(argument);
      type = term.type();
      values.add(term.fitted(Math.min(term.width(), MOST_SHOWN)));
    } catch (Refusal problem) {
      if (problem.reason() != Refusal.Reason.UNSUPPORTED) {
        throw problem;
      }
      // Such as $time, which a circuit does not have. A message is no reason to stop a design.
      unshown = problem;
      text("?");
      return;
    }
    char shown = StringValues.isDynamic(type) ? 's' : letter;
    parts.add(
        bits -> {
          Bits value = bits.get(index);
          String text = word(value, type, shown, places);
          int room = size.isEmpty() ? usualRoom(value, type, shown) : Integer.parseInt(size);
          boolean zeros = !left && ("bohx".indexOf(shown) >= 0 || size.startsWith("0"));
          String padding = (zeros ? "0" : " ").repeat(Math.max(0, room - text.length()));
          return left ? text + padding : padding + text;
        });
  }

  private static String word(Bits bits, DataType type, char letter, @Nullable String places) {
    return switch (letter) {
      case 'b' -> bits.unsigned().toString(2);
      case 'o' -> bits.unsigned().toString(8);
      case 'h', 'x' -> bits.unsigned().toString(16);
      case 's' -> StringValues.of(bits);
      case 'c' -> Character.toString((int) bits.toLong() & 0xFF);
      case 'e', 'f', 'g' ->
          String.format(
              Locale.ROOT,
              "%." + (places == null ? "6" : places) + letter,
              RealValues.of(bits, type));
      default ->
          type.isReal()
              ? Double.toString(RealValues.of(bits, type))
              : (type.signed() ? bits.signed() : bits.unsigned()).toString();
    };
  }

  /** A number takes the room of the largest of its type. */
  private static int usualRoom(Bits bits, DataType type, char letter) {
    if (type.isReal() || "bohxd".indexOf(letter) < 0 || bits.width() == 0) {
      return 0;
    }
    Bits widest =
        letter == 'd' && type.signed()
            ? Bits.of(bits.width(), BigInteger.ONE.shiftLeft(bits.width() - 1))
            : Bits.of(bits.width(), -1);
    return word(widest, type, letter, null).length();
  }

  Event event(Event.Kind kind, Place place, String prefix) {
    List<Function<List<Bits>, String>> wording = parts;
    return new Event(
        kind, place, Node.TRUE, values, bits -> (prefix + words(wording, bits)).stripTrailing());
  }

  private static String words(List<Function<List<Bits>, String>> parts, List<Bits> bits) {
    return parts.stream().map(part -> part.apply(bits)).collect(Collectors.joining());
  }

  /** The text, if all of its values are constants. */
  String constant(Place place) {
    if (unshown != null) {
      throw unshown;
    } else if (!values.stream().allMatch(Node::isConstant)) {
      throw place.unsupported("a string that depends on signals");
    }
    return words(parts, values.stream().map(Node::bits).toList());
  }
}
