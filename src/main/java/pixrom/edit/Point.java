package pixrom.edit;

import pixrom.model.Rect;

/** A cell's column and row. */
public record Point(int x, int y) {
  public static final Point ORIGIN = new Point(0, 0);

  /** The nearest cell of an area. One that is too small to hold any gives its corner. */
  public Point within(Rect area) {
    return new Point(
        Math.max(area.x(), Math.min(area.right() - 1, x)),
        Math.max(area.y(), Math.min(area.bottom() - 1, y)));
  }
}
