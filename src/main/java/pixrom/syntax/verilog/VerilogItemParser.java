package pixrom.syntax.verilog;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pixrom.syntax.Place;
import pixrom.syntax.verilog.VerilogExpression.Argument;
import pixrom.syntax.verilog.VerilogItem.Group;
import pixrom.syntax.verilog.VerilogItem.Variables;

/** Parses what stands inside a module, an interface or a package. */
final class VerilogItemParser {
  private static final Set<String> GATES =
      VerilogDialect.words(
          "and nand or nor xor xnor buf not bufif0 bufif1 notif0 notif1 pullup pulldown");

  private final VerilogTokens tokens;
  private final VerilogDeclarationParser declarations;
  private final VerilogExpressionParser expressions;
  private final VerilogStatementParser statements;

  VerilogItemParser(VerilogTokens tokens, VerilogDeclarationParser declarations) {
    this.tokens = tokens;
    this.declarations = declarations;
    this.expressions = declarations.expressions();
    this.statements = new VerilogStatementParser(tokens, declarations);
  }

  void item(List<VerilogItem> out) {
    Place place = tokens.place();
    switch (tokens.word()) {
      case ";", "generate", "endgenerate" -> tokens.next();
      case "genvar", "timeunit", "timeprecision", "export" -> tokens.skipPast(";");
      case "specify", "property", "sequence", "clocking" -> tokens.skipPast("end" + tokens.word());
      case "covergroup" -> tokens.skipPast("endgroup");
      case "default" -> tokens.skipPast(tokens.at(1, "clocking") ? "endclocking" : ";");
      case "assign", "defparam" -> assignments(out);
      case "initial", "final", "always", "always_comb", "always_ff", "always_latch" ->
          out.add(new VerilogItem.Behaviour(place, tokens.next().text(), statements.statement()));
      case "function", "task" -> out.add(subroutine());
      case "begin" -> out.add(group());
      case "for" -> out.add(generateFor());
      case "if" -> out.add(generateIf());
      case "case" -> generateCase(out);
      case "modport" -> {
        tokens.next();
        out.addAll(tokens.commaList(this::modport));
        tokens.expect(";");
      }
      case "assert", "assume", "cover" ->
          out.add(new VerilogItem.Check(place, statements.statement()));
      case "class", "program" -> {
        String word = tokens.word();
        tokens.skipPast("end" + word);
        tokens.label();
        tokens.problems().add(place.unsupported("a " + word));
      }
      case "alias", "bind", "event", "cmos", "nmos", "pmos", "tran", "tranif0", "tranif1" ->
          throw place.unsupported("\"" + tokens.word() + "\"");
      default -> unmarked(out);
    }
  }

  /** An item that no keyword of its own announces. */
  private void unmarked(List<VerilogItem> out) {
    if (tokens.peek().kind() == VerilogToken.Kind.SYSTEM_NAME) {
      out.add(new VerilogItem.Check(tokens.place(), statements.statement()));
    } else if (tokens.atName(0) && tokens.at(1, ":")) {
      String label = tokens.next().text();
      tokens.next();
      if (tokens.at("begin")) {
        Group group = group();
        out.add(new Group(group.place(), label, true, group.items()));
      }
    } else if (GATES.contains(tokens.word()) || atInstance()) {
      instances(out);
    } else if (declarations.atDeclaration()) {
      declarations.declaration(out);
    } else {
      throw tokens.expected("a declaration, an assign, an always or an instance");
    }
  }

  private boolean atInstance() {
    return tokens.atName(0)
        && (tokens.at(1, "#")
            || tokens.at(1, "(")
            || (tokens.atName(1) && tokens.at(tokens.afterBrackets(2), "(")));
  }

  private void assignments(List<VerilogItem> out) {
    boolean defparam = tokens.next().text().equals("defparam");
    declarations.skipStrength();
    expressions.skipDelay();
    do {
      Place place = tokens.place();
      VerilogExpression target = expressions.operand();
      tokens.expect("=");
      VerilogExpression value = expressions.expression();
      out.add(
          defparam
              ? new VerilogItem.Defparam(place, target, value)
              : new VerilogItem.Assign(place, target, value));
    } while (tokens.accept(","));
    tokens.expect(";");
  }

  private void instances(List<VerilogItem> out) {
    boolean gate = !tokens.atName(0);
    VerilogToken unit = tokens.next();
    declarations.skipStrength();
    List<Argument> parameters = List.of();
    if (gate) {
      expressions.skipDelay();
    } else if (tokens.accept("#")) {
      parameters = parameterValues();
    }
    Place place = unit.place();
    do {
      String name = tokens.at("(") ? "" : tokens.name();
      List<VerilogType.Bounds> array = declarations.dimensions();
      List<Argument> given = withoutStrayCommas(expressions.arguments());
      List<Argument> connections = given.stream().filter(c -> !"*".equals(c.name())).toList();
      boolean wildcard = connections.size() < given.size();
      out.add(
          new VerilogItem.Use(
              place, unit.text(), gate, parameters, name, array, connections, wildcard));
      place = tokens.peek(tokens.at(",") ? 1 : 0).place();
    } while (tokens.accept(","));
    tokens.expect(";");
  }

