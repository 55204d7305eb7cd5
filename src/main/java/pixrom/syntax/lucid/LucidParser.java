package pixrom.syntax.lucid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import pixrom.syntax.HdlText;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;

/** Parses units, their declarations and their statements. */
final class LucidParser {
  private final HdlText text;
  private final LucidLexer in;
  private final LucidExpressionParser values;

  LucidParser(HdlText text, LucidVersion version) {
    this.text = text;
    in = new LucidLexer(text);
    values = new LucidExpressionParser(in, version);
  }

  LucidFile file() {
    List<LucidUnit> units = new ArrayList<>();
    while (in.kind() != LucidLexer.Kind.END) {
      if (in.take("testbench")) {
        in.spelledAs(LucidVersion.V2);
        skipToNextUnit();
      } else {
        units.add(unit());
      }
    }
    return new LucidFile(text, units, in.comments(), in.spelling());
  }

  private void skipToNextUnit() {
    while (in.kind() != LucidLexer.Kind.END && !in.is("module") && !in.is("global")) {
      in.advance();
    }
  }

  /** Text that starts no unit becomes a broken one, named after the file. */
  private LucidUnit unit() {
    Place place = in.place();
    boolean global = in.is("global");
    String name = text.name().replaceFirst("(?s).*[/\\\\]", "").replaceFirst("\\.[^.]*$", "");
    List<LucidUnit.Parameter> parameters = new ArrayList<>();
    List<LucidUnit.Port> ports = new ArrayList<>();
    List<LucidItem> items = new ArrayList<>();
    Optional<Refusal> error = Optional.empty();
    try {
      in.expect(global ? "global" : "module");
      name = in.name();
      if (in.take("#")) {
        in.expect("(");
        parameters.addAll(in.list(")", this::parameter));
      }
      if (!global) {
        in.expect("(");
        ports.addAll(in.list(")", this::port));
      }
      in.expect("{");
      while (!in.take("}")) {
        item(List.of(), items);
      }
    } catch (Refusal refusal) {
      error = Optional.of(refusal);
      skipToNextUnit();
    }
    return new LucidUnit(
        place, global, name, parameters, ports, items, values.takeMembers(), error);
  }

  private LucidUnit.Parameter parameter() {
    Place place = in.place();
    String name = in.name();
    boolean required = !in.is("=");
    if (in.is("~")) {
      in.spelledAs(LucidVersion.V2);
    }
    LucidExpression usual = in.take("=") || in.take("~") ? values.expression() : null;
    return new LucidUnit.Parameter(
        place, name, usual, required, in.take(":") ? values.expression() : null);
  }

  private LucidUnit.Port port() {
    boolean signed = in.take("signed");
    String direction = in.text();
    if (!in.take("input") && !in.take("output") && !in.take("inout")) {
      throw in.expected("input, output or inout");
    }
    return new LucidUnit.Port(direction, declarator(signed, structBefore()));
  }

  /** V1 names a struct before what is declared, and V2 after it. */
  private List<String> structBefore() {
    if (in.is("<")) {
      in.spelledAs(LucidVersion.V1);
    }
    return values.structName();
  }

  private LucidItem.Declarator declarator(boolean signed, List<String> before) {
    Place place = in.place();
    String name = in.name();
    List<String> struct = before.isEmpty() ? values.structName() : before;
    List<LucidExpression> sizes = values.sizes();
    return new LucidItem.Declarator(
        place, name, signed, sizes, struct.isEmpty() ? values.structName() : struct);
  }

  private void item(List<LucidItem.Connection> shared, List<LucidItem> items) {
    Place place = in.place();
    if (in.is(".") || in.is("#")) {
      List<LucidItem.Connection> all = new ArrayList<>(shared);
      all.addAll(in.list("{", () -> connection(true)));
      while (!in.take("}")) {
        item(all, items);
      }
    } else if (in.take("always")) {
      items.add(new LucidItem.Always(place, block()));
    } else if (in.take("struct")) {
      String name = in.name();
      in.expect("{");
      items.add(
          new LucidItem.Struct(
              place, name, in.list("}", () -> declarator(in.take("signed"), List.of()))));
      in.take(";");
    } else {
      declaration(place, shared, items);
      in.endStatement();
    }
  }

  private void declaration(Place place, List<LucidItem.Connection> shared, List<LucidItem> items) {
    boolean signed = in.take("signed");
    if (in.take("const")) {
      String name = in.name();
      in.expect("=");
      items.add(new LucidItem.Constant(place, name, values.expression()));
    } else if (in.take("sig")) {
      several(signed, declared -> items.add(wire(declared)));
    } else if (in.take("dff")) {
      several(
          signed,
          declared -> items.add(new LucidItem.Register(declared, connections(shared), List.of())));
    } else if (in.take("var")) {
      in.spelledAs(LucidVersion.V1);
      several(true, declared -> items.add(new LucidItem.Variable(declared)));
    } else if (in.take("enum")) {
      in.spelledAs(LucidVersion.V2);
      items.add(new LucidItem.Enumeration(place, in.name(), names()));
    } else if (in.kind() != LucidLexer.Kind.NAME) {
      throw in.expected("a declaration or always");
    } else {
      String unit = in.name();
      LucidItem.Declarator declared = declarator(false, List.of());
      List<LucidItem.Connection> connections = connections(shared);
      // In V2, a module may be called fsm.
      if (unit.equals("fsm") && in.take("=")) {
        in.spelledAs(LucidVersion.V1);
        items.add(new LucidItem.Register(declared, connections, names()));
      } else {
        items.add(new LucidItem.Instance(place, unit, declared, connections));
      }
    }
  }

