package pixrom.syntax.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import pixrom.syntax.Place;
import pixrom.syntax.verilog.VerilogExpression.Argument;
import pixrom.syntax.verilog.VerilogExpression.Concatenation;
import pixrom.syntax.verilog.VerilogExpression.Entry;
import pixrom.syntax.verilog.VerilogExpression.Name;
import pixrom.syntax.verilog.VerilogToken.Kind;

/** Parses expressions. */
final class VerilogExpressionParser {
  private static final int MOST_SELECTS = 256;
  private static final Set<String> UNARY = VerilogDialect.words("+ - ! ~ & | ^ ~& ~| ~^ ^~");

  private final VerilogTokens tokens;
  private final VerilogLiteralParser literals;
  private final Supplier<VerilogType> types;

  VerilogExpressionParser(VerilogTokens tokens, Supplier<VerilogType> types) {
    this.tokens = tokens;
    this.literals = new VerilogLiteralParser(tokens);
    this.types = types;
  }

  VerilogExpression expression() {
    return tokens.nested(this::conditional);
  }

  VerilogExpression parenthesised() {
    tokens.expect("(");
    VerilogExpression inner = expression();
    tokens.expect(")");
    return inner;
  }

  private VerilogExpression conditional() {
    VerilogExpression condition = binary(1);
    if (!tokens.at("?")) {
      return condition;
    }
    Place place = tokens.next().place();
    VerilogExpression whenTrue = expression();
    tokens.expect(":");
    return new VerilogExpression.Conditional(place, condition, whenTrue, expression());
  }

  private static int precedence(String operator) {
    return switch (operator) {
      case "||" -> 1;
      case "&&" -> 2;
      case "|", "~|" -> 3;
      case "^", "~^", "^~" -> 4;
      case "&", "~&" -> 5;
      case "==", "!=", "===", "!==", "==?", "!=?" -> 6;
      case "<", "<=", ">", ">=", "inside" -> 7;
      case "<<", ">>", "<<<", ">>>" -> 8;
      case "+", "-" -> 9;
      case "*", "/", "%" -> 10;
      case "**" -> 11;
      default -> 0;
    };
  }

  private VerilogExpression binary(int weakest) {
    VerilogExpression left = unary();
    while (precedence(tokens.word()) >= weakest) {
      VerilogToken operator = tokens.next();
      if (operator.text().equals("inside")) {
        tokens.expect("{");
        left = new VerilogExpression.Inside(operator.place(), left, tokens.commaList(this::span));
        tokens.expect("}");
      } else {
        VerilogExpression right = binary(precedence(operator.text()) + 1);
        left = new VerilogExpression.Binary(operator.place(), left, operator.text(), right);
      }
    }
    return left;
  }

  /** A member of a set: an expression, or bounds in brackets. */
  VerilogExpression span() {
    if (!tokens.at("[")) {
      return expression();
    }
    Place place = tokens.next().place();
    VerilogExpression low = tokens.accept("$") ? null : expression();
    tokens.expect(":");
    VerilogExpression high = tokens.accept("$") ? null : expression();
    tokens.expect("]");
    return new VerilogExpression.Span(place, low, high);
  }

  private VerilogExpression unary() {
    if (UNARY.contains(tokens.word())) {
      VerilogToken operator = tokens.next();
      return new VerilogExpression.Unary(
          operator.place(), operator.text(), tokens.nested(this::unary));
    }
    VerilogExpression operand = tokens.at("++") || tokens.at("--") ? null : operand();
    if (operand == null || tokens.at("++") || tokens.at("--")) {
      throw tokens.place().unsupported(tokens.word() + " inside an expression");
    }
    return operand;
  }

  /** An expression with no operator outside brackets, such as an assignment's target. */
  VerilogExpression operand() {
    VerilogExpression operand = primary();
    for (int selects = 0; ; selects++) {
      Place place = operand.place();
      if (selects > MOST_SELECTS) {
        throw place.overLimit("this name has more than " + MOST_SELECTS + " selects", "Use fewer.");
      } else if (tokens.accept("[")) {
        operand = select(operand);
      } else if (tokens.accept(".")) {
        operand = new VerilogExpression.Member(place, operand, tokens.name());
      } else if (tokens.at("(")
          && (operand instanceof Name || operand instanceof VerilogExpression.Member)) {
        operand = new VerilogExpression.Call(place, operand, arguments());
      } else if (tokens.accept("'")) {
        VerilogExpression value = tokens.at("{") ? pattern(place) : parenthesised();
        operand = new VerilogExpression.Cast(place, operand, value);
      } else {
        return operand;
      }
    }
  }

  private VerilogExpression select(VerilogExpression owner) {
    VerilogExpression left = expression();
    VerilogExpression selected;
    if (tokens.at(":") || tokens.at("+:") || tokens.at("-:")) {
      String operator = tokens.next().text();
      selected = new VerilogExpression.Slice(owner.place(), owner, left, operator, expression());
    } else {
      selected = new VerilogExpression.Index(owner.place(), owner, left);
    }
    tokens.expect("]");
    return selected;
  }

  private VerilogExpression primary() {
    return switch (tokens.peek().kind()) {
      case DECIMAL, BASED -> literals.number();
      case STRING -> literals.string();
      case NAME -> name();
      case SYSTEM_NAME -> systemCall();
      default -> bracketed();
    };
  }

  Name name() {
    Place place = tokens.place();
    String first = tokens.name();
    return tokens.accept("::")
        ? new Name(place, first, tokens.name())
        : new Name(place, null, first);
  }

