package pixrom.circuit.vhdl;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.HdlLimits;
import pixrom.syntax.vhdl.VhdlExpression;
import pixrom.syntax.vhdl.VhdlStatement;

/** Refuses the usual endless loops as soon as it is plain that they would reach the limit. */
final class EndlessLoops {

  private EndlessLoops() {}

  static void check(VhdlStatement.For loop, LoopRange range, long turn) {
    if (turn == HdlLimits.SUSPECT_TURNS
        && range.has(HdlLimits.LOOP_TURNS).isOnes()
        && within(loop.body()).noneMatch(EndlessLoops::leaves)) {
      throw HdlLimits.endlessLoop(loop.place());
    }
  }

  static void check(VhdlStatement.While loop, long turn) {
    if (turn == HdlLimits.SUSPECT_TURNS
        && within(loop.body())
            .noneMatch(each -> leaves(each) || mayChange(each, loop.condition()))) {
      throw HdlLimits.endlessLoop(loop.place());
    }
  }

  private static boolean leaves(VhdlStatement statement) {
    return statement instanceof VhdlStatement.Leave || statement instanceof VhdlStatement.Return;
  }

  private static boolean mayChange(VhdlStatement statement, @Nullable VhdlExpression value) {
    if (value instanceof VhdlExpression.Binary binary) {
      return mayChange(statement, binary.left()) || mayChange(statement, binary.right());
    } else if (value instanceof VhdlExpression.Name name) {
      return statement instanceof VhdlStatement.Call
          || (statement instanceof VhdlStatement.Assign assign
              && !(assign.target() instanceof VhdlExpression.Name target
                  && !target.key().equals(name.key())));
    }
    return value != null && !(value instanceof VhdlExpression.Literal);
  }

  private static Stream<VhdlStatement> within(List<VhdlStatement> statements) {
    return statements.stream()
        .flatMap(
            each -> Stream.concat(Stream.of(each), bodies(each).flatMap(EndlessLoops::within)));
  }

  private static Stream<List<VhdlStatement>> bodies(VhdlStatement statement) {
    if (statement instanceof VhdlStatement.If chain) {
      return Stream.concat(
          chain.branches().stream().map(VhdlStatement.Branch::body), Stream.of(chain.otherwise()));
    } else if (statement instanceof VhdlStatement.Case choice) {
      return choice.arms().stream().map(VhdlStatement.Arm::body);
    } else if (statement instanceof VhdlStatement.For loop) {
      return Stream.of(loop.body());
    }
    return statement instanceof VhdlStatement.While loop ? Stream.of(loop.body()) : Stream.empty();
  }
}
