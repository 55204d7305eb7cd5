package pixrom.edit;

import pixrom.model.Grid;

/** Commands that recolour a sheet's selection, or all of it. */
public final class Effects {
  private Effects() {}

  public static Sheet replace(Sheet sheet, int from, int to) {
    return sheet.painted(sheet.target(), (x, y, old) -> old == from ? to : old);
  }

  /**
   * Paints the background cells that touch the art.
   *
   * @param background the value that counts as empty
   * @param corners whether touching at a corner counts
   */
  public static Sheet outline(Sheet sheet, int background, int color, boolean corners) {
    Grid grid = sheet.cells();
    Mask.Membership art = (x, y) -> grid.contains(x, y) && grid.get(x, y) != background;
    return sheet.painted(
        sheet.target(),
        (x, y, old) -> old == background && touches(art, x, y, corners) ? color : old);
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
