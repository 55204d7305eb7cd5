package pixrom.edit;

import pixrom.model.Grid;
import pixrom.model.Rect;

/** Whole-grid rearrangements. None invents a value: pixels stay pixels. */
public final class Transforms {
  private Transforms() {}

  /** Swaps left and right. */
  public static Grid flipH(Grid grid) {
    return Grid.of(grid.width(), grid.height(), (x, y) -> grid.get(grid.width() - 1 - x, y));
  }

  /** Swaps top and bottom. */
  public static Grid flipV(Grid grid) {
    return Grid.of(grid.width(), grid.height(), (x, y) -> grid.get(x, grid.height() - 1 - y));
  }

  public static Grid rotateRight(Grid grid) {
    return Grid.of(grid.height(), grid.width(), (x, y) -> grid.get(y, grid.height() - 1 - x));
  }

  public static Grid rotateLeft(Grid grid) {
    return Grid.of(grid.height(), grid.width(), (x, y) -> grid.get(grid.width() - 1 - y, x));
  }

  /** Moves every cell; what leaves one edge comes in at the other. */
  public static Grid shift(Grid grid, int dx, int dy) {
    return Grid.of(
        grid.width(),
        grid.height(),
        (x, y) ->
            grid.get(Math.floorMod(x - dx, grid.width()), Math.floorMod(y - dy, grid.height())));
  }

  /** The cells of an area, with {@link Grid#CLEAR} where it reaches past the grid. */
  public static Grid crop(Grid grid, Rect area) {
    return Grid.clear(area.width(), area.height())
        .edit()
        .fill(
            grid.bounds().moved(-area.x(), -area.y()),
            (x, y) -> grid.get(area.x() + x, area.y() + y))
        .snapshot();
  }

  /** Nearest-neighbour scaling. */
  public static Grid scale(Grid grid, int width, int height) {
    return Grid.of(
        width,
        height,
        (x, y) ->
            grid.get(
                (2 * x + 1) * grid.width() / (2 * width),
                (2 * y + 1) * grid.height() / (2 * height)));
  }
}
