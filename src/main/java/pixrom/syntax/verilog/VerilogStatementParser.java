package pixrom.syntax.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pixrom.syntax.Place;
import pixrom.syntax.verilog.VerilogStatement.Arm;
import pixrom.syntax.verilog.VerilogStatement.Assignment;
import pixrom.syntax.verilog.VerilogStatement.Block;
import pixrom.syntax.verilog.VerilogStatement.Loop;
import pixrom.syntax.verilog.VerilogStatement.Trigger;

/** Parses procedural statements. */
final class VerilogStatementParser {
  private static final Set<String> COMPOUND =
      VerilogDialect.words("+= -= *= /= %= &= |= ^= <<= >>= <<<= >>>=");

  private final VerilogTokens tokens;
  private final VerilogDeclarationParser declarations;
  private final VerilogExpressionParser expressions;

  VerilogStatementParser(VerilogTokens tokens, VerilogDeclarationParser declarations) {
    this.tokens = tokens;
    this.declarations = declarations;
    this.expressions = declarations.expressions();
  }

  VerilogStatement statement() {
    return tokens.nested(this::labelled);
  }

  private VerilogStatement labelled() {
    if (tokens.atName(0) && tokens.at(1, ":")) {
      Place place = tokens.place();
      String label = tokens.name();
      tokens.next();
      return new Block(place, label, List.of(), List.of(statement()));
    }
    if (tokens.at("unique") || tokens.at("unique0") || tokens.at("priority")) {
      tokens.next();
    }
    return unlabelled(tokens.place());
  }

  private VerilogStatement unlabelled(Place place) {
    return switch (tokens.word()) {
      case ";" -> empty(tokens.next().place());
      case "begin" -> {
        tokens.next();
        yield body(place, tokens.label(), "end");
      }
      case "if" -> ifChain(place);
      case "case", "casez", "casex" -> caseStatement(place);
      case "for" -> forLoop(place);
      case "while", "forever", "do", "repeat", "foreach" -> otherLoop(place);
      case "break", "continue", "return", "disable" -> {
        String keyword = tokens.next().text();
        VerilogExpression operand = tokens.at(";") ? null : expressions.expression();
        yield ended(new VerilogStatement.Jump(place, keyword, operand));
      }
      case "@" -> new VerilogStatement.Triggered(place, events(), statement());
      case "#" -> {
        expressions.skipDelay();
        yield new VerilogStatement.Delayed(place, statement());
      }
      case "assert", "assume", "cover" -> assertion(place);
      case "void" -> {
        tokens.next();
        tokens.expect("'");
        yield ended(new VerilogStatement.Invoke(place, expressions.parenthesised()));
      }
      case "assign" -> {
        // Vivado and Quartus read a procedural "assign" as a blocking assignment.
        tokens.next();
        yield ended(simple());
      }
      case "fork", "wait", "force", "release", "deassign", "->" ->
          throw place.unsupported("the statement \"" + tokens.word() + "\"");
      default -> ended(simple());
    };
  }

  private static Block empty(Place place) {
    return new Block(place, null, List.of(), List.of());
  }

  private VerilogStatement ended(VerilogStatement statement) {
    tokens.expect(";");
    return statement;
  }

  /** Declarations and statements, up to and including a closing word. */
  Block body(Place place, @Nullable String label, String closer) {
    List<VerilogItem> declared = new ArrayList<>();
    List<VerilogStatement> statements = new ArrayList<>();
    tokens.until(closer, () -> member(declared, statements));
    tokens.label();
    return new Block(place, label, List.copyOf(declared), List.copyOf(statements));
  }

