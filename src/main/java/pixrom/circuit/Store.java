package pixrom.circuit;

import java.util.function.UnaryOperator;

/**
 * A write to the bits from (index × stride + lo) up, as a memory's port makes it.
 *
 * @param enable one bit, which is 1 only if all of those bits exist
 * @param reach the number of values, from 0 up, that the index can have while it is enabled
 */
public record Store(Node enable, Node index, int stride, int lo, Node value, int reach) {
  static Store to(Location target, Node value, Node enable) {
    int room = target.signal().width() - target.lo() - value.width();
    long reach = Math.min(room / target.stride() + 1, 1L << Math.min(31, target.index().length()));
    return new Store(enable, target.index(), target.stride(), target.lo(), value, (int) reach);
  }

  /** The same write, with each of its expressions replaced. */
  public Store map(UnaryOperator<Node> change) {
    return new Store(
        change.apply(enable), change.apply(index), stride, lo, change.apply(value), reach);
  }

  /** What a read that gave {@code before} gives once this has been written. */
  Node seenBy(Location read, Node before) {
    int width = read.width();
    if (read.isFixed() && index.isConstant()) {
      return overlay(enable, lo - read.lo(), before);
    }
    Node from = offset(read.index(), read.stride(), read.lo());
    Node to = offset(index, stride, lo);
    int step =
        read.isFixed()
            ? stride
            : index.isConstant() ? read.stride() : Slicing.gcd(stride, read.stride());
    Node after = before;
    // Each distance between the two starts at which they overlap, and that the strides allow.
    int first = -value.width() + 1;
    for (int gap = first + Math.floorMod(lo - read.lo() - first, step); gap < width; gap += step) {
      Node meets = to.equalTo(from.plus(Node.of(Integer.SIZE, gap)));
      after = overlay(enable.and(meets), gap, after);
    }
    return after;
  }

  private static Node offset(Node index, int stride, int lo) {
    return Slicing.flatIndex(index, stride, Node.of(Integer.SIZE, lo), 1);
  }

  private Node overlay(Node when, int at, Node before) {
    int from = Math.max(0, at);
    int to = Math.min(before.width(), at + value.width());
    if (to <= from) {
      return before;
    }
    return Node.concat(
        before.slice(to, before.width() - to),
        when.mux(value.slice(from - at, to - from), before.slice(from, to - from)),
        before.slice(0, from));
  }
}
