package pixrom.format.read.source;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import pixrom.format.Imported;
import pixrom.format.Source;
import pixrom.model.Feedback;
import pixrom.model.InputException;

/** One reading of a VHDL text. */
final class VhdlParser {
  private final ConstantLexer lexer;
  private final Expressions expressions;
  private final VhdlArrayTypes types;
  private final NamedColors colors = new NamedColors();
  private final VhdlBranches branches;
  private final Findings findings;

  /** Array signals, which may get their value later. */
  private final Map<String, Declaration> signals = new HashMap<>();

  private String unit;

  VhdlParser(Source source, Feedback feedback) {
    lexer = new ConstantLexer(source.text(), true);
    expressions = new Expressions(lexer, false);
    types = new VhdlArrayTypes(lexer, expressions);
    branches = new VhdlBranches(lexer, expressions, colors);
    findings = new Findings(lexer, feedback);
    unit = source.stem();
  }

  List<Imported> parse() {
    if (lexer.is("(") || lexer.token().endsWith("\"")) {
      fragment();
    }
    while (!lexer.atEnd()) {
      statement();
    }
    branches.close(unit, findings);
    return findings.finish(
        found ->
            NamedColors.fits(found.table())
                ? colors.sprite(found)
                : Optional.of(WordTables.of(found)));
  }

  /** A value, or the rows of one, with no declaration. */
  private void fragment() {
    Declaration declaration = Declaration.unknown(unit, lexer.line());
    findings.add(
        lexer.takeComments(), () -> Flattening.of(declaration, expressions.fragment(), findings));
  }

  private void statement() {
    int line = lexer.line();
    boolean named = lexer.isName();
    String word = lexer.next();
    switch (word.toLowerCase(Locale.ROOT)) {
      case "type", "subtype" -> {
        VhdlArrayTypes.Type type = types.declare();
        colors.declare(type.ranges().isEmpty() ? type.literals() : List.of());
      }
      case "entity" -> unit = lexer.isName() ? lexer.token() : unit;
      case "when" -> branches.when();
      case "if", "elsif" -> branches.condition();
      case "case", "with" -> branches.close(unit, findings);
      default -> {
        if (named && lexer.take(":")) {
          declaration(word, line);
        } else if (named && lexer.take("<=")) {
          assignment(word);
        }
      }
    }
  }

  /** Reads what follows the colon of a constant, signal, variable or generic. */
  private void declaration(String name, int line) {
    if (lexer.is("if") || lexer.is("case") || lexer.is("with") || lexer.is("entity")) {
      // A statement's label. An instance's entity is not the unit that is being read.
      lexer.take("entity");
      return;
    }
    VhdlArrayTypes.Type type = types.indication();
    if (lexer.take("range")) {
      expressions.attempt();
      lexer.next();
      expressions.attempt();
    }
    Declaration declaration =
        new Declaration(
            name.matches("(?i)rom|ram|mem") ? unit : name, line, type.ranges(), type.bits(), false);
    boolean array = !type.ranges().isEmpty();
    if (array) {
      signals.put(name.toLowerCase(Locale.ROOT), declaration);
    }
    if (!lexer.take(":=")) {
      return;
    }
    if (array && !type.literals().isEmpty()) {
      colorTable(type.literals());
    } else if ((array || !type.known()) && lexer.is("(")) {
      table(name, declaration, array);
    } else {
      expressions.attempt().ifPresent(value -> expressions.define(name, value));
    }
  }

  private void assignment(String name) {
    Declaration declaration = signals.get(name.toLowerCase(Locale.ROOT));
    if (declaration != null && lexer.is("(")) {
      table(name, declaration, true);
    } else {
      branches.selection(name);
    }
  }

  private void table(String name, Declaration declaration, boolean surelyArray) {
    List<String> comments = lexer.takeComments();
    try {
      ConstantValue value = expressions.value();
      expressions.define(name, value);
      if (value instanceof ConstantValue.Aggregate list && Flattening.hasDetail(list)) {
        findings.add(comments, () -> Flattening.of(declaration, list, findings));
      }
    } catch (InputException e) {
      // With its type unknown, named fields mean that it is a record.
      if (surelyArray || !lexer.is("=>")) {
        findings.fail(e);
      }
    }
  }

  /** An array indexed by colours, which gives each its value. */
  private void colorTable(List<String> literals) {
    Iterator<String> inOrder = literals.iterator();
    for (boolean more = lexer.take("("); more && inOrder.hasNext(); more = lexer.take(",")) {
      String literal = inOrder.next();
      ConstantValue value = expressions.attempt().orElse(null);
      if (value instanceof ConstantValue.Symbol choice && lexer.take("=>")) {
        literal = choice.name();
        value = expressions.attempt().orElse(null);
      }
      if (value instanceof ConstantValue.Bits word) {
        (literal.equalsIgnoreCase("others")
                ? colors.othersBeside(literals.get(0))
                : colors.valueOf(literal))
            .assign("", word);
      }
    }
  }
}
