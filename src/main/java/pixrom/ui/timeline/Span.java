package pixrom.ui.timeline;

import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.ObservableList;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;

/** The run of rows or columns that is in sight, and the scroll bar that moves it. */
final class Span {
  private final Orientation orientation;
  private final Pool<ScrollBar> bars;
  private final IntegerProperty first = new SimpleIntegerProperty();
  private int count;
  private int total;
  private double scrolled;

  Span(Orientation orientation, ObservableList<Node> children, Runnable moved) {
    this.orientation = orientation;
    bars = new Pool<>(children, this::newBar);
    first.subscribe((was, now) -> moved.run());
  }

  private ScrollBar newBar() {
    ScrollBar bar = new ScrollBar();
    bar.setOrientation(orientation);
    bar.valueProperty().subscribe((was, now) -> first.set((int) Math.round(now.doubleValue())));
    return bar;
  }

  int first() {
    return first.get();
  }

  int count() {
    return count;
  }

  boolean overflows() {
    return count < total;
  }

  /** Says how many there are, and how many there is room for. */
  void fit(int newTotal, int room) {
    total = newTotal;
    count = Math.max(1, Math.min(total, room));
    scrollTo(first());
  }

  /** Scrolls as little as brings one into sight. */
  void reveal(int index) {
    scrollTo(Math.max(index - count + 1, Math.min(first(), index)));
  }

  /** Scrolls by a number of them; a touchpad's fractions add up. */
  void scrollBy(double steps) {
    scrolled += steps;
    scrollTo(first() + (int) scrolled);
    scrolled %= 1;
  }

  private void scrollTo(int index) {
    first.set(Math.max(0, Math.min(total - count, index)));
  }

  /** The one that is so many from the first in sight; past an end, the next that would come. */
  int at(double offset) {
    int near = (int) Math.max(-1, Math.min(count, Math.floor(offset)));
    return Math.max(0, Math.min(total - 1, first() + near));
  }

  /** Shows the scroll bar in an area, if one is needed. */
  void placeBar(double x, double y, double width, double height) {
    bars.resize(overflows() ? 1 : 0);
    if (overflows()) {
      int wanted = first();
      ScrollBar bar = bars.get(0);
      bar.setMax(total - count);
      bar.setVisibleAmount((double) (total - count) * count / total);
      bar.setBlockIncrement(count);
      if (Math.round(bar.getValue()) != wanted) {
        bar.setValue(wanted);
      }
      bar.resizeRelocate(x, y, width, height);
    }
  }
}
