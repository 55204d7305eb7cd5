package pixrom.circuit;

import java.util.Objects;

/**
 * A part of a signal that can be read or assigned: the bits from (index × stride + lo) up.
 *
 * @param inside one bit, which is 0 when an index is out of its range. A read then gives zero and a
 *     write is dropped. A front end reports that with {@link Procedure#report}.
 */
public record Location(Signal signal, Node index, int stride, int lo, int width, Node inside) {
  public static Location of(Signal signal) {
    return new Location(signal, Node.FALSE, 1, 0, signal.width(), Node.TRUE);
  }

  /** Whether it is known now which bits these are. */
  public boolean isFixed() {
    return index.isConstant();
  }

  public Location slice(int from, int count) {
    Objects.checkFromIndexSize(from, count, width);
    return new Location(signal, index, stride, lo + from, count, inside);
  }

  /**
   * An element of this as an array.
   *
   * @param position unsigned, of any width, and counted from the least significant element
   */
  public Location element(Node position, int elementWidth) {
    return elementWidth == 0 ? slice(0, 0) : part(position, elementWidth, elementWidth);
  }

  /** The bits from an unsigned position up. It is stray as a whole if any of them is. */
  public Location window(Node position, int count) {
    return part(position, 1, count);
  }

  private Location part(Node position, int step, int count) {
    Node fits = position.below(count > width ? 0 : (width - count) / step + 1);
    Node stillInside = inside.and(fits);
    if (position.isConstant() || fits.isZero()) {
      int from = fits.isZero() ? 0 : position.bits().toCount() * step;
      return new Location(signal, index, stride, lo + from, count, stillInside);
    } else if (isFixed()) {
      return new Location(signal, position, step, lo, count, stillInside);
    }
    int common = Slicing.gcd(stride, step);
    Node flat = Slicing.flatIndex(index, stride / common, position, step / common);
    return new Location(signal, flat, common, lo, count, stillInside);
  }

  /** These bits, as seen from outside any process. */
  public Node read() {
    return inside.mux(signal.read().pick(index, stride, lo, width), Node.zero(width));
  }
}
