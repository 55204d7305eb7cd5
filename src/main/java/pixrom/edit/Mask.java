package pixrom.edit;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pixrom.model.Rect;

/** An immutable set of cells. It may reach past a canvas's edge. */
public final class Mask {
  public static final Mask EMPTY = new Mask(Rect.EMPTY, new BitSet());

  /** Always the smallest rectangle that holds the cells, so that equal sets have equal fields. */
  private final Rect bounds;

  private final BitSet cells;

  private Mask(Rect bounds, BitSet cells) {
    this.bounds = bounds;
    this.cells = cells;
  }

  /** Says which cells belong to a set. */
  @FunctionalInterface
  public interface Membership {
    boolean contains(int x, int y);
  }

  public static Mask of(Rect area) {
    if (area.isEmpty()) {
      return EMPTY;
    }
    BitSet cells = new BitSet();
    cells.set(0, area.width() * area.height());
    return new Mask(area, cells);
  }

  /** The cells of an area that pass a test. */
  public static Mask of(Rect area, Membership test) {
    BitSet cells = new BitSet();
    for (int y = area.y(), bit = 0; y < area.bottom(); y++) {
      for (int x = area.x(); x < area.right(); x++, bit++) {
        if (test.contains(x, y)) {
          cells.set(bit);
        }
      }
    }
    return of(area, cells);
  }

  /** The cells of an area whose bits, counted row by row, are set. The mask may keep the bits. */
  static Mask of(Rect area, BitSet cells) {
    Rect used = Rect.EMPTY;
    for (int first = cells.nextSetBit(0); first >= 0; ) {
      int row = first / area.width();
      int end = (row + 1) * area.width();
      used =
          used.union(
              new Rect(first % area.width(), row, cells.previousSetBit(end - 1) + 1 - first, 1));
      first = cells.nextSetBit(end);
    }
    if (used.isEmpty()) {
      return EMPTY;
    }
    Rect tight = used.moved(area.x(), area.y());
    Mask loose = new Mask(area, cells);
    return tight.equals(area) ? loose : of(tight, loose::contains);
  }

  public Rect bounds() {
    return bounds;
  }

  public boolean isEmpty() {
    return bounds.isEmpty();
  }

  public boolean contains(int x, int y) {
    return bounds.contains(x, y) && cells.get((y - bounds.y()) * bounds.width() + x - bounds.x());
  }

  public void forEach(Plot plot) {
    for (int y = bounds.y(), bit = 0; y < bounds.bottom(); y++) {
      for (int x = bounds.x(); x < bounds.right(); x++, bit++) {
        if (cells.get(bit)) {
          plot.at(x, y);
        }
      }
    }
  }

  public Mask moved(int dx, int dy) {
    return isEmpty() ? this : new Mask(bounds.moved(dx, dy), cells);
  }

  public Mask plus(Mask other) {
    return of(bounds.union(other.bounds), (x, y) -> contains(x, y) || other.contains(x, y));
  }

  public Mask minus(Mask other) {
    return of(bounds, (x, y) -> contains(x, y) && !other.contains(x, y));
  }

  /** The part of this set inside an area. */
  public Mask within(Rect area) {
    Rect inside = bounds.intersection(area);
    return inside.equals(bounds) ? this : of(inside, this::contains);
  }

  long bytesBeyond(Mask other) {
    return cells == other.cells ? 0 : cells.size() / Byte.SIZE;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Mask mask && bounds.equals(mask.bounds) && cells.equals(mask.cells);
  }

  @Override
  public int hashCode() {
    return Objects.hash(bounds, cells);
  }
}
