package pixrom.edit;

import pixrom.model.Grid;

/** Commands that recolour a sheet's selection, or all of it. */
public final class Effects {
  private Effects() {}

  public static Sheet replace(Sheet sheet, int from, int to) {
    return sheet.painted(sheet.target(), (x, y, old) -> old == from ? to : old);
  }

  /** Paints the {@link #background} cells that touch the art, side by side or at a corner too. */
  public static Sheet outline(Sheet sheet, int color, boolean corners) {
    Grid grid = sheet.cells();
    int background = background(grid, sheet.blank());
    Mask.Membership art = (x, y) -> grid.contains(x, y) && grid.get(x, y) != background;
    return sheet.painted(
        sheet.target(),
        (x, y, old) -> old == background && touches(art, x, y, corners) ? color : old);
  }

  /** The value in all four corners of a grid, such as the black behind the bird; else the blank. */
  static int background(Grid grid, int blank) {
    int right = grid.width() - 1;
    int bottom = grid.height() - 1;
    int value = grid.get(0, 0);
    return grid.get(right, 0) == value
            && grid.get(0, bottom) == value
            && grid.get(right, bottom) == value
        ? value
        : blank;
  }

  private static boolean touches(Mask.Membership art, int x, int y, boolean corners) {
    for (int dy = -1; dy <= 1; dy++) {
      for (int dx = -1; dx <= 1; dx++) {
        if ((corners || dx == 0 || dy == 0) && art.contains(x + dx, y + dy)) {
          return true;
        }
      }
    }
    return false;
  }
}
