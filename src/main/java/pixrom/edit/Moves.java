package pixrom.edit;

import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.UnaryOperator;
import pixrom.model.Grid;
import pixrom.model.Posture;
import pixrom.model.Rect;

/** Lifting, moving, turning and pasting a sheet's selection, or all of it when none is selected. */
public final class Moves {
  private Moves() {}

  /** The selected cells, cropped, with {@link Grid#CLEAR} outside the selection. */
  public static Grid copy(Sheet sheet) {
    return floatingOf(lift(sheet)).cells();
  }

  /** Erases the selection. What floated over other cells uncovers them. */
  public static Sheet erase(Sheet sheet) {
    return sheet.withCells(floatingOf(lift(sheet)).under());
  }

  /** Floats cells over the sheet, selected, with their top-left corner at a point. */
  public static Sheet paste(Sheet sheet, Grid cells, Point at) {
    return floated(sheet, sheet.cells(), cells, Mask.of(cells.bounds().moved(at.x(), at.y())));
  }

  public static Sheet move(Sheet sheet, int dx, int dy) {
    Sheet lifted = lift(sheet);
    Selection.Floating floating = floatingOf(lifted);
    Selection.Origin origin = floating.origin();
    return floated(
        sheet,
        floating.under(),
        floating.cells(),
        lifted.selection().mask().moved(dx, dy),
        origin.posed(origin.posture().moved(new Posture.Place(dx, dy))));
  }

  /** How the selection lies, unless none of it is on the sheet or floating. */
  public static Optional<Posture> postureOf(Sheet sheet) {
    if (isFloating(sheet)) {
      return Optional.of(floatingOf(sheet).origin().posture());
    }
    Mask selected = sheet.selection().mask().within(sheet.cells().bounds());
    return selected.isEmpty() ? Optional.empty() : Optional.of(Posture.of(selected.bounds()));
  }

  /** Scales and rotates the selection into a posture; empty if no cell of it would be left. */
  public static Optional<Sheet> pose(Sheet sheet, Posture posture) {
    Selection.Floating floating = floatingOf(lift(sheet));
    Selection.Origin origin = floating.origin();
    Posture snapped = posture.snapped();
    Posture.Sampler shape = snapped.sampler(gridOf(origin.shape()));
    Mask mask = Mask.of(snapped.bounds(), (x, y) -> shape.at(x + 0.5, y + 0.5) != Grid.CLEAR);
    if (mask.isEmpty()) {
      return Optional.empty();
    }
    Rect box = mask.bounds();
    Posture.Sampler source = snapped.sampler(origin.cells());
    Grid cells =
        Grid.of(
            box.width(), box.height(), (x, y) -> source.at(box.x() + x + 0.5, box.y() + y + 0.5));
    return Optional.of(floated(sheet, floating.under(), cells, mask, origin.posed(posture)));
  }

  /** A grid of a mask's bounds, with {@link Grid#CLEAR} where the mask has no cell. */
  private static Grid gridOf(Mask mask) {
    Rect box = mask.bounds();
    return Grid.of(
        box.width(),
        box.height(),
        (x, y) -> mask.contains(box.x() + x, box.y() + y) ? 0 : Grid.CLEAR);
  }

  /** Flips, turns or scales the selection about its middle. */
  public static Sheet transform(Sheet sheet, UnaryOperator<Grid> transform) {
    if (sheet.selection().isEmpty()) {
      Grid whole = transform.apply(sheet.cells());
      if (whole.bounds().equals(sheet.cells().bounds())) {
        return sheet.withCells(whole);
      }
    }
    Sheet lifted = lift(sheet);
    Mask mask = lifted.selection().mask();
    Rect old = mask.bounds();
    Grid shape = transform.apply(gridOf(mask));
    Rect box =
        shape
            .bounds()
            .moved(
                old.x() + (old.width() - shape.width()) / 2,
                old.y() + (old.height() - shape.height()) / 2);
    Mask turned = Mask.of(box, (x, y) -> shape.get(x - box.x(), y - box.y()) != Grid.CLEAR);
    Grid cells = transform.apply(floatingOf(lifted).cells());
    return turned.isEmpty()
        ? erase(sheet)
        : floated(
            sheet,
            floatingOf(lifted).under(),
            Transforms.crop(cells, turned.bounds().moved(-box.x(), -box.y())),
            turned);
  }

  /** The sheet with its target floating. It looks the same. */
  public static Sheet lift(Sheet sheet) {
    if (isFloating(sheet)) {
      return sheet;
    }
    Mask mask = sheet.target().isEmpty() ? Mask.of(sheet.cells().bounds()) : sheet.target();
    Rect box = mask.bounds();
    Grid cells =
        Grid.of(
            box.width(),
            box.height(),
            (x, y) ->
                mask.contains(box.x() + x, box.y() + y)
                    ? sheet.cells().get(box.x() + x, box.y() + y)
                    : Grid.CLEAR);
    Grid under = sheet.painted(mask, Ink.solid(sheet.blank())).cells();
    Selection floating =
        new Selection(
            mask,
            Optional.of(new Selection.Floating(under, cells, sheet.cells(), upright(cells, mask))));
    return new Sheet(sheet.cells(), floating, sheet.blank());
  }

  /** The sheet with a copy of its target floating over the original. */
  static Sheet liftCopy(Sheet sheet) {
    Sheet lifted = lift(sheet);
    Selection.Floating floating = floatingOf(lifted);
    return floated(
        sheet, sheet.cells(), floating.cells(), lifted.selection().mask(), floating.origin());
  }

  /** Whether the selection is lifted, and has not been dropped by a change to the cells. */
  public static boolean isFloating(Sheet sheet) {
    return sheet
        .selection()
        .floating()
        .filter(floating -> floating.shown().equals(sheet.cells()))
        .isPresent();
  }

  private static Selection.Origin upright(Grid cells, Mask mask) {
    return new Selection.Origin(cells, mask, Posture.of(mask.bounds()));
  }

  private static Selection.Floating floatingOf(Sheet lifted) {
    return lifted.selection().floating().orElseThrow();
  }

  private static Sheet floated(Sheet sheet, Grid under, Grid cells, Mask mask) {
    return floated(sheet, under, cells, mask, upright(cells, mask));
  }

  private static Sheet floated(
      Sheet sheet, Grid under, Grid cells, Mask mask, Selection.Origin origin) {
    Rect box = mask.bounds();
    IntBinaryOperator top =
        (x, y) -> {
          int cell = cells.get(x - box.x(), y - box.y());
          return cell == Grid.CLEAR ? under.get(x, y) : cell;
        };
    Grid shown = under.edit().fill(box, top).snapshot();
    return new Sheet(
        shown,
        new Selection(mask, Optional.of(new Selection.Floating(under, cells, shown, origin))),
        sheet.blank());
  }
}
