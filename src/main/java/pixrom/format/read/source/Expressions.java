package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import pixrom.format.ImportLimits;
import pixrom.format.read.Lines;
import pixrom.model.InputException;

/** Reads constant values: numbers, names, arithmetic and aggregates. It remembers the names. */
final class Expressions {
  /** Operators, from those that bind least. */
  private static final List<Set<String>> LEVELS =
      List.of(Set.of("<<"), Set.of("+", "-", "&"), Set.of("*", "/"), Set.of("**"));

  /** VHDL functions that only change a number's type, or give it a width. */
  private static final Pattern CONVERSION =
      Pattern.compile(
          "(to_|conv_)?(std_u?logic_vector|stdlogicvector|unsigned|signed|integer|bit_vector)");

  private static final int MAX_INDEX = 1 << 29;
  private static final int CACHED_TOKENS = 1 << 16;

  private final ConstantLexer lexer;
  private final boolean octalZero;
  private final Map<String, ConstantValue> constants = new HashMap<>();

  /** A picture repeats a few tokens many times, so each is parsed and kept once. */
  private final Map<String, ConstantValue> seen = new HashMap<>();

  private int nesting;

  Expressions(ConstantLexer lexer, boolean octalZero) {
    this.lexer = lexer;
    this.octalZero = octalZero;
  }

  void define(String name, ConstantValue value) {
    constants.put(key(name), value instanceof ConstantValue.Bits bits ? bits.named(name) : value);
  }

  private String key(String name) {
    return lexer.isVhdl() ? name.toLowerCase(Locale.ROOT) : name;
  }

  /**
   * The value that comes next, or nothing if it is not a constant. The lexer moves on either way.
   */
  Optional<ConstantValue> attempt() {
    try {
      return Optional.of(value());
    } catch (InputException notConstant) {
      return Optional.empty();
    }
  }

  /** The index or length that comes next, or nothing if it is not a constant one. */
  OptionalInt attemptIndex() {
    return attempt().map(Expressions::index).orElse(OptionalInt.empty());
  }

  static OptionalInt index(ConstantValue value) {
    return value instanceof ConstantValue.Bits bits
            && bits.number().signum() >= 0
            && bits.number().bitLength() < Long.SIZE
        ? OptionalInt.of((int) Math.min(MAX_INDEX, bits.number().longValue()))
        : OptionalInt.empty();
  }

  ConstantValue value() {
    if (nesting == ImportLimits.MAX_NESTING) {
      throw lexer.error("brackets nest more than " + nesting + " deep", "Flatten them.");
    }
    nesting++;
    try {
      return operations(0);
    } catch (InputException e) {
      throw e.atLine(lexer.line());
    } finally {
      nesting--;
    }
  }

  private ConstantValue operations(int level) {
    if (level == LEVELS.size()) {
      return primary();
    }
    ConstantValue left = operations(level + 1);
    while (LEVELS.get(level).contains(lexer.token())) {
      left = apply(bits(left), lexer.next(), bits(operations(level + 1)));
    }
    return left;
  }

  ConstantValue.Bits bits(ConstantValue value) {
    if (value instanceof ConstantValue.Bits bits) {
      return bits;
    }
    String what =
        value instanceof ConstantValue.Symbol symbol ? Lines.quote(symbol.name()) : "a list";
    throw lexer.error(what + " is not a known number", "Write the number itself.");
  }

  private ConstantValue apply(ConstantValue.Bits left, String operator, ConstantValue.Bits right) {
    if (operator.equals("&") && lexer.isVhdl()) {
      return left.joined(right);
    }
    long a = left.number().longValue();
    long b = right.number().longValue();
    if (Math.max(left.number().bitLength(), right.number().bitLength()) > 31
        || (b == 0 && operator.equals("/"))) {
      throw lexer.error("a sum cannot be worked out", "Write its result.");
    }
    return ConstantValue.Bits.of(
        switch (operator) {
          case "+" -> a + b;
          case "-" -> a - b;
          case "*" -> a * b;
          case "/" -> a / b;
          case "&" -> a & b;
          case "<<" -> a << Math.min(b, 31);
          default -> (long) Math.pow(a, b);
        });
  }

