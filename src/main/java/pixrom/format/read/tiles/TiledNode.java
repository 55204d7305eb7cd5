package pixrom.format.read.tiles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import pixrom.format.Source;
import pixrom.model.InputException;

/** An element of a Tiled file. Its JSON form is read into the same elements as its XML form. */
final class TiledNode {
  private static final String REMEDY = "Correct it, or save the file again in Tiled.";

  final Map<String, String> attributes = new HashMap<>();
  final List<TiledNode> children = new ArrayList<>();
  final StringBuilder text = new StringBuilder();
  private final String kind;
  private final String place;

  /**
   * @param place such as "line 3"
   */
  TiledNode(String kind, String place) {
    this.kind = kind;
    this.place = place;
  }

  /** The outermost element of a file of either form. */
  static TiledNode parse(Source source) {
    return source.head().startsWith("<")
        ? TiledXml.parse(source.text())
        : TiledJson.parse(source.text());
  }

  String kind() {
    return kind;
  }

  String place() {
    return place;
  }

  InputException error(String problem) {
    return error(problem, REMEDY);
  }

  InputException error(String problem, String remedy) {
    return new InputException(problem, remedy).at(place);
  }

  static InputException damaged(String problem) {
    return new InputException(problem, REMEDY);
  }

  List<TiledNode> all(String childKind) {
    return children.stream().filter(child -> child.kind.equals(childKind)).toList();
  }

  Optional<TiledNode> first(String childKind) {
    return children.stream().filter(child -> child.kind.equals(childKind)).findFirst();
  }

  boolean has(String name) {
    return !get(name).isEmpty();
  }

  /** An attribute; empty if it is left out. */
  String get(String name) {
    return attributes.getOrDefault(name, "");
  }

  /** An attribute that is one of a few words, in lower case. */
  String word(String name) {
    return get(name).strip().toLowerCase(Locale.ROOT);
  }

  boolean flag(String name, boolean usual) {
    return has(name) ? !word(name).equals("0") && !word(name).equals("false") : usual;
  }

  double decimal(String name, double usual) {
    try {
      double value = has(name) ? Double.parseDouble(get(name)) : usual;
      if (Math.abs(value) < 1 << 30) {
        return value;
      }
    } catch (NumberFormatException notANumber) {
      // Refused below, like one that is too large.
    }
    throw error("the " + name + " of this " + kind + " cannot be \"" + get(name) + "\"");
  }

  int number(String name, int usual) {
    return (int) Math.round(decimal(name, usual));
  }

  /** A number that must be given, and be at least {@code least}. */
  int required(String name, int least) {
    if (!has(name) || number(name, 0) < least) {
      throw error("this " + kind + " needs a " + name + " of at least " + least);
    }
    return number(name, 0);
  }

  /** A colour written as RRGGBB or AARRGGBB, as ARGB. */
  OptionalInt color(String name) {
    String digits = word(name).replace("#", "");
    if (digits.isEmpty()) {
      return OptionalInt.empty();
    } else if (!digits.matches("\\p{XDigit}{6}|\\p{XDigit}{8}")) {
      throw error("the " + name + " \"" + get(name) + "\" is not a colour");
    }
    return OptionalInt.of(
        Integer.parseUnsignedInt(digits.length() == 6 ? "ff" + digits : digits, 16));
  }
}
