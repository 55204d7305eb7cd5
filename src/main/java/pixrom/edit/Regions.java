package pixrom.edit;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import pixrom.model.Grid;
import pixrom.model.Rect;

/** Finds the cells that the fill and the wand reach. */
final class Regions {
  private Regions() {}

  /** Every cell that holds the same value as the one at {@code seed}. */
  static Mask alike(Grid grid, Point seed, Mask.Membership allowed) {
    return Mask.of(grid.bounds(), like(grid, seed, allowed));
  }

  /**
   * The cells like {@code seed} that connect to it side by side, and across the edges if they wrap.
   */
  static Mask connected(Grid grid, Point seed, Mask.Membership allowed, boolean wraps) {
    return new Flood(grid.width(), grid.height(), like(grid, seed, allowed), wraps).from(seed);
  }

  private static Mask.Membership like(Grid grid, Point seed, Mask.Membership allowed) {
    int value = grid.get(seed.x(), seed.y());
    return (x, y) -> grid.get(x, y) == value && allowed.contains(x, y);
  }

  /** Spreads a whole run of a row at a time, so that a large area needs few seeds. */
  private static final class Flood {
    private final int width;
    private final int height;
    private final Mask.Membership inside;
    private final boolean wraps;
    private final BitSet reached = new BitSet();
    private final Deque<Point> seeds = new ArrayDeque<>();

    Flood(int width, int height, Mask.Membership inside, boolean wraps) {
      this.width = width;
      this.height = height;
      this.inside = inside;
      this.wraps = wraps;
    }

    Mask from(Point start) {
      for (Point seed = start; seed != null; seed = seeds.poll()) {
        if (!reached.get(seed.y() * width + seed.x()) && inside.contains(seed.x(), seed.y())) {
          takeRun(seed.x(), seed.y());
        }
      }
      return Mask.of(new Rect(0, 0, width, height), reached);
    }

    private void takeRun(int x, int y) {
      int left = x;
      while (left > 0 && inside.contains(left - 1, y)) {
        left--;
      }
      int right = x + 1;
      while (right < width && inside.contains(right, y)) {
        right++;
      }
      reached.set(y * width + left, y * width + right);
      sow(left, right, y - 1);
      sow(left, right, y + 1);
      if (wraps) {
        seeds.add(new Point(Math.floorMod(left - 1, width), y));
        seeds.add(new Point(right % width, y));
      }
    }

    /** Seeds each run that starts in a stretch of a neighbouring row. */
    private void sow(int left, int right, int row) {
      int y = wraps ? Math.floorMod(row, height) : row;
      if (y < 0 || y >= height || reached.nextClearBit(y * width + left) >= y * width + right) {
        return;
      }
      boolean inRun = false;
      for (int x = left; x < right; x++) {
        boolean belongs = inside.contains(x, y);
        if (belongs && !inRun) {
          seeds.add(new Point(x, y));
        }
        inRun = belongs;
      }
    }
  }
}
