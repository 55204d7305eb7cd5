package pixrom.circuit.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.HdlLimits;
import pixrom.circuit.Node;
import pixrom.syntax.verilog.VerilogExpression;
import pixrom.syntax.verilog.VerilogExpression.Binary;
import pixrom.syntax.verilog.VerilogExpression.Name;
import pixrom.syntax.verilog.VerilogStatement;

/** Refuses the usual endless loops as soon as it is plain that they would reach the limit. */
final class LoopGuard {

  private final ExpressionReader reader;
  private final VerilogStatement.Loop loop;
  private long turns;

  /** The turns after which its counter has had every value. */
  private long mostTurns = Long.MAX_VALUE;

  LoopGuard(ExpressionReader reader, VerilogStatement.Loop loop) {
    this.reader = reader;
    this.loop = loop;
  }

  void countTurn() {
    if (++turns < HdlLimits.SUSPECT_TURNS) {
      return;
    } else if (turns == HdlLimits.SUSPECT_TURNS) {
      forecast();
    }
    if (turns > mostTurns && loop.condition() instanceof Binary test) {
      throw loop.place()
          .overLimit(
              "this loop makes more turns than %s, with %d bits, can count"
                  .formatted(
                      PartSelects.rootName(test.left()), Long.numberOfTrailingZeros(mostTurns)),
              "Declare it as an integer.");
    }
  }

  private void forecast() {
    if (loop.condition() instanceof Binary test
        && test.left() instanceof Name name
        && reader.binding(name) instanceof NameBinding.Variable counter
        && !loop.steps().isEmpty()
        && counter.type().width() < Integer.SIZE) {
      mostTurns = 1L << counter.type().width();
    }
    if (turns <= mostTurns && outlastsLimit()) {
      throw HdlLimits.endlessLoop(loop.place());
    }
  }

  private boolean outlastsLimit() {
    List<VerilogStatement> each = new ArrayList<>(loop.steps());
    each.addAll(
        loop.body() instanceof VerilogStatement.Block block && block.declarations().isEmpty()
            ? block.statements()
            : List.of(loop.body()));
    Set<String> assigned = AssignedNames.unlessLeft(each).orElse(null);
    if (assigned == null) {
      return false;
    } else if (isSteady(loop.condition(), assigned)) {
      return true;
    } else if (!(loop.condition() instanceof Binary test
        && test.left() instanceof Name counter
        && isSteady(test.right(), assigned))) {
      return false;
    } else {
      List<VerilogStatement> steps = each.stream().filter(one -> assigns(one, counter)).toList();
      return steps.size() == 1
          && stride(steps.get(0), counter, assigned).stream().anyMatch(by -> neverMeets(test, by));
    }
  }

  private static boolean assigns(VerilogStatement statement, Name name) {
    return AssignedNames.unlessLeft(List.of(statement)).orElseThrow().contains(name.name());
  }

  private static boolean isSteady(@Nullable VerilogExpression value, Set<String> assigned) {
    if (value instanceof Binary binary) {
      return isSteady(binary.left(), assigned) && isSteady(binary.right(), assigned);
    } else if (value instanceof VerilogExpression.Unary unary) {
      return isSteady(unary.operand(), assigned);
    }
    return value == null
        || value instanceof VerilogExpression.Literal
        || (value instanceof Name name && !assigned.contains(name.name()));
  }

  /** What {@code i = i + n} or {@code i = i - n} adds. */
  private OptionalLong stride(VerilogStatement step, Name counter, Set<String> assigned) {
    return step instanceof VerilogStatement.Assignment assignment
            && assignment.blocking()
            && assignment.target() instanceof Name
            && assignment.value() instanceof Binary sum
            && sum.operator().matches("[+-]")
            && sum.left() instanceof Name same
            && same.name().equals(counter.name())
            && isSteady(sum.right(), assigned)
        ? number(sum.right(), reader.term(counter).signed()).stream()
            .map(by -> sum.operator().equals("+") ? by : -by)
            .findFirst()
        : OptionalLong.empty();
  }

  /** Counts on in plain numbers, which is a thousand times as fast as taking the turns. */
  private boolean neverMeets(Binary test, long stride) {
    boolean signed = reader.term(test.left()).signed() && reader.term(test.right()).signed();
    OptionalLong start = number(test.left(), signed);
    OptionalLong bound = number(test.right(), signed);
    if (start.isEmpty() || bound.isEmpty() || !test.operator().matches("[<>]=?|!=")) {
      return false;
    }
    int spare = Long.SIZE - reader.term(test.left()).width();
    boolean below = test.operator().matches("<=?|!=");
    boolean at = test.operator().matches("[<>]=");
    boolean above = test.operator().matches(">=?|!=");
    long value = start.getAsLong();
    for (long turn = turns; turn <= HdlLimits.LOOP_TURNS; turn++) {
      if (!(value < bound.getAsLong() ? below : value == bound.getAsLong() ? at : above)) {
        return false;
      }
      value = (value + stride) << spare;
      value = signed ? value >> spare : value >>> spare;
    }
    return true;
  }

  private OptionalLong number(VerilogExpression expression, boolean signed) {
    Term term = reader.term(expression);
    if (term.type().isReal() || term.width() > Integer.SIZE) {
      return OptionalLong.empty();
    }
    Node value = term.at(Long.SIZE, signed && term.signed());
    return value.isConstant() ? OptionalLong.of(value.bits().toLong()) : OptionalLong.empty();
  }
}
