package pixrom.edit.glyph;

import java.util.List;
import java.util.Optional;
import pixrom.edit.Clip;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.Palette;
import pixrom.model.Rgb444;

/** A line of text as pixels. */
public final class Lettering {
  private Lettering() {}

  /** The text in a font and one colour, with no colour between its strokes. */
  public static Clip of(String text, Font font, Rgb444 color) {
    if (text.isBlank()) {
      throw new InputException("there is no text", "Type some.");
    }
    List<Glyph> glyphs = text.codePoints().mapToObj(code -> glyphFor(code, font)).toList();
    Limits.checkRange(
        "the text's width in pixels", (long) glyphs.size() * font.width(), 1, Limits.MAX_SIDE);
    Grid cells =
        Grid.of(
            glyphs.size() * font.width(),
            font.height(),
            (x, y) -> glyphs.get(x / font.width()).lit(x % font.width(), y) ? 0 : Grid.CLEAR);
    return new Clip(cells, Optional.of(Palette.ofColors(List.of(color))));
  }

  private static Glyph glyphFor(int code, Font font) {
    if (code != ' ' && font.glyph(code).isEmpty()) {
      throw new InputException(
          "the font has no \"" + Character.toString(code) + "\"",
          "Leave it out, or choose another font.");
    }
    return font.glyphOrBlank(code);
  }
}
