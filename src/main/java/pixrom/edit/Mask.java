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
    Rect used = Rect.EMPTY;
    for (int y = area.y(); y < area.bottom(); y++) {
      int start = (y - area.y()) * area.width();
      for (int x = area.x(); x < area.right(); x++) {
        if (test.contains(x, y)) {
          cells.set(start + x - area.x());
        }
      }
      int first = cells.nextSetBit(start);
      if (first >= 0) {
        used = used.union(new Rect(area.x() + first - start, y, cells.length() - first, 1));
      }
    }
    Mask loose = new Mask(area, cells);
    if (used.isEmpty()) {
      return EMPTY;
    }
    return used.equals(area) ? loose : of(used, loose::contains);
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
    for (int i = cells.nextSetBit(0); i >= 0; i = cells.nextSetBit(i + 1)) {
      plot.at(bounds.x() + i % bounds.width(), bounds.y() + i / bounds.width());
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
