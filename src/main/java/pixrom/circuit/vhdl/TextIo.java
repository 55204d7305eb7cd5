package pixrom.circuit.vhdl;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.BitBuffer;
import pixrom.circuit.Event;
import pixrom.circuit.Node;
import pixrom.circuit.vhdl.Meaning.Datum;
import pixrom.circuit.vhdl.Meaning.Part;
import pixrom.circuit.vhdl.Meaning.Pending;
import pixrom.circuit.vhdl.Meaning.Value;
import pixrom.circuit.vhdl.VhdlType.Kind;
import pixrom.circuit.vhdl.VhdlType.Scalar;
import pixrom.syntax.HdlText;
import pixrom.syntax.Place;

/**
 * The standard procedures, most of which are {@code textio}'s. Files are read only while constants
 * and initial values are worked out, and are never written.
 */
final class TextIo {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?[0-9][0-9_]{0,40}(\\.[0-9]{1,40}([eE][-+]?[0-9]{1,3})?)?");

  /** The file {@code output}. */
  enum Console implements Meaning {
    OUTPUT
  }

  /** A file. One that is missing, or is read past its end, gives lines that read as zeros. */
  static final class Source implements Meaning {
    private @Nullable HdlText text;
    private int next;

    boolean open(Site site, String name, Place place) {
      text = site.design().elaboration().files().find(name, place).orElse(null);
      next = 0;
      if (text == null) {
        site.design()
            .noteOnce(Event.Kind.MISSING_FILE, place, "the memory file " + name + " was not found");
      }
      return text != null;
    }

    boolean isAtEnd() {
      return text == null
          || text.text().length() - next < 80 && text.text().substring(next).isBlank();
    }

    private void readLine(Site site, Line line, Place place) {
      line.absent = text == null || isAtEnd();
      line.at = 0;
      line.text = "";
      if (text != null && line.absent) {
        site.tolerate(place, text.name() + " is too short; the rest was read as zeros");
      } else if (text != null) {
        String all = text.text();
        int end = next;
        while (end < all.length() && all.charAt(end) != '\n' && all.charAt(end) != '\r') {
          end++;
        }
        line.text = all.substring(next, end);
        line.origin = text.at(next);
        next = Math.min(all.length(), end + (all.startsWith("\r\n", end) ? 2 : 1));
      }
    }
  }

  /** A variable of type {@code line}. */
  static final class Line implements Meaning {
    private String text = "";
    private int at;
    private boolean absent;
    private @Nullable Place origin;

    Datum rest(Place place) {
      return LiteralValues.text(text.substring(at), place);
    }

    private void skipSpace() {
      while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
        at++;
      }
    }

    private Optional<Datum> read(VhdlType type, int bitsEach, Place place) {
      if (absent) {
        return Optional.of(Fitting.load(type, Subtypes.startOf(type, true)));
      } else if (type.isText() || type.base() == Standard.CHARACTER.base()) {
        int end = at + type.width() / Byte.SIZE;
        if (end > text.length()) {
          return Optional.empty();
        }
        Node bits = LiteralValues.text(text.substring(at, end), place).bits();
        at = end;
        return Optional.of(new Datum(type, bits));
      }
      skipSpace();
      if (type.isVector() || (type.isBit() && !type.isBoolean())) {
        return digits(type.width(), bitsEach).map(bits -> new Datum(type, bits));
      } else if (!(type instanceof Scalar)) {
        throw place.unsupported("reading a " + type.name() + " from a file");
      }
      Matcher word = NUMBER.matcher(text).region(at, text.length());
      if (!word.lookingAt() && !word.usePattern(Pattern.compile("\\w+")).lookingAt()) {
        return Optional.empty();
      }
      at = word.end();
      return scalar((Scalar) type, word.group());
    }

