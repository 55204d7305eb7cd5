package pixrom.edit;

import java.util.BitSet;
import java.util.function.ToIntBiFunction;
import pixrom.model.Rect;

/** Selects the rectangle or ellipse that is dragged out. A plain click selects nothing. */
final class Marquee implements Gesture {
  private final Press press;
  private final ToIntBiFunction<Rect, Integer> inset;
  private boolean dragged;

  /** {@code inset} says how many cells at each end of a row of the box are left out. */
  Marquee(Press press, ToIntBiFunction<Rect, Integer> inset) {
    this.inset = inset;
    this.press = press;
  }

  @Override
  public Sheet moveTo(Point pointer, boolean constrained) {
    dragged |= !pointer.equals(press.from());
    boolean replaces = press.combine() == Press.Combine.REPLACE;
    if (replaces && !dragged) {
      return press.select(Mask.EMPTY);
    }
    // Where Shift means "add", it does not also mean "square".
    Rect box = Shapes.box(press.from(), pointer, constrained && replaces);
    Rect area = box.intersection(press.sheet().cells().bounds());
    BitSet cells = new BitSet();
    for (int row = 0; row < area.height(); row++) {
      int margin = inset.applyAsInt(box, area.y() + row - box.y());
      int left = Math.max(area.x(), box.x() + margin) - area.x();
      int right = Math.min(area.right(), box.right() - margin) - area.x();
      if (left < right) {
        cells.set(row * area.width() + left, row * area.width() + right);
      }
    }
    return press.select(Mask.of(area, cells));
  }
}
