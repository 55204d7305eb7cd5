package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads the ROMs that some image converters write as a condition for each run of pixels: {@code if
 * ({row, col} >= 4 && {row, col} < 9) color = 12'hF00;}.
 */
final class VerilogRanges {
  private final ConstantLexer lexer;
  private final Expressions expressions;
  private final Map<String, Declaration> declared;
  private final List<Run> runs = new ArrayList<>();

  private record Run(Declaration rom, int from, int to, int columnBits, ConstantValue.Bits word) {}

  VerilogRanges(ConstantLexer lexer, Expressions expressions, Map<String, Declaration> declared) {
    this.lexer = lexer;
    this.expressions = expressions;
    this.declared = declared;
  }

  /** Reads what follows {@code if}, should it have that form. */
  void read(Declaration rom) {
    int from = -1;
    int to = -1;
    int columnBits = 0;
    while (skipJoints() && lexer.take("{")) {
      lexer.next();
      Declaration column = lexer.take(",") ? declared.get(lexer.next()) : null;
      String comparison = lexer.take("}") ? lexer.next() : "";
      int bound = expressions.attemptIndex().orElse(-1);
      if (column == null || bound < 0 || !comparison.matches("==|>=|<=?")) {
        return;
      }
      columnBits = Math.min(20, column.bits());
      from = comparison.startsWith("<") ? from : bound;
      to = comparison.startsWith(">") ? to : bound - (comparison.equals("<") ? 1 : 0);
    }
    if (from >= 0 && to >= from) {
      int bits = columnBits;
      Range run = new Range(from, to);
      assignedWord().ifPresent(word -> runs.add(new Run(rom, run.left(), run.right(), bits, word)));
    }
  }

  private boolean skipJoints() {
    while (lexer.is("(") || lexer.is(")") || lexer.is("&")) {
      lexer.next();
    }
    return !lexer.atEnd();
  }

  private Optional<ConstantValue.Bits> assignedWord() {
    lexer.next();
    return lexer.take("=") || lexer.take("<=")
        ? expressions
            .attempt()
            .filter(ConstantValue.Bits.class::isInstance)
            .map(ConstantValue.Bits.class::cast)
        : Optional.empty();
  }

  /** Ends a module, and adds its runs to the findings if it had some. */
  void close(Findings findings) {
    if (runs.size() > 1) {
      findings.add(List.of(), () -> table(runs.get(0).rom(), findings));
    }
    runs.clear();
  }

  private Table table(Declaration rom, Findings findings) {
    SparseTable cells = new SparseTable();
    for (Run run : runs) {
      // Each cell is an object here, so it counts several times towards the limit.
      findings.reserve(rom, List.of(run.to() - run.from() + 1, 4));
      for (int address = run.from(); address <= run.to(); address++) {
        cells.put(address >> run.columnBits(), address & (1 << run.columnBits()) - 1, run.word());
      }
    }
    return cells.table(rom, false, findings);
  }
}