  private ConstantValue primary() {
    if (lexer.is("(") || lexer.is("{")) {
      return brackets();
    }
    if (lexer.take("'") || lexer.take("`")) {
      return lexer.is("{") ? brackets() : named();
    }
    if (lexer.take("-")) {
      return ConstantValue.Bits.of(-bits(named()).number().longValue());
    }
    return named();
  }

  /** A literal, or a name with whatever is applied to it. */
  private ConstantValue named() {
    String token = lexer.token();
    ConstantValue value = constants.get(lexer.key());
    value = value != null ? value : seen.get(token);
    if (value == null) {
      value =
          NumberLiterals.parse(token, octalZero)
              .<ConstantValue>map(bits -> bits.atLine(lexer.line()))
              .orElseGet(this::symbol);
      if (seen.size() < CACHED_TOKENS) {
        seen.put(token, value);
      }
    }
    lexer.next();
    if (!(value instanceof ConstantValue.Symbol) || !lexer.isVhdl()) {
      return value;
    }
    if (lexer.take("'")) {
      return brackets();
    }
    return lexer.is("(") && CONVERSION.matcher(key(token)).matches() ? conversion() : value;
  }

  private ConstantValue symbol() {
    if (!lexer.isName()) {
      throw lexer.unexpected("a value");
    }
    return new ConstantValue.Symbol(lexer.token(), lexer.line());
  }

  private ConstantValue conversion() {
    lexer.expect("(");
    ConstantValue.Bits number = bits(value());
    if (lexer.take(",")) {
      number = number.sized(index(value()).orElse(0));
    }
    lexer.expect(")");
    return number;
  }

  private ConstantValue brackets() {
    int line = lexer.line();
    String close = lexer.is("{") ? "}" : ")";
    lexer.expect(close.equals("}") ? "{" : "(");
    ConstantValue.Aggregate list = elements(line, close);
    lexer.expect(close);
    boolean onlyGroups = close.equals(")") && list.listed().size() == 1 && list.others() == null;
    return onlyGroups ? list.listed().get(0) : list;
  }

  /** All the rest of a text that is a bare list, with or without its outer brackets. */
  ConstantValue.Aggregate fragment() {
    ConstantValue.Aggregate list = elements(lexer.line(), "");
    if (!lexer.take(")")) {
      lexer.take("}");
    }
    if (!lexer.take(";") && !lexer.atEnd()) {
      throw lexer.unexpected("a comma");
    }
    return list.given() == 1
            && list.listed().size() == 1
            && list.listed().get(0) instanceof ConstantValue.Aggregate whole
        ? whole
        : list;
  }

  private ConstantValue.Aggregate elements(int line, String close) {
    List<ConstantValue> listed = new ArrayList<>();
    List<ConstantValue.Placed> placed = new ArrayList<>();
    ConstantValue others = null;
    String arrow = lexer.isVhdl() ? "=>" : ":";
    do {
      if (lexer.take(lexer.isVhdl() ? "others" : "default")) {
        lexer.expect(arrow);
        others = value();
        continue;
      }
      ConstantValue first = value();
      if (lexer.is(arrow) || lexer.is("to") || lexer.is("downto") || lexer.is("|")) {
        List<Range> choices = choices(first, arrow);
        ConstantValue chosen = value();
        choices.forEach(indices -> placed.add(new ConstantValue.Placed(indices, chosen)));
      } else {
        listed.add(first);
      }
    } while (lexer.take(",") && !lexer.is(close));
    return new ConstantValue.Aggregate(line, listed, placed, others);
  }

  /** The indices before an arrow, of which the first has been read. */
  private List<Range> choices(ConstantValue first, String arrow) {
    List<Range> choices = new ArrayList<>();
    for (ConstantValue from = first; ; from = value()) {
      ConstantValue to = lexer.take("to") || lexer.take("downto") ? value() : from;
      choices.add(new Range(requireIndex(from), requireIndex(to)));
      if (!lexer.take("|")) {
        lexer.expect(arrow);
        return choices;
      }
    }
  }

  private int requireIndex(ConstantValue value) {
    return index(bits(value))
        .orElseThrow(() -> lexer.error("an index is out of range", "Correct it."));
  }
}
