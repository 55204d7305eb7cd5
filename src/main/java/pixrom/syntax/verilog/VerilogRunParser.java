package pixrom.syntax.verilog;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pixrom.syntax.Place;
import pixrom.syntax.verilog.VerilogExpression.Index;
import pixrom.syntax.verilog.VerilogExpression.Literal;
import pixrom.syntax.verilog.VerilogExpression.Name;
import pixrom.syntax.verilog.VerilogStatement.Arm;
import pixrom.syntax.verilog.VerilogStatement.Assignment;

/**
 * Reads on from an arm, an assignment or a list's value that has just been parsed, for as long as
 * the text repeats it with other digits. It makes no tokens, and stops before anything else, which
 * the parsers then read as usual.
 */
final class VerilogRunParser {
  /** Fewer are not worth keeping as a run. */
  static final int FEWEST = 16;

  private static final int MOST_BITS = 58;

  /** Numbers that are written as a first one is. */
  private final class Column {
    final VerilogNumbers numbers;
    private final String prefix;
    private final int radix;
    private final long limit;
    private long value;
    private int start;
    private int end;

    Column(Literal first) {
      numbers = new VerilogNumbers(first);
      VerilogNumber form = first.number();
      String written = text.substring(first.offset(), first.offset() + first.length());
      int mark = written.indexOf('\'');
      prefix = mark < 0 ? "" : written.substring(0, mark + (form.signed() ? 3 : 2));
      radix = form.radix();
      limit = limit(form);
    }

    boolean read() {
      start = skipSpaces();
      if (!text.startsWith(prefix, at) || digit(at + prefix.length()) < 0) {
        return false;
      }
      value = 0;
      for (at += prefix.length(); value < limit; at++) {
        int digit = digit(at);
        if (digit >= 0) {
          value = value * radix + digit;
        } else if (charAt(at) != '_') {
          break;
        }
      }
      end = at;
      return value < limit;
    }

    private int digit(int index) {
      char c = charAt(index);
      int letter = c | ' ';
      int digit = c >= '0' && c <= '9' ? c - '0' : letter >= 'a' ? letter - 'a' + 10 : radix;
      return digit < radix ? digit : -1;
    }

    void keep() {
      numbers.append(value, start, end);
    }
  }

  private final VerilogLexer lexer;
  private final String text;
  private int[] names = new int[4];
  private int at;

  private VerilogRunParser(VerilogLexer lexer) {
    this.lexer = lexer;
    text = lexer.file().text();
  }

  /** Arms such as {@code 5: data = 12'hF00;}, starting with the given one. */
  static List<Arm> arms(VerilogTokens tokens, Arm first) {
    if (first.labels().size() == 1
        && first.labels().get(0) instanceof Literal label
        && first.body() instanceof Assignment body
        && body.target() instanceof Name name
        && body.value() instanceof Literal value) {
      VerilogRunParser parser = after(tokens, name, List.of(label, value));
      if (parser != null) {
        return parser.arms(label, name, body.blocking(), value);
      }
    }
    return List.of(first);
  }

  private List<Arm> arms(Literal label, Name name, boolean blocking, Literal value) {
    Column keys = new Column(label);
    Column values = new Column(value);
    names[0] = name.place().offset();
    while (begins() && keys.read() && takes(':') && takes(name, keys) && gives(blocking, values)) {
      keep(keys, values);
    }
    return new VerilogSeries<>(
        keys.numbers,
        values.numbers,
        i ->
            new Arm(
                List.of(keys.numbers.get(i)),
                new Assignment(place(i), again(name, i), blocking, values.numbers.get(i))),
        List.of());
  }

  /** Assignments such as {@code rom[5] = 12'hF00;}, starting with the given statement. */
  static List<VerilogStatement> assignments(VerilogTokens tokens, VerilogStatement first) {
    if (first instanceof Assignment assignment
        && assignment.target() instanceof Index target
        && target.owner() instanceof Name name
        && target.index() instanceof Literal index
        && assignment.value() instanceof Literal value) {
      VerilogRunParser parser = after(tokens, name, List.of(index, value));
      if (parser != null) {
        return parser.assignments(name, index, assignment.blocking(), value);
      }
    }
    return List.of(first);
  }

