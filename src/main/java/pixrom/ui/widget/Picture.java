package pixrom.ui.widget;

import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.Rect;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.model.TextCell;
import pixrom.model.TextScreen;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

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

  /** A text screen, at one pixel for each pixel of a glyph. */
  public static Picture of(TextScreen screen, Font font) {
    List<Glyph> glyphs = IntStream.range(0, Font.ROM_CODES).mapToObj(font::glyphOrBlank).toList();
    return new Picture(
        screen.columns() * font.width(),
        screen.rows() * font.height(),
        (x, y) -> {
          TextCell cell = screen.cell(x / font.width(), y / font.height());
          boolean lit = glyphs.get(cell.code()).lit(x % font.width(), y % font.height());
          return screen.inks().get(lit ? cell.foreground() : cell.background()).argb();
        });
  }

  /** A whole map, in the first video frame. */
  public static Picture of(TileMap map, Tileset tiles) {
    int[] colors = tiles.palette().argb();
    Rect whole = map.bounds(tiles);
    return new Picture(
        whole.width(),
        whole.height(),
        (x, y) -> {
          int index = map.indexAt(tiles, x, y, 0);
          return index == Grid.CLEAR ? 0 : colors[index];
        });
  }

  /** Each tile of a tileset, in the rows of its sheet. */
  public static Picture of(Tileset tiles) {
    return new Picture(
        Math.min(tiles.columns(), tiles.size()) * tiles.tileWidth(),
        tiles.sheet().height(),
        of(tiles.sheetSprite(), 0).argb());
  }

  /** A plain square of one colour. */
  public static Picture of(Rgb444 color) {
    return new Picture(1, 1, (x, y) -> color.argb());
  }

  /** A glyph, white on black. */
  public static Picture of(Glyph glyph) {
    return new Picture(
        glyph.width(),
        glyph.height(),
        (x, y) -> (glyph.lit(x, y) ? Rgb444.WHITE : Rgb444.BLACK).argb());
  }
}
