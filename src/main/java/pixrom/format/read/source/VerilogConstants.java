package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import pixrom.format.Imported;
import pixrom.format.Source;
import pixrom.format.read.Lines;
import pixrom.model.Feedback;
import pixrom.model.InputException;

/** One reading of a Verilog text. */
final class VerilogConstants {
  private static final Set<String> DECLARES =
      Set.of(
          "reg",
          "wire",
          "logic",
          "bit",
          "int",
          "integer",
          "byte",
          "parameter",
          "localparam",
          "const",
          "input",
          "output",
          "signed",
          "unsigned");

  private final ConstantLexer lexer;
  private final Expressions expressions;
  private final Findings findings;
  private final Map<String, Declaration> declared = new HashMap<>();

  /** The arrays of this module whose elements are assigned one by one. */
  private final Map<Declaration, SparseTable> assigned = new LinkedHashMap<>();

  private final NamedColors colors = new NamedColors();
  private final VerilogRanges conditions;
  private List<String> comments = List.of();
  private String unit;

  VerilogConstants(Source source, Feedback feedback) {
    lexer = new ConstantLexer(source.text(), false);
    expressions = new Expressions(lexer, false);
    findings = new Findings(lexer, feedback);
    conditions = new VerilogRanges(lexer, expressions, declared);
    unit = source.stem();
  }

  List<Imported> parse() {
    fragment();
    while (!lexer.atEnd()) {
      statement();
    }
    closeModule();
    return findings.finish(
        found ->
            NamedColors.fits(found.table())
                    && found.table().cells().get(0) instanceof ConstantValue.Bits
                ? colors.sprite(found)
                : Optional.of(WordTables.of(found)));
  }

  /** A text may start in the middle of a case or of a list. */
  private void fragment() {
    if (lexer.isName() || lexer.is("`") || lexer.is("(") || lexer.is("#")) {
      return;
    }
    ConstantLexer.Mark start = lexer.mark();
    expressions.attempt();
    boolean branch = lexer.is(":");
    lexer.reset(start);
    Declaration declaration = Declaration.unknown(unit, lexer.line());
    if (branch) {
      new VerilogCase(lexer, expressions, declared).readBranches(declaration, findings);
    } else {
      findings.add(
          lexer.takeComments(), () -> Flattening.of(declaration, expressions.fragment(), findings));
    }
  }

  private void statement() {
    if (DECLARES.contains(lexer.token())) {
      declarations();
      return;
    }
    int line = lexer.line();
    boolean named = lexer.isName();
    String word = lexer.next();
    switch (word) {
      case "module" -> unit = lexer.isName() ? lexer.token() : unit;
      case "endmodule" -> closeModule();
      case "if" -> conditions.read(Declaration.unknown(unit, line));
      case "define" -> {
        String name = lexer.next();
        if (lexer.line() == line) {
          expressions.attempt().ifPresent(value -> expressions.define(name, value));
        }
      }
      case "case", "casez", "casex" ->
          new VerilogCase(lexer, expressions, declared)
              .read(Declaration.unknown(unit, line), findings);
      default -> {
        if (named && lexer.is("[")) {
          element(word, line);
        } else if (named && declared.containsKey(word) && (lexer.take("=") || lexer.take("<="))) {
          table(declared.get(word));
        }
      }
    }
  }

  private void declarations() {
    boolean constant = false;
    while (DECLARES.contains(lexer.token())) {
      constant |= lexer.next().matches(".*param.*|const");
    }
    List<Range> packed = ranges();
    do {
      int line = lexer.line();
      if (!lexer.isName() || DECLARES.contains(lexer.token())) {
        return;
      }
      String name = lexer.next();
      List<Range> ranges = ranges();
      ranges.addAll(packed.subList(0, Math.max(0, packed.size() - 1)));
      Range word = packed.isEmpty() ? Range.OPEN : packed.get(packed.size() - 1);
      Declaration declaration =
          new Declaration(
              name.matches("(?i)rom|ram|mem") ? unit : name,
              line,
              ranges,
              word.isOpen() ? 0 : word.length(),
              false);
      declared.put(name, declaration);
      if (lexer.take("=") && !table(declaration) && constant) {
        expressions.attempt().ifPresent(value -> expressions.define(name, value));
      }
    } while (lexer.take(","));
  }

  private List<Range> ranges() {
    List<Range> ranges = new ArrayList<>();
    while (lexer.take("[")) {
      OptionalInt left = expressions.attemptIndex();
      boolean both = lexer.take(":");
      OptionalInt right = both ? expressions.attemptIndex() : left;
      boolean known =
          left.isPresent() && right.isPresent() && lexer.is("]") && (both || left.getAsInt() > 0);
      ranges.add(
          !known
              ? Range.OPEN
              : both ? new Range(left.getAsInt(), right.getAsInt()) : Range.of(left.getAsInt()));
      while (!lexer.is(";") && !lexer.atEnd() && !lexer.take("]")) {
        lexer.next();
      }
    }
    return ranges;
  }

  /** Reads an array's whole value, if one comes next. */
  private boolean table(Declaration declaration) {
    if (declaration.ranges().isEmpty() || !(lexer.is("{") || lexer.is("'"))) {
      return false;
    }
    List<String> before = lexer.takeComments();
    try {
      if (expressions.value() instanceof ConstantValue.Aggregate list
          && Flattening.hasDetail(list)) {
        findings.add(before, () -> Flattening.of(declaration, list, findings));
      }
    } catch (InputException e) {
      findings.fail(e);
    }
    return true;
  }

  /** Reads what follows the name in {@code rom[5] = 12'hF00;} or {@code rom[1][2] = ...}. */
  private void element(String name, int line) {
    List<Integer> indices = new ArrayList<>();
    while (lexer.take("[")) {
      OptionalInt index = expressions.attemptIndex();
      if (index.isEmpty() || !lexer.take("]")) {
        return;
      }
      indices.add(index.getAsInt());
    }
    boolean known = declared.containsKey(name);
    Declaration array =
        declared.computeIfAbsent(
            name,
            unused ->
                new Declaration(
                    name, line, Collections.nCopies(indices.size(), Range.OPEN), 0, false));
    if (array.ranges().size() != indices.size()
        || indices.size() > 2
        || !(lexer.take("=") || lexer.take("<="))) {
      return;
    }
    if (expressions.attempt().orElse(null) instanceof ConstantValue.Bits word
        && (lexer.is(";") || lexer.atEnd())) {
      comments = assigned.isEmpty() ? lexer.takeComments() : comments;
      assigned
          .computeIfAbsent(array, unused -> new SparseTable())
          .put(indices.size() == 2 ? indices.get(0) : -1, indices.get(indices.size() - 1), word);
    } else if (known && assigned.containsKey(array)) {
      findings.fail(
          lexer.error(
              "a value of " + Lines.quote(name) + " is not a plain number",
              "Write the number itself."));
    }
  }

  private void closeModule() {
    assigned.forEach(
        (array, cells) -> {
          Range first = array.ranges().get(0);
          if (cells.size() >= SparseTable.LEAST_ENTRIES
              || (!first.isOpen() && cells.size() >= first.length())) {
            findings.add(comments, () -> cells.table(array, false, findings));
            comments = List.of();
          }
        });
    conditions.close(findings);
    assigned.clear();
    declared.clear();
  }
}
