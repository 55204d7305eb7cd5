package pixrom.syntax.lucid;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pixrom.syntax.Place;

/** A statement of an {@code always} block. */
public sealed interface LucidStatement {
  /** {@code target = value}. */
  record Assignment(LucidExpression target, LucidExpression value) implements LucidStatement {}

  /** {@code if}. */
  record If(LucidExpression condition, List<LucidStatement> then, List<LucidStatement> otherwise)
      implements LucidStatement {}

  /** {@code case}. */
  record Case(LucidExpression selector, List<Arm> arms) implements LucidStatement {}

  /**
   * An arm of a {@code case}.
   *
   * @param label null for {@code default}
   */
  record Arm(Place place, @Nullable LucidExpression label, List<LucidStatement> body) {}

  /** V1's {@code for}. */
  record For(
      Assignment first, LucidExpression condition, Assignment step, List<LucidStatement> body)
      implements LucidStatement {}

  /**
   * V2's {@code repeat}.
   *
   * @param variable empty if it has none
   * @param arguments the count, then perhaps the start and the step
   */
  record Repeat(
      Place place, String variable, List<LucidExpression> arguments, List<LucidStatement> body)
      implements LucidStatement {}

  /** A {@code sig} that V2 declares inside a block. */
  record Local(LucidItem.Wire wire) implements LucidStatement {}
}
