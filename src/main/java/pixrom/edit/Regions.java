package pixrom.edit;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import pixrom.model.Grid;

/** Finds the cells that the fill and the wand reach. */
final class Regions {
  private Regions() {}

  /** Every cell that holds the same value as the one at {@code seed}. */
  static Mask alike(Grid grid, Point seed, Mask.Membership allowed) {
    int value = grid.get(seed.x(), seed.y());
    return Mask.of(grid.bounds(), (x, y) -> grid.get(x, y) == value && allowed.contains(x, y));
  }

  /**
   * The cells like {@code seed} that connect to it side by side, and across the edges if they wrap.
   */
  static Mask connected(Grid grid, Point seed, Mask.Membership allowed, boolean wraps) {
    int width = grid.width();
    int height = grid.height();
    int value = grid.get(seed.x(), seed.y());
    BitSet reached = new BitSet(width * height);
    Deque<Point> edge = new ArrayDeque<>();
    Plot visit =
        (column, row) -> {
          int x = wraps ? Math.floorMod(column, width) : column;
          int y = wraps ? Math.floorMod(row, height) : row;
          if (grid.contains(x, y)
              && !reached.get(y * width + x)
              && grid.get(x, y) == value
              && allowed.contains(x, y)) {
            reached.set(y * width + x);
            edge.add(new Point(x, y));
          }
        };
    visit.at(seed.x(), seed.y());
    for (Point next = edge.poll(); next != null; next = edge.poll()) {
      visit.at(next.x() - 1, next.y());
      visit.at(next.x() + 1, next.y());
      visit.at(next.x(), next.y() - 1);
      visit.at(next.x(), next.y() + 1);
    }
    return Mask.of(grid.bounds(), (x, y) -> reached.get(y * width + x));
  }
}
