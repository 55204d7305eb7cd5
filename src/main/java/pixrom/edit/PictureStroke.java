package pixrom.edit;

import pixrom.model.Grid;

/** A stroke of the pencil whose brush is a picture, held by its middle. */
public final class PictureStroke implements Gesture {
  private final Press press;
  private final Grid picture;
  private final boolean ownColors;
  private final Mask tip;
  private final Grid.Editor editor;
  private Point last;

  /**
   * @param picture in the sheet's own cell values, with {@link Grid#CLEAR} where it paints nothing
   * @param ownColors whether it leaves its own cells, or the press's ink in its shape
   */
  public PictureStroke(Press press, Grid picture, boolean ownColors) {
    this.press = press;
    this.picture = picture;
    this.ownColors = ownColors;
    tip = tipOf(picture);
    editor = press.sheet().cells().edit();
    last = press.from();
  }

  /** The cells that a picture covers with the pointer at (0, 0). */
  public static Mask tipOf(Grid picture) {
    return Mask.of(picture.bounds(), (x, y) -> picture.get(x, y) != Grid.CLEAR)
        .moved(-picture.width() / 2, -picture.height() / 2);
  }

  @Override
  public Sheet moveTo(Point pointer, boolean constrained) {
    Shapes.line(
        last,
        pointer,
        (x, y) ->
            tip.forEach(
                (dx, dy) ->
                    paint(
                        x + dx,
                        y + dy,
                        picture.get(dx + picture.width() / 2, dy + picture.height() / 2))));
    last = pointer;
    return press.sheet().withCells(editor.snapshot());
  }

  private void paint(int column, int row, int own) {
    Sheet start = press.sheet();
    press
        .options()
        .repeat()
        .forEach(
            start.cells(),
            column,
            row,
            (x, y) -> {
              if (start.selection().allows(x, y)) {
                editor.set(
                    x, y, ownColors ? own : press.ink().apply(x, y, start.cells().get(x, y)));
              }
            });
  }
}
