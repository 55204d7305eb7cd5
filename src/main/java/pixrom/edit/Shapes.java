package pixrom.edit;

import pixrom.model.Rect;

/** Lines, rectangles and ellipses on whole cells. */
public final class Shapes {
  private Shapes() {}

  /** Plots every cell from one point to another, in order, with no gaps. */
  public static void line(Point from, Point to, Plot plot) {
    int dx = to.x() - from.x();
    int dy = to.y() - from.y();
    int steps = Math.max(Math.abs(dx), Math.abs(dy));
    for (int i = 0; i <= steps; i++) {
      plot.at(from.x() + share(dx, i, steps), from.y() + share(dy, i, steps));
    }
  }

  /** Gives each row or column of a line an equal run of cells, as a pixel artist would. */
  private static int share(int distance, int step, int steps) {
    return Integer.signum(distance)
        * (int) ((2L * step + 1) * (Math.abs(distance) + 1) / (2L * (steps + 1)));
  }

  /** Plots a rectangle's edge. */
  public static void rectangle(Rect box, Plot plot) {
    for (int x = box.x(); x < box.right(); x++) {
      plot.at(x, box.y());
      plot.at(x, box.bottom() - 1);
    }
    for (int y = box.y(); y < box.bottom(); y++) {
      plot.at(box.x(), y);
      plot.at(box.right() - 1, y);
    }
  }

  /** Plots the edge of the ellipse that touches all four sides of a box. */
  public static void ellipse(Rect box, Plot plot) {
    for (int row = 0; row < box.height(); row++) {
      int inset = ellipseInset(box, row);
      int covered = Math.max(ellipseInset(box, row - 1), ellipseInset(box, row + 1));
      int last = Math.min(Math.max(inset, covered - 1), (box.width() - 1) / 2);
      for (int column = inset; column <= last; column++) {
        plot.at(box.x() + column, box.y() + row);
        plot.at(box.right() - 1 - column, box.y() + row);
      }
    }
  }

  /** How many cells at each end of a row of the box lie outside its ellipse. */
  static int ellipseInset(Rect box, int row) {
    if (row < 0 || row >= box.height()) {
      return box.width();
    }
    // Radii a little short of the box keep the smallest circles round rather than square.
    double radiusX = box.width() / 2.0 - 0.1;
    double radiusY = box.height() / 2.0 - 0.1;
    double fromMiddle = Math.abs(row + 0.5 - box.height() / 2.0);
    if (fromMiddle <= 0.5) {
      return 0;
    }
    double half = radiusX * Math.sqrt(1 - Math.pow(fromMiddle / radiusY, 2));
    return Math.min((box.width() - 1) / 2, (int) Math.ceil(box.width() / 2.0 - half - 0.5));
  }

  /** Moves a line's end to the nearest even slope: flat, 1:2, 1:1, 2:1 or upright. */
  static Point snapToSlope(Point from, Point to) {
    int dx = Math.abs(to.x() - from.x());
    int dy = Math.abs(to.y() - from.y());
    int major = Math.max(dx, dy);
    double slope = major == 0 ? 0 : (double) Math.min(dx, dy) / major;
    int minor = slope < 0.25 ? 0 : slope < 0.75 ? major / 2 : major;
    return new Point(
        from.x() + Integer.signum(to.x() - from.x()) * (dx >= dy ? major : minor),
        from.y() + Integer.signum(to.y() - from.y()) * (dx >= dy ? minor : major));
  }

  /** The box between two corners, grown to a square if asked. */
  static Rect box(Point from, Point to, boolean square) {
    int dx = to.x() - from.x();
    int dy = to.y() - from.y();
    if (square) {
      int side = Math.max(Math.abs(dx), Math.abs(dy));
      dx = dx < 0 ? -side : side;
      dy = dy < 0 ? -side : side;
    }
    return Rect.spanning(from.x(), from.y(), from.x() + dx, from.y() + dy);
  }
}
