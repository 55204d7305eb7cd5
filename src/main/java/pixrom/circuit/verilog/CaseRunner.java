package pixrom.circuit.verilog;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Bits;
import pixrom.circuit.Node;
import pixrom.circuit.Procedure;
import pixrom.syntax.verilog.VerilogExpression;
import pixrom.syntax.verilog.VerilogSeries;
import pixrom.syntax.verilog.VerilogStatement;

/** Runs a case statement. Arms with constant labels are chosen among at once, which suits a ROM. */
final class CaseRunner {
  /** A label with more wildcards than this is tested by itself instead of being spelled out. */
  private static final int MOST_WILDCARDS = 8;

  private final ExpressionReader reader;
  private final StatementRunner statements;
  private final VerilogStatement.Case source;
  private final List<VerilogStatement.Arm> arms;
  private final Term selector;
  private final DataType type;
  private final Node value;

  CaseRunner(ExpressionReader reader, StatementRunner statements, VerilogStatement.Case source) {
    this.reader = reader;
    this.statements = statements;
    this.source = source;
    this.arms =
        source.arms() instanceof VerilogSeries<VerilogStatement.Arm> run
                && run.rest().stream().allMatch(arm -> arm.labels().isEmpty())
            ? run.followedBy(List.of())
            : source.arms().stream().filter(arm -> !arm.labels().isEmpty()).toList();
    this.selector = reader.term(source.selector());
    this.type = commonType();
    this.value = selector.at(type);
  }

  private DataType commonType() {
    DataType common = selector.type();
    reader.scope().circuit().spend(arms.size(), source.place());
    for (VerilogStatement.Arm arm : arms instanceof VerilogSeries ? arms.subList(0, 1) : arms) {
      for (VerilogExpression label : arm.labels()) {
        Term term = label instanceof VerilogExpression.Span ? selector : reader.term(label);
        if (!term.type().isReal() && !term.type().isUnpacked() && !common.isReal()) {
          common =
              new DataType.Plain(
                  Math.max(common.width(), term.width()), common.signed() && term.signed());
        }
      }
    }
    return common;
  }

  void run() {
    if (!LiteralCase.tryRun(reader, value, arms, this::spelledOut, () -> test(arms.size()))) {
      from(0);
    }
  }

  private void from(int first) {
    List<Procedure.Arm> table = new ArrayList<>();
    int next = first;
    for (; next < arms.size(); next++) {
      VerilogStatement.Arm arm = arms.get(next);
      List<Bits> labels = spelledOut(arm);
      if (labels == null) {
        break;
      } else if (value.isConstant() && labels.contains(value.bits())) {
        statements.run(arm.body());
        return;
      }
      table.add(new Procedure.Arm(labels, () -> statements.run(arm.body())));
    }
    int rest = next;
    if (table.isEmpty()) {
      test(rest);
    } else {
      reader.procedure().choose(value, table, () -> test(rest));
    }
  }

  private void test(int index) {
    if (index == arms.size()) {
      (source.arms() instanceof VerilogSeries<VerilogStatement.Arm> run
              ? run.rest()
              : source.arms())
          .stream()
              .filter(arm -> arm.labels().isEmpty())
              .findFirst()
              .ifPresent(arm -> statements.run(arm.body()));
      return;
    }
    VerilogStatement.Arm arm = arms.get(index);
    Node hit = Node.reduce(arm.labels().stream().map(this::matches).toList(), Node::or);
    reader.procedure().when(hit, () -> statements.run(arm.body()), () -> from(index + 1));
  }

  private Node matches(VerilogExpression label) {
    Term term = wholeLabel(label);
    if (term == null) {
      Term chosen = Term.of(type, value);
      return new OperatorRules(reader).isAmong(chosen, label);
    }
    Node wanted = term.at(type);
    FourStates pattern = FourStates.of(wanted);
    if (pattern == null) {
      return value.equalTo(wanted);
    }
    return canMatch(pattern) ? pattern.matches(value) : Node.FALSE;
  }

  /** Null for a span, an array or a real number. */
  private @Nullable Term wholeLabel(VerilogExpression label) {
    Term term = label instanceof VerilogExpression.Span ? null : reader.term(label);
    return term == null || type.isReal() || term.type().isReal() || term.type().isUnpacked()
        ? null
        : term;
  }

  /** An X or a Z that is not a wildcard equals no real bit. */
  private boolean canMatch(FourStates pattern) {
    return switch (source.kind()) {
      case "case" -> pattern.unknown().isZero();
      case "casez" -> pattern.x().isZero();
      default -> true;
    };
  }

  /** Every value that chooses an arm, or null if they are many or depend on signals. */
  private @Nullable List<Bits> spelledOut(VerilogStatement.Arm arm) {
    List<Bits> all = new ArrayList<>(arm.labels().size());
    for (VerilogExpression label : arm.labels()) {
      Term term = isSimple(label) ? wholeLabel(label) : null;
      FourStates pattern = term == null ? null : FourStates.of(term.at(type));
      if (pattern == null || !spellOut(pattern, all)) {
        return null;
      }
    }
    return all;
  }

  /** Whether working a label out before its turn can leave no note and assign nothing. */
  private boolean isSimple(VerilogExpression label) {
    if (label instanceof VerilogExpression.Binary binary) {
      return isSimple(binary.left()) && isSimple(binary.right());
    } else if (label instanceof VerilogExpression.Unary unary) {
      return isSimple(unary.operand());
    } else if (label instanceof VerilogExpression.Concatenation whole) {
      return whole.parts().stream().allMatch(this::isSimple);
    }
    return label instanceof VerilogExpression.Literal
        || label instanceof VerilogExpression.StringLiteral
        || reader.binding(label) instanceof NameBinding.Constant;
  }

  private boolean spellOut(FourStates pattern, List<Bits> out) {
    if (pattern.unknown().isZero()) {
      out.add(pattern.ones().bits());
      return true;
    } else if (!canMatch(pattern)) {
      reader.scope().tolerate(source.place(), "a label with x or z never matches in this case");
      return true;
    }
    BigInteger free = pattern.unknown().slice(0, value.length()).bits().unsigned();
    if (free.bitCount() > MOST_WILDCARDS) {
      return false;
    }
    reader.scope().circuit().spend(1 << free.bitCount(), source.place());
    BigInteger ones = pattern.ones().bits().unsigned();
    BigInteger subset = free;
    do {
      out.add(Bits.of(type.width(), ones.or(subset)));
      subset = subset.subtract(BigInteger.ONE).and(free);
    } while (!subset.equals(free));
    return true;
  }
}
