package pixrom.syntax.lucid;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pixrom.syntax.Place;

/** An expression, or the target of an assignment. */
public sealed interface LucidExpression {
  /** Where it starts, or where its operator stands. */
  Place place();

  /** A number, a real number or a string, which is read from the source when it is needed. */
  record Literal(Place place, int length) implements LucidExpression {
    public String text() {
      return place.file().text().substring(place.offset(), place.offset() + length);
    }
  }

  /** A bare name. */
  record Name(Place place, String name) implements LucidExpression {}

  /** {@code whole.name}. */
  record Member(Place place, LucidExpression whole, String name) implements LucidExpression {}

  /**
   * {@code whole[first]}, or with a mark and a second bound.
   *
   * @param mark empty, {@code :}, {@code +:} or {@code -:}
   */
  record Select(
      Place place,
      LucidExpression whole,
      LucidExpression first,
      String mark,
      @Nullable LucidExpression second)
      implements LucidExpression {}

  /** A function such as {@code $clog2}, with its dollar sign. */
  record Call(Place place, String function, List<LucidExpression> arguments)
      implements LucidExpression {}

  /** Round brackets. */
  record Group(Place place, LucidExpression inner) implements LucidExpression {}

  /** <code>c{a, b}</code>, which joins, or <code>{a, b}</code>, which adds a dimension. */
  record Braces(Place place, boolean joined, List<LucidExpression> parts)
      implements LucidExpression {}

  /** <code>count x{value}</code>. */
  record Copies(Place place, LucidExpression count, LucidExpression value)
      implements LucidExpression {}

  /** A value of a struct, by its members. */
  record StructValue(Place place, List<String> struct, Map<String, LucidExpression> members)
      implements LucidExpression {}

  /** {@code ~ ! -}, or one of the reductions {@code & | ^}. */
  record Unary(Place place, String operator, LucidExpression operand) implements LucidExpression {}

  /** An operator between two operands. */
  record Binary(Place place, String operator, LucidExpression left, LucidExpression right)
      implements LucidExpression {}

  /** {@code condition ? then : otherwise}. */
  record Choice(
      Place place, LucidExpression condition, LucidExpression then, LucidExpression otherwise)
      implements LucidExpression {}
}
