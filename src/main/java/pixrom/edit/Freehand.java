package pixrom.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pixrom.model.Grid;

/** A stroke that follows the pointer, joining its positions so that a fast drag leaves no gap. */
final class Freehand implements Gesture {
  private final Painter painter;
  private final boolean removesCorners;
  private final List<Point> path = new ArrayList<>();

  /** The cells that the stroke has kept, which a later corner must not take back. */
  private final Set<Point> kept = new HashSet<>();

  private final ToolOptions.Repeat repeat;
  private final Grid grid;
  private Point last;

  Freehand(Press press) {
    painter = press.painter();
    removesCorners = press.options().pixelPerfect() && press.options().brush().size() == 1;
    repeat = press.options().repeat();
    grid = press.sheet().cells();
    last = press.from();
  }

  @Override
  public Sheet moveTo(Point pointer, boolean constrained) {
    Shapes.line(last, pointer, removesCorners ? this::extendPath : painter::dab);
    last = pointer;
    return painter.result();
  }

  private void extendPath(int x, int y) {
    Point next = new Point(x, y);
    int size = path.size();
    if (size > 0) {
      Point corner = path.get(size - 1);
      if (corner.equals(next)) {
        return;
      }
      if (size > 1 && isDiagonal(path.get(size - 2), next) && !kept.contains(corner)) {
        path.remove(size - 1);
        painter.restore(corner.x(), corner.y());
      } else {
        kept.add(corner);
        repeat.forEach(grid, corner.x(), corner.y(), (cx, cy) -> kept.add(new Point(cx, cy)));
      }
    }
    path.add(next);
    painter.cell(x, y);
  }

  private static boolean isDiagonal(Point a, Point b) {
    return Math.abs(a.x() - b.x()) == 1 && Math.abs(a.y() - b.y()) == 1;
  }
}
