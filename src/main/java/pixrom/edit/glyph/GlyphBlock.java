package pixrom.edit.glyph;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Grid;
import pixrom.model.Rect;

/**
 * Glyphs that are drawn as one picture, in which a lit pixel is {@link #LIT} and any other is
 * {@link Grid#CLEAR}.
 *
 * @param first the code of the top left glyph
 * @param stride how far apart the codes of two rows are: {@link #CHART_COLUMNS} for a rectangle of
 *     the chart, or {@code columns} for consecutive codes
 */
public record GlyphBlock(int first, int columns, int rows, int stride) {
  public static final int LIT = 0;
  public static final int CHART_COLUMNS = 16;

  public GlyphBlock {
    if (first < 0 || columns < 1 || rows < 1 || stride < columns) {
      throw new IllegalArgumentException("not a block of glyphs");
    }
  }

  public static GlyphBlock single(int code) {
    return new GlyphBlock(code, 1, 1, CHART_COLUMNS);
  }

  /** The rectangle of the chart that has these codes in opposite corners. */
  public static GlyphBlock spanning(int code, int other) {
    Rect area =
        Rect.spanning(
            code % CHART_COLUMNS,
            code / CHART_COLUMNS,
            other % CHART_COLUMNS,
            other / CHART_COLUMNS);
    return new GlyphBlock(
        area.x() + area.y() * CHART_COLUMNS, area.width(), area.height(), CHART_COLUMNS);
  }

  public int codeAt(int column, int row) {
    return first + column + row * stride;
  }

  /** The codes, row by row. */
  public List<Integer> codes() {
    return IntStream.range(0, columns * rows)
        .mapToObj(i -> codeAt(i % columns, i / columns))
        .toList();
  }

  /** Whether a ROM has all of its codes. */
  public boolean fits() {
    return codeAt(columns - 1, rows - 1) < Font.ROM_CODES;
  }

  public GlyphBlock movedTo(int newFirst) {
    return new GlyphBlock(newFirst, columns, rows, stride);
  }

  /** The block's picture in a font. */
  public Grid read(Font font) {
    List<Glyph> glyphs = codes().stream().map(font::glyphOrBlank).toList();
    int width = font.width();
    int height = font.height();
    return Grid.of(
        columns * width,
        rows * height,
        (x, y) ->
            glyphs.get(x / width + y / height * columns).lit(x % width, y % height)
                ? LIT
                : Grid.CLEAR);
  }

  /** The font with this picture in the block. An unset code stays unset while it is blank. */
  public Font write(Font font, Grid picture) {
    Map<Integer, Glyph> glyphs = new TreeMap<>(font.glyphs());
    for (int i = 0; i < columns * rows; i++) {
      int code = codeAt(i % columns, i / columns);
      int left = i % columns * font.width();
      int top = i / columns * font.height();
      Glyph drawn =
          Glyph.of(
              font.glyphOrBlank(code).name(),
              font.width(),
              font.height(),
              (x, y) -> picture.get(left + x, top + y) == LIT);
      if (!drawn.isBlank() || glyphs.containsKey(code)) {
        glyphs.put(code, drawn);
      }
    }
    return font.withGlyphs(glyphs);
  }
}