  private List<Argument> parameterValues() {
    if (tokens.at("(")) {
      return withoutStrayCommas(expressions.arguments());
    }
    Place place = tokens.place();
    VerilogExpression value = tokens.atName(0) ? expressions.name() : expressions.operand();
    return List.of(new Argument(place, null, value));
  }

  /** Among connections by name, an empty position is only a comma too many. */
  private static List<Argument> withoutStrayCommas(List<Argument> list) {
    return list.stream().allMatch(a -> a.name() == null)
        ? list
        : list.stream().filter(a -> a.name() != null || a.value() != null).toList();
  }

  private VerilogItem subroutine() {
    VerilogToken keyword = tokens.next();
    boolean automatic = !tokens.accept("static") && tokens.accept("automatic");
    VerilogType result =
        keyword.text().equals("task") || tokens.accept("void") ? null : declarations.type();
    String name = tokens.name();
    List<Variables> arguments = new ArrayList<>();
    if (tokens.accept("(")) {
      arguments.addAll(declarations.portList("input"));
      tokens.expect(")");
    }
    tokens.expect(";");
    VerilogStatement.Block body = statements.body(keyword.place(), null, "end" + keyword.text());
    List<VerilogItem> locals = new ArrayList<>();
    for (VerilogItem item : body.declarations()) {
      if (item instanceof Variables variables && !variables.direction().isEmpty()) {
        arguments.add(variables);
      } else {
        locals.add(item);
      }
    }
    body = new VerilogStatement.Block(body.place(), null, locals, body.statements());
    return new VerilogItem.Subroutine(keyword.place(), name, automatic, result, arguments, body);
  }

  private Group group() {
    return tokens.nested(
        () -> {
          Place place = tokens.place();
          List<VerilogItem> items = new ArrayList<>();
          String before = tokens.atName(0) && tokens.at(1, ":") ? tokens.name() : null;
          tokens.accept(":");
          if (!tokens.accept("begin")) {
            item(items);
            return new Group(place, null, false, items);
          }
          String label = tokens.at(":") ? tokens.label() : before;
          tokens.until("end", () -> item(items));
          tokens.label();
          return new Group(place, label, true, items);
        });
  }

  private VerilogItem generateFor() {
    Place place = tokens.next().place();
    tokens.expect("(");
    tokens.accept("genvar");
    String genvar = tokens.name();
    tokens.expect("=");
    VerilogExpression start = expressions.expression();
    tokens.expect(";");
    VerilogExpression condition = expressions.expression();
    tokens.expect(";");
    if (!(statements.simple() instanceof VerilogStatement.Assignment step
        && step.target() instanceof VerilogExpression.Name stepped
        && stepped.name().equals(genvar))) {
      throw place.mistake("this loop does not step " + genvar, "Assign to it in the third part.");
    }
    tokens.expect(")");
    return new VerilogItem.GenerateFor(place, genvar, start, condition, step.value(), group());
  }

  private VerilogItem generateIf() {
    Place place = tokens.next().place();
    VerilogExpression condition = expressions.parenthesised();
    Group body = group();
    return new VerilogItem.GenerateIf(
        place, condition, body, tokens.accept("else") ? group() : null);
  }

  private void generateCase(List<VerilogItem> out) {
    Place place = tokens.next().place();
    VerilogExpression selector = expressions.parenthesised();
    Deque<VerilogItem.GenerateIf> arms = new ArrayDeque<>();
    Group rest = null;
    while (!tokens.accept("endcase")) {
      Optional<VerilogExpression> matches =
          statements.labels().stream()
              .<VerilogExpression>map(l -> new VerilogExpression.Binary(place, selector, "===", l))
              .reduce((a, b) -> new VerilogExpression.Binary(place, a, "||", b));
      if (matches.isPresent()) {
        arms.push(new VerilogItem.GenerateIf(place, matches.get(), group(), null));
      } else {
        rest = group();
      }
    }
    for (VerilogItem.GenerateIf arm : arms) {
      VerilogItem link = new VerilogItem.GenerateIf(place, arm.condition(), arm.body(), rest);
      rest = new Group(place, null, false, List.of(link));
    }
    if (rest != null) {
      out.addAll(rest.bracketed() ? List.of(rest) : rest.items());
    }
  }

  private VerilogItem modport() {
    Place place = tokens.place();
    String name = tokens.name();
    tokens.expect("(");
    Map<String, String> directions = new LinkedHashMap<>();
    String direction = "inout";
    do {
      if (tokens.peek().kind() == VerilogToken.Kind.KEYWORD) {
        direction = tokens.next().text();
      }
      if (tokens.at(".")) {
        throw tokens.place().unsupported("an expression in a modport");
      }
      directions.put(tokens.name(), direction);
    } while (tokens.accept(","));
    tokens.expect(")");
    return new VerilogItem.Modport(place, name, directions);
  }
}
