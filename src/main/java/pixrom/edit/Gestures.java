package pixrom.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToIntBiFunction;
import pixrom.model.Rect;

/** The gestures that start again from the press at every move, which is how they preview. */
public final class Gestures {
  private Gestures() {}

  static Gesture line(Press press) {
    return (pointer, constrained) -> {
      Painter painter = press.painter();
      Shapes.line(
          press.from(),
          constrained ? Shapes.snapToSlope(press.from(), pointer) : pointer,
          painter::dab);
      return painter.result();
    };
  }

  static Gesture rectangle(Press press) {
    return boxed(press, Shapes::rectangle, (box, row) -> 0);
  }

  static Gesture ellipse(Press press) {
    return boxed(press, Shapes::ellipse, Shapes::ellipseInset);
  }

  private static Gesture boxed(
      Press press, BiConsumer<Rect, Plot> edge, ToIntBiFunction<Rect, Integer> inset) {
    return (pointer, constrained) -> {
      Painter painter = press.painter();
      Rect box = Shapes.box(press.from(), pointer, constrained);
      edge.accept(box, painter::dab);
      for (int row = 0; press.options().filled() && row < box.height(); row++) {
        int margin = inset.applyAsInt(box, row);
        painter.span(box.x() + margin, box.right() - margin, box.y() + row);
      }
      return painter.result();
    };
  }

  /** With symmetry on, each reflection of the pointer fills its own region. */
  static Gesture fill(Press press) {
    List<Press> seeds = new ArrayList<>();
    press
        .options()
        .repeat()
        .forEach(
            press.sheet().cells(),
            press.from().x(),
            press.from().y(),
            (x, y) -> seeds.add(press.at(x, y)));
    Mask reached =
        seeds.stream()
            .map(seed -> seed.region(press.sheet().selection()::allows))
            .reduce(Mask::plus)
            .orElse(Mask.EMPTY);
    Sheet filled = press.sheet().painted(reached, press.ink());
    return (pointer, constrained) -> filled;
  }

  static Gesture wand(Press press) {
    Sheet selected = press.select(press.region((x, y) -> true));
    return (pointer, constrained) -> selected;
  }

  static Gesture move(Press press) {
    return carry(press, Moves.lift(press.sheet()));
  }

  /** Drags a copy of the selection, or of everything, and leaves the original where it is. */
  public static Gesture copy(Press press) {
    return carry(press, Moves.liftCopy(press.sheet()));
  }

  private static Gesture carry(Press press, Sheet lifted) {
    return (pointer, constrained) -> {
      int dx = pointer.x() - press.from().x();
      int dy = pointer.y() - press.from().y();
      boolean across = Math.abs(dx) >= Math.abs(dy);
      return dx == 0 && dy == 0
          ? press.sheet()
          : Moves.move(lifted, constrained && !across ? 0 : dx, constrained && across ? 0 : dy);
    };
  }
}
