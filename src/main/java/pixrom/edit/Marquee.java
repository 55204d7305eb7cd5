package pixrom.edit;

import pixrom.model.Rect;

/** Selects the rectangle that is dragged out. A plain click selects nothing. */
final class Marquee implements Gesture {
  private final Press press;
  private boolean dragged;

  Marquee(Press press) {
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
    return press.select(Mask.of(box.intersection(press.sheet().cells().bounds())));
  }
}