  private List<VerilogStatement> assignments(
      Name name, Literal index, boolean blocking, Literal value) {
    Column keys = new Column(index);
    Column values = new Column(value);
    names[0] = name.place().offset();
    while (begins()
        && takes(name, keys)
        && takes('[')
        && keys.read()
        && takes(']')
        && gives(blocking, values)) {
      keep(keys, values);
    }
    return new VerilogSeries<>(
        keys.numbers,
        values.numbers,
        i ->
            new Assignment(
                place(i),
                new Index(place(i), again(name, i), keys.numbers.get(i)),
                blocking,
                values.numbers.get(i)),
        List.of());
  }

  /**
   * A list's values, from the given first, whose comma has been passed. The last one that it gives
   * is followed by a comma, which is passed, or by the closing brace, which is not.
   */
  static List<VerilogExpression> values(VerilogTokens tokens, VerilogExpression first) {
    if (first instanceof Literal value) {
      VerilogRunParser parser = after(tokens, null, List.of(value));
      if (parser != null) {
        return parser.values(value);
      }
    }
    return List.of(first);
  }

  private VerilogNumbers values(Literal first) {
    Column values = new Column(first);
    while (begins() && values.read() && (charAt(skipSpaces()) == '}' || takes(','))) {
      values.keep();
      lexer.moveTo(at);
      if (text.charAt(at - 1) != ',') {
        values.numbers.close();
      }
    }
    return values.numbers;
  }

  /** Null unless the first is plainly written out in the text that is being read. */
  private static @Nullable VerilogRunParser after(
      VerilogTokens tokens, @Nullable Name name, List<Literal> literals) {
    VerilogLexer lexer = tokens.unread();
    if (lexer == null
        || (name != null
            && (name.inPackage() != null
                || name.place().file() != lexer.file()
                || !lexer.file().text().startsWith(name.name(), name.place().offset())))) {
      return null;
    }
    return literals.stream().allMatch(literal -> isPlain(literal, lexer))
        ? new VerilogRunParser(lexer)
        : null;
  }

  private static boolean isPlain(Literal literal, VerilogLexer lexer) {
    if (literal.file() != lexer.file() || literal.length() == 0) {
      return false;
    }
    VerilogNumber number = literal.number();
    String written =
        lexer.file().text().substring(literal.offset(), literal.offset() + literal.length());
    return (number.sized() || written.indexOf('\'') < 0)
        && written.chars().allMatch(c -> c == '\'' || VerilogLexer.isNamePart((char) c))
        && number.xBits().signum() == 0
        && number.zBits().signum() == 0
        && number.ones().bitLength() <= MOST_BITS
        && (number.sized() || number.width() == Integer.SIZE)
        && number.ones().longValue() < limit(number);
  }

  /** Below it, a value loses no digit and is not negative. */
  private static long limit(VerilogNumber form) {
    return 1L << Math.min(MOST_BITS, form.width() - (form.signed() ? 1 : 0));
  }

  private boolean begins() {
    at = lexer.nextStart();
    return at >= 0;
  }

  private boolean takes(char symbol) {
    boolean there = charAt(skipSpaces()) == symbol;
    at++;
    return there;
  }

  private boolean takes(Name name, Column keys) {
    int count = keys.numbers.size();
    names = count < names.length ? names : Arrays.copyOf(names, 2 * count);
    names[count] = skipSpaces();
    at += name.name().length();
    return text.startsWith(name.name(), names[count]);
  }

  private boolean gives(boolean blocking, Column values) {
    boolean assigns = blocking ? takes('=') : takes('<') && charAt(at++) == '=';
    return assigns && values.read() && takes(';');
  }

  private void keep(Column keys, Column values) {
    keys.keep();
    values.keep();
    lexer.moveTo(at);
  }

  private Place place(int member) {
    return lexer.file().at(names[member]);
  }

  private Name again(Name name, int member) {
    return new Name(place(member), null, name.name());
  }

  private int skipSpaces() {
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
    return at;
  }

  private char charAt(int index) {
    return index < text.length() ? text.charAt(index) : '\0';
  }
}
