package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import pixrom.model.InputException;

/**
 * Reads a Verilog case statement as a ROM. Its address may be one number, a row and a column joined
 * in braces, or a row with a case of the column inside.
 */
final class VerilogCase {
  private final ConstantLexer lexer;
  private final Expressions expressions;
  private final Map<String, Declaration> declared;
  private final SparseTable rom = new SparseTable();

  /** How many of a label's low bits are the column; 0 if the labels are plain addresses. */
  private int columnBits;

  private int wordBits;

  VerilogCase(ConstantLexer lexer, Expressions expressions, Map<String, Declaration> declared) {
    this.lexer = lexer;
    this.expressions = expressions;
    this.declared = declared;
  }

  /** Reads what follows {@code case}. */
  void read(Declaration declaration, Findings findings) {
    List<String> selector = selector();
    if (selector.size() == 5
        && selector.get(0).equals("{")
        && declared.containsKey(selector.get(3))) {
      columnBits = Math.min(20, declared.get(selector.get(3)).bits());
    }
    readBranches(declaration, findings);
  }

  /** A case that stops being constants early on is logic, and no fault is found with it. */
  void readBranches(Declaration declaration, Findings findings) {
    List<String> comments = lexer.takeComments();
    try {
      branches(-1);
      if (rom.size() >= SparseTable.LEAST_ENTRIES) {
        Declaration sized =
            new Declaration(declaration.name(), declaration.line(), List.of(), wordBits, false);
        findings.add(comments, () -> rom.table(sized, true, findings));
      }
    } catch (InputException e) {
      if (rom.size() >= 2) {
        findings.fail(e.atLine(lexer.line()));
      }
    }
  }

  private List<String> selector() {
    List<String> tokens = new ArrayList<>();
    int depth = lexer.take("(") ? 1 : 0;
    while (depth > 0 && !lexer.atEnd() && !lexer.is(";")) {
      depth += lexer.is("(") ? 1 : lexer.is(")") ? -1 : 0;
      tokens.add(lexer.next());
    }
    return tokens.subList(0, Math.max(0, tokens.size() - 1));
  }

  /** Reads up to {@code endcase}. The row is -1 in the outer case. */
  private void branches(int row) {
    while (!lexer.take("endcase") && !lexer.atEnd()) {
      List<ConstantValue> labels = new ArrayList<>();
      if (!lexer.take("default")) {
        do {
          labels.add(expressions.value());
        } while (lexer.take(","));
      }
      lexer.take(":");
      boolean block = lexer.take("begin");
      if (row < 0 && labels.size() == 1 && lexer.take("case")) {
        selector();
        branches(index(labels.get(0)));
      } else {
        store(row, labels, assignments(block, labels.isEmpty()));
      }
      if (block) {
        lexer.expect("end");
      }
    }
  }

  /** A default branch is read leniently, since it may well assign x, or nothing. */
  private Channels assignments(boolean block, boolean lenient) {
    Channels assigned = new Channels();
    do {
      if (!lexer.is(";") && !lexer.is("end")) {
        String target = target();
        (lenient
                ? expressions.attempt().filter(ConstantValue.Bits.class::isInstance)
                : Optional.of(expressions.value()))
            .ifPresent(value -> assigned.assign(target, word(value)));
        wordBits = !block && declared.containsKey(target) ? declared.get(target).bits() : wordBits;
      }
      while (lenient && !lexer.is(";") && !lexer.is("end") && !lexer.atEnd()) {
        lexer.next();
      }
      if (!lexer.atEnd() && !lexer.is("end")) {
        lexer.expect(";");
      }
    } while (block && !lexer.is("end") && !lexer.atEnd());
    return assigned;
  }

  /** Reads up to an assignment's value, and returns the name that it is assigned to. */
  private String target() {
    String target = lexer.token();
    while (!lexer.take("=") && !lexer.take("<=")) {
      if (lexer.atEnd() || lexer.is(";") || lexer.is("if") || lexer.is("case")) {
        throw lexer.unexpected("an assignment");
      }
      lexer.next();
    }
    return target;
  }

  /** A number, or several joined in braces. */
  private ConstantValue.Bits word(ConstantValue value) {
    if (value instanceof ConstantValue.Aggregate parts && !parts.listed().isEmpty()) {
      return parts.listed().stream()
          .map(expressions::bits)
          .reduce(ConstantValue.Bits::joined)
          .orElseThrow();
    }
    return expressions.bits(value);
  }

  private void store(int row, List<ConstantValue> labels, Channels assigned) {
    if (assigned.isEmpty()) {
      return;
    }
    if (labels.isEmpty()) {
      rom.setFallback(assigned.word());
    }
    for (ConstantValue label : labels) {
      if (label instanceof ConstantValue.Aggregate pair && pair.listed().size() == 2) {
        rom.put(index(pair.listed().get(0)), index(pair.listed().get(1)), assigned.word());
      } else if (columnBits > 0) {
        rom.put(index(label) >> columnBits, index(label) & (1 << columnBits) - 1, assigned.word());
      } else {
        rom.put(row, index(label), assigned.word());
      }
    }
  }

  /** Labels that are names are a machine's states, not addresses. */
  private int index(ConstantValue label) {
    ConstantValue.Bits number = word(label);
    OptionalInt index = number.name().isEmpty() ? Expressions.index(number) : OptionalInt.empty();
    return index.orElseThrow(
        () -> lexer.error("a label is not a plain address", "Write a number."));
  }
}
