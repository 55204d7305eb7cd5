package pixrom.format.convert;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Grid;
import pixrom.model.Sprite;

/**
 * Turns what was read along rows into what was stored down columns or from the bottom, and back.
 */
final class ColumnOrder {
  private ColumnOrder() {}

  static Sprite turned(Sprite sprite) {
    return mapped(sprite, grid -> Grid.of(grid.height(), grid.width(), (x, y) -> grid.get(y, x)));
  }

  /** With its rows in the opposite order, and perhaps its columns too. */
  static Sprite flipped(Sprite sprite, boolean mirrored) {
    int right = sprite.width() - 1;
    int bottom = sprite.height() - 1;
    return mapped(
        sprite,
        grid ->
            Grid.of(
                grid.width(),
                grid.height(),
                (x, y) -> grid.get(mirrored ? right - x : x, bottom - y)));
  }

  private static Sprite mapped(Sprite sprite, UnaryOperator<Grid> change) {
    List<Grid> frames =
        IntStream.range(0, sprite.frameCount()).mapToObj(sprite::flatten).map(change).toList();
    return Sprite.animated(sprite.name(), sprite.palette(), frames, sprite.durations());
  }

  static Font turned(Font font) {
    Map<Integer, Glyph> glyphs = new HashMap<>();
    font.glyphs()
        .forEach(
            (code, glyph) ->
                glyphs.put(
                    code,
                    Glyph.of(
                        glyph.name(), font.height(), font.width(), (x, y) -> glyph.lit(y, x))));
    return Font.of(font.name(), font.height(), font.width(), glyphs);
  }
}