  /** A declaration after a statement opens a block, so that its value is found in its turn. */
  private void member(List<VerilogItem> declared, List<VerilogStatement> statements) {
    if (!declarations.atDeclaration()) {
      List<VerilogStatement> like = VerilogRunParser.assignments(tokens, statement());
      statements.addAll(
          like.size() < VerilogRunParser.FEWEST
              ? like
              : List.of(new Block(like.get(0).place(), null, List.of(), like)));
    } else if (statements.stream().allMatch(s -> s.equals(empty(s.place())))) {
      declarations.declaration(declared);
    } else {
      Place place = tokens.place();
      List<VerilogItem> later = new ArrayList<>();
      List<VerilogStatement> rest = new ArrayList<>();
      while (!tokens.word().startsWith("end") && !tokens.atUnitBound()) {
        tokens.nested(
            () -> {
              member(later, rest);
              return rest;
            });
      }
      statements.add(new Block(place, null, later, rest));
    }
  }

  /** An assignment, an increment or a call, without its semicolon. */
  VerilogStatement simple() {
    Place place = tokens.place();
    if (tokens.at("++") || tokens.at("--")) {
      String operator = tokens.next().text();
      return increment(place, expressions.operand(), operator);
    }
    VerilogExpression target = expressions.operand();
    String operator = tokens.word();
    if (operator.equals("=") || operator.equals("<=")) {
      tokens.next();
      expressions.skipDelay();
      return new Assignment(place, target, operator.equals("="), expressions.expression());
    } else if (operator.equals("++") || operator.equals("--")) {
      return increment(place, target, tokens.next().text());
    } else if (COMPOUND.contains(operator)) {
      tokens.next();
      return update(
          place, target, operator.substring(0, operator.length() - 1), expressions.expression());
    } else if (!operator.equals(";")) {
      throw tokens.expected("\"=\" or \"<=\"");
    }
    return new VerilogStatement.Invoke(place, target);
  }

  private static Assignment increment(Place place, VerilogExpression target, String operator) {
    VerilogNumber one = VerilogNumber.decimal("1", place);
    VerilogExpression step = new VerilogExpression.Literal(place.file(), place.offset(), 0, one);
    return update(place, target, operator.substring(1), step);
  }

  private static Assignment update(
      Place place, VerilogExpression target, String operator, VerilogExpression operand) {
    return new Assignment(
        place, target, true, new VerilogExpression.Binary(place, target, operator, operand));
  }

  private VerilogStatement ifChain(Place place) {
    List<VerilogStatement.Branch> branches = new ArrayList<>();
    while (tokens.accept("if")) {
      branches.add(new VerilogStatement.Branch(expressions.parenthesised(), statement()));
      if (!acceptElse()) {
        return new VerilogStatement.If(place, List.copyOf(branches), null);
      }
    }
    return new VerilogStatement.If(place, List.copyOf(branches), statement());
  }

  /** Vendors' tools pass over a semicolon between {@code end} and {@code else}. */
  private boolean acceptElse() {
    if (tokens.at(";") && tokens.at(1, "else")) {
      tokens.next();
    }
    return tokens.accept("else");
  }

  private VerilogStatement caseStatement(Place place) {
    String keyword = tokens.next().text();
    VerilogExpression selector = expressions.parenthesised();
    String kind = tokens.accept("inside") ? "inside" : keyword;
    List<Arm> arms = new ArrayList<>();
    if (!tokens.at("endcase") && !tokens.atUnitBound()) {
      tokens.recovering(() -> arm(arms));
    }
    List<Arm> like = arms.isEmpty() ? List.of() : VerilogRunParser.arms(tokens, arms.remove(0));
    tokens.until("endcase", () -> arm(arms));
    return new VerilogStatement.Case(
        place,
        kind,
        selector,
        like instanceof VerilogSeries<Arm> run && run.size() >= VerilogRunParser.FEWEST
            ? run.followedBy(arms)
            : Stream.concat(like.stream(), arms.stream()).toList());
  }

  void arm(List<Arm> arms) {
    if (!tokens.accept(";")) {
      arms.add(new Arm(labels(), statement()));
    }
  }

  /** An arm's labels and their colon. The default has none. */
  List<VerilogExpression> labels() {
    if (tokens.accept("default")) {
      tokens.accept(":");
      return List.of();
    }
    List<VerilogExpression> labels = tokens.commaList(expressions::span);
    tokens.expect(":");
    return labels;
  }

