package pixrom.edit.glyph;

import pixrom.edit.Gesture;
import pixrom.edit.Mask;
import pixrom.edit.Point;
import pixrom.edit.Press;
import pixrom.edit.Sheet;
import pixrom.model.Rect;

/** Paints a whole block of cells at a press, and further ones beside it as the pointer moves on. */
public final class BlockStamp implements Gesture {
  private final Press press;
  private final int columns;
  private final int rows;
  private Sheet sheet;

  /** The press's ink is expected to repeat the block, starting where the press does. */
  public BlockStamp(Press press, int columns, int rows) {
    this.press = press;
    this.columns = columns;
    this.rows = rows;
    sheet = press.sheet();
  }

  @Override
  public Sheet moveTo(Point pointer, boolean constrained) {
    Rect area =
        new Rect(
            pointer.x() - Math.floorMod(pointer.x() - press.from().x(), columns),
            pointer.y() - Math.floorMod(pointer.y() - press.from().y(), rows),
            columns,
            rows);
    sheet = sheet.painted(Mask.of(area, sheet.selection()::allows), press.ink());
    return sheet;
  }
}
