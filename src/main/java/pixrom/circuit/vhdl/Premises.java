package pixrom.circuit.vhdl;

import org.jspecify.annotations.Nullable;
import pixrom.circuit.Node;
import pixrom.circuit.Op;

/**
 * What the enclosing {@code if} statements have shown about unsigned values. Under {@code if x <
 * 799}, {@code x + 1} is known to stay in a range that ends at 799, and needs no check.
 */
final class Premises {
  static final Premises NONE = new Premises(null, Node.FALSE, Op.EQUAL, 0, true);

  /** Only the innermost are looked at, so that a long chain of conditions stays cheap. */
  private static final int REMEMBERED = 24;

  private final @Nullable Premises outer;
  private final Node subject;
  private final Op comparison;
  private final long limit;
  private final boolean holds;

  private Premises(
      @Nullable Premises outer, Node subject, Op comparison, long limit, boolean holds) {
    this.outer = outer;
    this.subject = subject;
    this.comparison = comparison;
    this.limit = limit;
    this.holds = holds;
  }

  Premises and(Node condition) {
    return and(condition, true, 4);
  }

  private Premises and(Node condition, boolean truth, int depth) {
    Op op = condition.op();
    if (op == Op.NOT) {
      return and(condition.input(0), !truth, depth);
    } else if (op == (truth ? Op.AND : Op.OR) && depth > 0) {
      return and(condition.input(0), truth, depth - 1).and(condition.input(1), truth, depth - 1);
    } else if ((op != Op.EQUAL && op != Op.LESS) || condition.input(0).width() > Integer.SIZE) {
      return this;
    }
    Node left = condition.input(0);
    Node right = condition.input(1);
    if (right.isConstant()) {
      return new Premises(this, left, op, right.bits().toLong(), truth);
    }
    return left.isConstant() && op == Op.LESS
        ? new Premises(this, right, op, left.bits().toLong() + 1, !truth)
        : this;
  }

  /** The part of a range, which has no negative values, that these bits can be in. */
  Bounds narrow(Node bits, Bounds range) {
    long low = range.low();
    long high = range.high();
    Premises at = this;
    for (int n = 0; at != null && n < REMEMBERED; n++, at = at.outer) {
      if (at.subject != bits) {
        continue;
      } else if (at.comparison == Op.LESS) {
        high = at.holds ? Math.min(high, at.limit - 1) : high;
        low = at.holds ? low : Math.max(low, at.limit);
      } else if (at.holds) {
        return Bounds.upTo(at.limit, at.limit);
      } else {
        high -= high == at.limit ? 1 : 0;
        low += low == at.limit ? 1 : 0;
      }
    }
    return low <= high ? Bounds.upTo(low, high) : range;
  }
}