  private VerilogStatement forLoop(Place place) {
    tokens.next();
    tokens.expect("(");
    List<VerilogItem> declared = new ArrayList<>();
    List<VerilogStatement> statements = new ArrayList<>();
    if (declarations.atVariables()) {
      for (VerilogItem.Variables v : declarations.portList("")) {
        declared.add(
            new VerilogItem.Variables(v.place(), "", "automatic", v.type(), v.names(), null));
      }
    } else if (!tokens.at(";")) {
      statements.addAll(tokens.commaList(this::simple));
    }
    tokens.expect(";");
    VerilogExpression condition = tokens.at(";") ? null : expressions.expression();
    tokens.expect(";");
    List<VerilogStatement> steps = tokens.at(")") ? List.of() : tokens.commaList(this::simple);
    tokens.expect(")");
    statements.add(new Loop(place, condition, true, steps, statement()));
    return new Block(place, null, declared, statements);
  }

  private VerilogStatement otherLoop(Place place) {
    return switch (tokens.next().text()) {
      case "while" -> new Loop(place, expressions.parenthesised(), true, List.of(), statement());
      case "forever" -> new Loop(place, null, true, List.of(), statement());
      case "repeat" -> new VerilogStatement.Repeat(place, expressions.parenthesised(), statement());
      case "do" -> {
        VerilogStatement body = statement();
        tokens.expect("while");
        yield ended(new Loop(place, expressions.parenthesised(), false, List.of(), body));
      }
      default -> foreach(place);
    };
  }

  private VerilogStatement foreach(Place place) {
    tokens.expect("(");
    VerilogExpression array = expressions.name();
    while (tokens.accept(".")) {
      array = new VerilogExpression.Member(place, array, tokens.name());
    }
    List<String> indices = new ArrayList<>();
    while (tokens.accept("[")) {
      indices.addAll(tokens.commaList(() -> tokens.atName(0) ? tokens.name() : ""));
      tokens.expect("]");
    }
    tokens.expect(")");
    return new VerilogStatement.Foreach(place, array, indices, statement());
  }

  private List<Trigger> events() {
    tokens.expect("@");
    if (tokens.accept("*")) {
      return List.of();
    } else if (!tokens.accept("(")) {
      return List.of(new Trigger("", expressions.name(), null));
    }
    List<Trigger> events = new ArrayList<>();
    if (!tokens.accept("*")) {
      do {
        events.add(event());
      } while (tokens.accept(",") || tokens.accept("or"));
    }
    tokens.expect(")");
    return events;
  }

  private Trigger event() {
    if (tokens.at("(") && (tokens.at(1, "posedge") || tokens.at(1, "negedge"))) {
      tokens.next();
      Trigger inner = event();
      tokens.expect(")");
      return inner;
    }
    String edge = tokens.at("posedge") || tokens.at("negedge") ? tokens.next().text() : "";
    VerilogExpression signal = expressions.expression();
    return new Trigger(edge, signal, tokens.accept("iff") ? expressions.expression() : null);
  }

  private VerilogStatement assertion(Place place) {
    boolean covers = tokens.next().text().equals("cover");
    if (tokens.accept("property") || covers) {
      skipParentheses();
      outcomes(place, new VerilogExpression.RealLiteral(place, 1));
      return new VerilogStatement.Property(place);
    }
    if (!tokens.accept("final")) {
      expressions.skipDelay();
    }
    return outcomes(place, expressions.parenthesised());
  }

  private VerilogStatement outcomes(Place place, VerilogExpression condition) {
    if (tokens.accept(";")) {
      return new VerilogStatement.Assertion(place, condition, null, null);
    }
    VerilogStatement passed = tokens.at("else") ? null : statement();
    VerilogStatement failed = tokens.accept("else") ? statement() : null;
    return new VerilogStatement.Assertion(place, condition, passed, failed);
  }

  private void skipParentheses() {
    tokens.expect("(");
    for (int open = 1; open > 0; ) {
      if (tokens.atUnitBound()) {
        throw tokens.expected("\")\"");
      }
      String word = tokens.next().word();
      open += word.equals("(") ? 1 : word.equals(")") ? -1 : 0;
    }
  }
}
