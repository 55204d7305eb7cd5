package pixrom.edit.glyph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Rect;
import pixrom.model.Sprite;
import pixrom.model.TextCell;
import pixrom.model.TextScreen;

/**
 * A sprite cut into glyphs.
 *
 * @param font the font with the new glyphs in it
 * @param cells the tile map that shows the sprite again, as {@link TextCell#word}s
 * @param added the codes that were taken; equal tiles share one
 * @param simplified how many tiles had more than the two colours of a cell
 */
public record SpriteCut(Font font, Grid cells, List<Integer> added, int simplified) {
  /**
   * Cuts one frame. Each tile gets the two text-mode colours nearest to its own, and reuses any
   * glyph of the font that has its pixels. Tiles that hang over the sprite's edge are padded.
   */
  public static SpriteCut of(Sprite sprite, int frame, Font font) {
    int columns = (sprite.width() + font.width() - 1) / font.width();
    int rows = (sprite.height() + font.height() - 1) / font.height();
    TextScreen.checkSize(columns, rows);
    Grid pixels = sprite.flatten(frame);
    Map<List<Integer>, Integer> known = codesByPixels(font);
    Iterator<Integer> free = Codes.free(font).iterator();
    SortedMap<Integer, Glyph> glyphs = new TreeMap<>(font.glyphs());
    List<Integer> added = new ArrayList<>();
    Grid.Editor cells = Grid.clear(columns, rows).edit();
    int simplified = 0;
    for (int i = 0; i < columns * rows; i++) {
      int column = i % columns;
      int row = i / columns;
      Rect area = new Rect(column * font.width(), row * font.height(), font.width(), font.height());
      Tile tile = Tile.cut(pixels, sprite.palette(), area);
      Integer code = known.get(tile.glyph().rows());
      if (code == null) {
        code = take(free, sprite, added.size());
        known.put(tile.glyph().rows(), code);
        glyphs.put(code, tile.glyph().withName(sprite.name() + " " + column + "," + row));
        added.add(code);
      }
      cells.set(column, row, new TextCell(code, tile.foreground(), tile.background()).word());
      simplified += tile.simplified() ? 1 : 0;
    }
    return new SpriteCut(font.withGlyphs(glyphs), cells.snapshot(), List.copyOf(added), simplified);
  }

  private static Map<List<Integer>, Integer> codesByPixels(Font font) {
    Map<List<Integer>, Integer> known = new HashMap<>();
    int space = TextCell.BLANK.code();
    known.put(font.glyphOrBlank(space).rows(), space);
    font.glyphs()
        .headMap(Font.ROM_CODES)
        .forEach((code, glyph) -> known.putIfAbsent(glyph.rows(), code));
    return known;
  }

  private static int take(Iterator<Integer> free, Sprite sprite, int taken) {
    if (!free.hasNext()) {
      throw new InputException(
          "\""
              + sprite.name()
              + "\" has more different tiles than the font's "
              + taken
              + " free codes",
          "Cut it into an empty font, remove glyphs, or crop the sprite.");
    }
    return free.next();
  }
}