  private VerilogExpression systemCall() {
    VerilogToken name = tokens.next();
    if (name.text().equals("$unit") && tokens.accept("::")) {
      return new Name(name.place(), name.text(), tokens.name());
    }
    List<VerilogExpression> values = new ArrayList<>();
    for (Argument argument : tokens.at("(") ? arguments() : List.<Argument>of()) {
      VerilogExpression value = argument.value();
      values.add(
          value != null ? value : new VerilogExpression.StringLiteral(argument.place(), " ", " "));
    }
    return new VerilogExpression.SystemCall(name.place(), name.text(), values);
  }

  private VerilogExpression bracketed() {
    Place place = tokens.place();
    if (tokens.accept("(")) {
      VerilogExpression inner = expression();
      tokens.expect(")");
      return inner;
    } else if (tokens.at("{")) {
      return braces();
    } else if (tokens.at("'") && tokens.at(1, "{")) {
      tokens.next();
      return pattern(place);
    } else if (VerilogDeclarationParser.startsType(tokens.word())) {
      return new VerilogExpression.TypeOperand(place, types.get());
    }
    throw tokens.expected("a value");
  }

  private VerilogExpression braces() {
    if (tokens.at(1, "default")) {
      // Synplify takes this pattern without its apostrophe.
      return pattern(tokens.peek().place());
    }
    Place place = tokens.expect("{");
    VerilogExpression whole;
    if (tokens.at("<<") || tokens.at(">>")) {
      boolean reverses = tokens.next().text().equals("<<");
      VerilogExpression slice = tokens.at("{") ? null : expression();
      tokens.expect("{");
      Concatenation parts = new Concatenation(place, tokens.commaList(this::expression));
      tokens.expect("}");
      whole = new VerilogExpression.Streaming(place, reverses, slice, parts);
    } else {
      whole = new Concatenation(place, parts());
    }
    tokens.expect("}");
    return whole;
  }

  /** Quartus takes a comma after the last part. */
  private List<VerilogExpression> parts() {
    VerilogExpression first = part();
    if (!tokens.accept(",")) {
      return List.of(first);
    }
    List<VerilogExpression> like = VerilogRunParser.values(tokens, first);
    if (tokens.at("}")) {
      return like.size() < VerilogRunParser.FEWEST ? List.copyOf(like) : like;
    }
    List<VerilogExpression> parts = new ArrayList<>(like);
    do {
      parts.add(part());
    } while (tokens.accept(",") && !tokens.at("}"));
    return List.copyOf(parts);
  }

  /** Vendors' tools take a replication among other parts without braces of its own. */
  private VerilogExpression part() {
    VerilogExpression first = expression();
    return tokens.at("{")
        ? new VerilogExpression.Replication(first.place(), first, List.of(braces()))
        : first;
  }

  private VerilogExpression pattern(Place place) {
    tokens.expect("{");
    Entry first = entry();
    VerilogExpression count = null;
    List<Entry> entries;
    if (first.key() == null && tokens.accept("{")) {
      count = first.value();
      entries = tokens.commaList(this::entry);
      tokens.expect("}");
    } else {
      entries = tokens.accept(",") ? entries(first) : List.of(first);
    }
    tokens.expect("}");
    return new VerilogExpression.AssignmentPattern(place, count, entries);
  }

  /** All of a pattern's entries, after the first one's comma. */
  private List<Entry> entries(Entry first) {
    List<Entry> entries = new ArrayList<>(List.of(first));
    if (first.key() == null
        && VerilogRunParser.values(tokens, first.value()) instanceof VerilogNumbers like) {
      List<Entry> run =
          new VerilogSeries<>(like, like, i -> new Entry(null, like.get(i)), List.of());
      if (like.closed()) {
        return run.size() < VerilogRunParser.FEWEST ? List.copyOf(run) : run;
      }
      entries = new ArrayList<>(run);
    }
    entries.addAll(tokens.commaList(this::entry));
    return List.copyOf(entries);
  }

  private Entry entry() {
    VerilogExpression first =
        tokens.at("default") ? new Name(tokens.next().place(), null, "default") : expression();
    return tokens.accept(":") ? new Entry(first, expression()) : new Entry(null, first);
  }

  /** A list in parentheses. {@code .name} is given in its long form, and {@code .*} as "*". */
  List<Argument> arguments() {
    tokens.expect("(");
    List<Argument> arguments = tokens.at(")") ? List.of() : tokens.commaList(this::argument);
    tokens.expect(")");
    return arguments;
  }

  private Argument argument() {
    Place place = tokens.place();
    if (tokens.accept(".*")) {
      return new Argument(place, "*", null);
    } else if (!tokens.accept(".")) {
      return new Argument(place, null, tokens.at(",") || tokens.at(")") ? null : expression());
    }
    String name = tokens.name();
    if (!tokens.accept("(")) {
      return new Argument(place, name, new Name(place, null, name));
    }
    VerilogExpression value = tokens.at(")") ? null : expression();
    tokens.expect(")");
    return new Argument(place, name, value);
  }

  /** Passes a delay, which hardware does not have. */
  boolean skipDelay() {
    if (!tokens.accept("#")) {
      return false;
    }
    if (tokens.accept("(")) {
      do {
        expression();
      } while (tokens.accept(",") || tokens.accept(":"));
      tokens.expect(")");
    } else if (tokens.peek().kind() == Kind.DECIMAL) {
      literals.number();
    } else {
      name();
    }
    return true;
  }
}
