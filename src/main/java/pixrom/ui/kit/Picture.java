package pixrom.ui.kit;

import java.util.function.IntBinaryOperator;
import pixrom.model.Glyph;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;

/**
 * Something to show, pixel by pixel.
 *
 * @param argb the opaque colour at (x, y), or 0 for no colour
 */
public record Picture(int width, int height, IntBinaryOperator argb) {
  public static final Picture NONE = new Picture(0, 0, (x, y) -> 0);

  /** One frame of a sprite, as its visible layers show it. */
  public static Picture of(Sprite sprite, int frame) {
    Palette palette = sprite.palette();
    return new Picture(
        sprite.width(),
        sprite.height(),
        (x, y) -> {
          int index = sprite.indexAt(frame, x, y);
          return index == Grid.CLEAR ? 0 : palette.get(index).color().argb();
        });
  }

  /** A glyph, white on black. */
  public static Picture of(Glyph glyph) {
    return new Picture(
        glyph.width(),
        glyph.height(),
        (x, y) -> (glyph.lit(x, y) ? Rgb444.WHITE : Rgb444.BLACK).argb());
  }
}
