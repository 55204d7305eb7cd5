package pixrom.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import pixrom.model.Rect;

/**
 * Selects the pointer's path and what it encloses, closed by a straight line. A plain click selects
 * nothing.
 */
final class Lasso implements Gesture {
  private final Press press;

  /** The sheet and one cell all round it. The path keeps to this, however far the pointer goes. */
  private final Rect area;

  /** Each cell is beside the one before it. */
  private final List<Point> path = new ArrayList<>();

  private Point last;

  Lasso(Press press) {
    this.press = press;
    area = new Rect(-1, -1, press.sheet().cells().width() + 2, press.sheet().cells().height() + 2);
    last = press.from();
  }

  @Override
  public Sheet moveTo(Point pointer, boolean constrained) {
    extend(path, last, pointer);
    last = pointer;
    if (path.size() == 1 && press.combine() == Press.Combine.REPLACE) {
      return press.select(Mask.EMPTY);
    }
    List<Point> loop = new ArrayList<>(path);
    extend(loop, pointer, press.from());
    return press.select(enclosedBy(loop));
  }

  private void extend(List<Point> cells, Point from, Point to) {
    Shapes.line(
        from,
        to,
        (x, y) -> {
          Point cell = new Point(x, y).within(area);
          if (cells.isEmpty() || !cell.equals(cells.get(cells.size() - 1))) {
            cells.add(cell);
          }
        });
  }

  /** A cell is inside if the loop crosses its row an odd number of times to its left. */
  private Mask enclosedBy(List<Point> loop) {
    BitSet crossings = new BitSet();
    for (int i = 1; i < loop.size(); i++) {
      Point from = loop.get(i - 1);
      Point to = loop.get(i);
      if (from.y() != to.y()) {
        crossings.flip(bit(from.y() < to.y() ? from : to));
      }
    }
    BitSet cells = new BitSet();
    // A closed loop crosses every row an even number of times, so no pair spans two rows.
    for (int enters = crossings.nextSetBit(0); enters >= 0; ) {
      int leaves = crossings.nextSetBit(enters + 1);
      cells.set(enters, leaves);
      enters = crossings.nextSetBit(leaves + 1);
    }
    loop.forEach(cell -> cells.set(bit(cell)));
    return Mask.of(area, cells);
  }

  private int bit(Point cell) {
    return (cell.y() - area.y()) * area.width() + cell.x() - area.x();
  }
}
