package pixrom.syntax.verilog;

import java.util.ArrayList;
import java.util.List;
import pixrom.syntax.HdlText;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;

/** Parses the units of one file, and their headers. */
final class VerilogFileParser {
  private final HdlText text;
  private final VerilogTokens tokens;
  private final VerilogDeclarationParser declarations;
  private final VerilogItemParser items;
  private final List<VerilogUnit> units = new ArrayList<>();

  /** Problems of directives outside the units. They may change the meaning of any that follows. */
  private final List<Refusal> lasting = new ArrayList<>();

  VerilogFileParser(HdlText text, VerilogTokens tokens) {
    this.text = text;
    this.tokens = tokens;
    this.declarations = new VerilogDeclarationParser(tokens);
    this.items = new VerilogItemParser(tokens, declarations);
  }

  VerilogFile file() {
    List<VerilogItem> outside = new ArrayList<>();
    while (!tokens.atEnd()) {
      tokens.recovering(() -> outermost(outside));
    }
    return result(outside);
  }

  /** Reads the text as the inside of a case statement on a name. */
  VerilogFile arms(String selector) {
    Place place = text.at(0);
    VerilogStatementParser statements = new VerilogStatementParser(tokens, declarations);
    List<VerilogStatement.Arm> arms = new ArrayList<>();
    while (!tokens.atEnd() && !tokens.at("endcase")) {
      tokens.recovering(() -> statements.arm(arms));
    }
    VerilogExpression name = new VerilogExpression.Name(place, null, selector);
    VerilogStatement choice = new VerilogStatement.Case(place, "casez", name, arms);
    return result(List.of(new VerilogItem.Behaviour(place, "always_comb", choice)));
  }

  /** Reads the text as the inside of an initial block. */
  VerilogFile statements() {
    Place place = text.at(0);
    VerilogStatementParser parser = new VerilogStatementParser(tokens, declarations);
    List<VerilogStatement> statements = new ArrayList<>();
    while (!tokens.atEnd()) {
      tokens.recovering(() -> statements.add(parser.statement()));
    }
    VerilogStatement block = new VerilogStatement.Block(place, null, List.of(), statements);
    return result(List.of(new VerilogItem.Behaviour(place, "initial", block)));
  }

  private VerilogFile result(List<VerilogItem> outside) {
    return new VerilogFile(
        text, units, outside, tokens.source().remarks().comments(), tokens.problems());
  }

  private void outermost(List<VerilogItem> outside) {
    Refusal problem = tokens.peek().problem();
    if (problem != null && text.text().startsWith("`", problem.place().offset())) {
      lasting.add(problem);
    }
    switch (tokens.word()) {
      case "module", "macromodule", "interface", "package", "primitive" ->
          unit(tokens.source().implicitNets());
      default -> items.item(outside);
    }
  }

  private void unit(boolean implicitNets) {
    VerilogToken start = tokens.next();
    String keyword = start.text().replace("macro", "");
    if (!tokens.accept("automatic")) {
      tokens.accept("static");
    }
    String name = tokens.name();
    int problemsBefore = tokens.problems().size();
    List<String> ports = new ArrayList<>();
    List<VerilogItem> body = new ArrayList<>();
    if (keyword.equals("primitive")) {
      tokens.problems().add(start.place().unsupported("a user-defined primitive"));
      tokens.recovering(() -> tokens.skipPast("endprimitive"));
    } else {
      tokens.recovering(() -> header(ports, body));
      inside(body, "end" + keyword);
    }
    List<Refusal> problems = new ArrayList<>(lasting);
    problems.addAll(tokens.problems().subList(problemsBefore, tokens.problems().size()));
    units.add(new VerilogUnit(start.place(), keyword, name, ports, body, implicitNets, problems));
    tokens.label();
  }

  /** A module inside another is a unit like any, and cannot see the names around it. */
  private void inside(List<VerilogItem> body, String closer) {
    while (!tokens.atUnitBound() || (tokens.at("module") && !tokens.atEnd())) {
      tokens.recovering(tokens.at("module") ? () -> unit(false) : () -> items.item(body));
    }
    tokens.until(closer, () -> items.item(body));
  }

  private void header(List<String> ports, List<VerilogItem> body) {
    while (tokens.at("import")) {
      declarations.declaration(body);
    }
    if (tokens.accept("#")) {
      tokens.expect("(");
      parameters(body);
      tokens.expect(")");
    }
    if (tokens.accept("(")) {
      if (declarations.atVariables() || tokens.at("interface") || tokens.at(1, ".")) {
        for (VerilogItem.Variables port : declarations.portList("inout")) {
          ports.add(port.names().get(0).name());
          body.add(port);
        }
      } else {
        portNames(ports, body);
      }
      tokens.expect(")");
    }
    tokens.expect(";");
  }

  /** The old style of header. Vendors' tools let declarations stand among its names. */
  private void portNames(List<String> ports, List<VerilogItem> body) {
    do {
      if (tokens.at(".") || tokens.at("{")) {
        throw portExpression(tokens.place());
      } else if (declarations.atVariables()) {
        for (VerilogItem.Variables port : declarations.portList("inout")) {
          ports.add(port.names().get(0).name());
          body.add(port);
        }
      } else if (!tokens.at(")") && !tokens.at(",")) {
        ports.add(tokens.name());
        skipWholeRange();
      }
    } while (tokens.accept(","));
  }

  /** People repeat a port's range in the header, as in {@code KEY[1:0]} or {@code HEX[0:6]}. */
  private void skipWholeRange() {
    if (tokens.at("[")) {
      Place place = tokens.place();
      int end = tokens.afterBrackets(0);
      boolean fromZero = tokens.peek(1).text().equals("0") && tokens.at(2, ":");
      boolean toZero =
          end > 4 && tokens.at(end - 3, ":") && tokens.peek(end - 2).text().equals("0");
      if (!fromZero && !toZero) {
        throw portExpression(place);
      }
      declarations.dimensions();
    }
  }

  private static Refusal portExpression(Place place) {
    return place.unsupported("an expression in a module's list of ports");
  }

  private void parameters(List<VerilogItem> body) {
    boolean local = false;
    VerilogType type = null;
    do {
      if (tokens.at(")")) {
        return;
      }
      Place place = tokens.place();
      boolean announced = tokens.at("parameter") || tokens.at("localparam");
      if (announced) {
        local = tokens.next().text().equals("localparam");
      }
      if (type == null || announced || !tokens.atName(0) || declarations.atNamedType()) {
        type = declarations.parameterType();
      }
      body.add(new VerilogItem.Parameters(place, local, type, List.of(declarations.declarator())));
    } while (tokens.accept(","));
  }
}