  private List<String> names() {
    in.expect("{");
    if (in.is("}")) {
      throw in.expected("a name");
    }
    return in.list("}", in::name);
  }

  private void several(boolean signed, Consumer<LucidItem.Declarator> each) {
    List<String> struct = structBefore();
    each.accept(declarator(signed, struct));
    while (in.take(",")) {
      in.spelledAs(LucidVersion.V1);
      each.accept(declarator(signed, struct));
    }
  }

  private LucidItem.Wire wire(LucidItem.Declarator declared) {
    if (!in.take("=")) {
      return new LucidItem.Wire(declared, null);
    }
    in.spelledAs(LucidVersion.V2);
    return new LucidItem.Wire(declared, values.expression());
  }

  private List<LucidItem.Connection> connections(List<LucidItem.Connection> shared) {
    List<LucidItem.Connection> all = new ArrayList<>(shared);
    if (in.take("(")) {
      all.addAll(in.list(")", () -> connection(false)));
    }
    return all;
  }

  private LucidItem.Connection connection(boolean shared) {
    Place place = in.place();
    boolean parameter = in.take("#");
    if (!parameter) {
      in.expect(".");
    }
    return new LucidItem.Connection(place, parameter, in.name(), values.bracketed(), shared);
  }

  private List<LucidStatement> block() {
    if (!in.take("{")) {
      return List.of(statement());
    }
    List<LucidStatement> body = new ArrayList<>();
    while (!in.take("}")) {
      body.add(statement());
    }
    return body;
  }

  private boolean atKeywordStatement() {
    return in.is("if")
        || in.is("case")
        || in.is("sig")
        || in.is("signed")
        || ((in.is("for") || in.is("repeat")) && in.isBefore("("));
  }

  private LucidStatement statement() {
    Place place = in.place();
    if (in.kind() == LucidLexer.Kind.FUNCTION) {
      throw place.unsupported(in.text() + " as a statement");
    } else if (!atKeywordStatement()) {
      return finished(assignment(values.signal()));
    } else if (in.take("if")) {
      return new LucidStatement.If(
          values.bracketed(), block(), in.take("else") ? block() : List.of());
    } else if (in.take("case")) {
      LucidExpression selector = values.bracketed();
      in.expect("{");
      LucidStatement choice = new LucidStatement.Case(selector, arms());
      in.expect("}");
      return choice;
    } else if (in.take("for")) {
      return forLoop();
    } else if (in.take("repeat")) {
      return repeat(place);
    }
    in.spelledAs(LucidVersion.V2);
    boolean signed = in.take("signed");
    in.expect("sig");
    return finished(new LucidStatement.Local(wire(declarator(signed, List.of()))));
  }

  private LucidStatement finished(LucidStatement statement) {
    in.endStatement();
    return statement;
  }

  private LucidStatement.Assignment assignment(LucidExpression target) {
    in.expect("=");
    return new LucidStatement.Assignment(target, values.expression());
  }

  /** Only the mark after an expression tells a label from the target of an assignment. */
  private List<LucidStatement.Arm> arms() {
    List<LucidStatement.Arm> arms = new ArrayList<>();
    Place start = in.place();
    LucidExpression label = null;
    List<LucidStatement> body = null;
    while (true) {
      Place place = in.place();
      boolean last = in.is("}") || in.kind() == LucidLexer.Kind.END;
      if (body != null && atKeywordStatement()) {
        body.add(statement());
        continue;
      }
      LucidExpression first = last || in.take("default") ? null : values.expression();
      if (body != null && first != null && in.is("=")) {
        body.add(finished(assignment(first)));
        continue;
      } else if (body != null) {
        arms.add(new LucidStatement.Arm(start, label, List.copyOf(body)));
      }
      if (last) {
        return arms;
      }
      in.expect(":");
      start = place;
      label = first;
      body = new ArrayList<>();
    }
  }

  private LucidStatement forLoop() {
    in.spelledAs(LucidVersion.V1);
    in.expect("(");
    LucidStatement.Assignment first = assignment(values.signal());
    in.expect(";");
    LucidExpression condition = values.expression();
    in.expect(";");
    LucidExpression counter = values.signal();
    LucidStatement.Assignment step;
    if (in.is("+") || in.is("-")) {
      String sign = in.text();
      Place place = in.place();
      in.advance();
      in.expect(sign);
      LucidExpression one = new LucidExpression.Literal(new HdlText(text.name(), "1").at(0), 1);
      step =
          new LucidStatement.Assignment(
              counter, new LucidExpression.Binary(place, sign, counter, one));
    } else {
      step = assignment(counter);
    }
    in.expect(")");
    return new LucidStatement.For(first, condition, step, block());
  }

  private LucidStatement repeat(Place place) {
    in.spelledAs(LucidVersion.V2);
    in.expect("(");
    List<LucidExpression> arguments = in.list(")", values::expression);
    if (arguments.size() == 1) {
      return new LucidStatement.Repeat(place, "", arguments, block());
    } else if (arguments.isEmpty()
        || arguments.size() > 4
        || !(arguments.get(0) instanceof LucidExpression.Name name)) {
      throw place.mistake(
          "this repeat has the wrong arguments",
          "Write repeat(i, count), or repeat(i, count, start, step).");
    } else {
      return new LucidStatement.Repeat(
          place, name.name(), arguments.subList(1, arguments.size()), block());
    }
  }
}
