package pixrom.edit.glyph;

import pixrom.edit.Mask;
import pixrom.edit.Sheet;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.Rgb444;

/** Commands for one-bit pictures. Each applies to the selection, or else to everything. */
public final class GlyphEffects {
  private GlyphEffects() {}

  public static Sheet invert(Sheet sheet) {
    return sheet.painted(
        sheet.target(), (x, y, old) -> old == GlyphBlock.LIT ? Grid.CLEAR : GlyphBlock.LIT);
  }

  /** Lights the pixel to the right of each lit one. */
  public static Sheet bold(Sheet sheet) {
    Mask target = sheet.target();
    return sheet.painted(
        target,
        (x, y, old) ->
            target.contains(x - 1, y) && sheet.cells().get(x - 1, y) == GlyphBlock.LIT
                ? GlyphBlock.LIT
                : old);
  }

  /** Coloured pixels as lit ones: the opaque ones if some are not, and else the bright ones. */
  public static Grid oneBit(Grid pixels, Palette palette) {
    boolean holed = pixels.values().get(Grid.CLEAR);
    return pixels.map(
        index ->
            index != Grid.CLEAR && (holed || isBright(palette.get(index).color()))
                ? GlyphBlock.LIT
                : Grid.CLEAR);
  }

  private static boolean isBright(Rgb444 color) {
    return Math.max(color.red(), Math.max(color.green(), color.blue())) > 7;
  }
}