    private Optional<Node> digits(int width, int bitsEach) {
      int count = (width + bitsEach - 1) / bitsEach;
      BitBuffer bits = new BitBuffer(count * bitsEach);
      for (int n = count - 1; n >= 0; n--) {
        at += text.startsWith("_", at) ? 1 : 0;
        char c = at < text.length() ? text.charAt(at++) : ' ';
        int digit = c == 'H' && bitsEach == 1 ? 1 : Character.digit(c, 1 << bitsEach);
        if (digit < 0 && Standard.LOGIC_VALUES.indexOf(Character.toUpperCase(c)) < 0) {
          return Optional.empty();
        }
        bits.put((long) n * bitsEach, bitsEach, Math.max(0, digit));
      }
      return Optional.of(Node.of(bits.slice(0, width)));
    }
  }

  private TextIo() {}

  /** The number or the literal that a text spells. */
  static Optional<Datum> scalar(Scalar type, String text) {
    if (!type.isNumber()) {
      int position =
          type.base().positionOf(text.startsWith("'") ? text : text.toLowerCase(Locale.ROOT));
      return position < 0
          ? Optional.empty()
          : Optional.of(Integers.valueAt(type, Integers.of(position)));
    } else if (!NUMBER.matcher(text).matches() || (text.contains(".") && !type.is(Kind.REAL))) {
      return Optional.empty();
    }
    double value = Double.parseDouble(text.replace("_", ""));
    return Optional.of(type.is(Kind.REAL) ? Reals.of(value) : Integers.of(type, (long) value));
  }

  static Source source(Site site, CallArgument actual) {
    requireOnce(site, actual.place());
    if (actual.meaning() instanceof Source source) {
      return source;
    }
    throw actual.place().mistake("a file is needed here", "Check the order of the arguments.");
  }

  private static Line line(CallArgument actual) {
    if (actual.meaning() instanceof Line line) {
      return line;
    }
    throw actual.place().mistake("a line is needed here", "Check the order of the arguments.");
  }

  static void requireOnce(Site site, Place place) {
    if (!site.once()) {
      throw place.unsupported("textio, other than for a constant or an initial value,");
    }
  }

  static void procedure(Site site, String name, List<CallArgument> actuals, Place place) {
    if (name.equals("stop") || name.equals("finish")) {
      site.note(Event.Kind.STOP, place, Node.TRUE, "the design called " + name);
      return;
    } else if (name.equals("file_close") || name.equals("deallocate")) {
      return;
    } else if (name.equals("uniform")) {
      UniformRandom.next(site, actuals, place);
      return;
    } else if (actuals.size() < 2) {
      throw Overloading.noMatch(name, actuals, place);
    }
    requireOnce(site, place);
    CallArgument first = actuals.get(0);
    CallArgument second = actuals.get(1);
    switch (name) {
      case "file_open" -> open(site, actuals, place);
      case "readline" -> source(site, first).readLine(site, line(second), place);
      case "read", "bread" -> read(site, actuals, 1, place);
      case "oread" -> read(site, actuals, 3, place);
      case "hread" -> read(site, actuals, 4, place);
      case "write", "swrite", "hwrite" -> {
        Value value = second.value(site);
        Datum datum =
            value instanceof Pending && Fitting.fits(value, Standard.STRING)
                ? Fitting.typed(value, Standard.STRING, place)
                : Fitting.settle(value, place);
        line(first).text +=
            VhdlMessages.spell(
                datum.type(), Fitting.constant(datum.bits(), place), name.equals("hwrite") ? 4 : 1);
      }
      case "writeline" -> {
        if (!(first.meaning() instanceof Console)) {
          throw place.unsupported("writing a file");
        }
        Line line = line(second);
        site.note(Event.Kind.PRINT, place, Node.TRUE, line.text.substring(line.at));
        line.text = "";
        line.at = 0;
      }

      default -> throw Overloading.noMatch(name, actuals, place);
    }
  }

  private static void open(Site site, List<CallArgument> actuals, Place place) {
    int file = actuals.get(0).meaning() instanceof Source ? 0 : 1;
    if (actuals.size() < file + 2) {
      throw Overloading.noMatch("file_open", actuals, place);
    } else if (actuals.size() > file + 2
        && !Fitting.typed(actuals.get(file + 2).value(site), Standard.OPEN_KIND, place)
            .bits()
            .isZero()) {
      throw place.unsupported("writing a file");
    }
    String name = LiteralValues.constantText(actuals.get(file + 1).value(site), place);
    boolean found = source(site, actuals.get(file)).open(site, name, place);
    if (file == 1) {
      Datum status = Integers.valueAt(Standard.OPEN_STATUS, Integers.of(found ? 0 : 2));
      Parts.write(site, variable(actuals.get(0)), status, place);
    }
  }

  static Part variable(CallArgument actual) {
    if (actual.meaning() instanceof Part part) {
      return part;
    }
    throw actual.place().mistake("a variable is needed here", "Check the order of the arguments.");
  }

  private static void read(Site site, List<CallArgument> actuals, int bitsEach, Place place) {
    Line line = line(actuals.get(0));
    Part target = variable(actuals.get(1));
    Optional<Datum> value = line.read(target.type(), bitsEach, place);
    value.ifPresent(datum -> Parts.write(site, target, datum, place));
    if (actuals.size() > 2) {
      Parts.write(
          site, variable(actuals.get(2)), Datum.of(value.isPresent() && !line.absent), place);
    } else if (value.isEmpty()) {
      String wanted =
          target.type().isVector()
              ? (target.type().width() + bitsEach - 1) / bitsEach
                  + (bitsEach == 1 ? " binary" : bitsEach == 3 ? " octal" : " hexadecimal")
                  + " digits"
              : "a value of type " + target.type().name();
      throw (line.origin == null ? place : line.origin)
          .mistake(
              "this line does not hold " + wanted,
              "Correct it, or the way it is read in " + place + ".");
    }
  }
}
