package pixrom.edit.glyph;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import pixrom.model.Font;
import pixrom.model.Glyph;

/**
 * The 8×8 font that new fonts start from: ASCII, with box drawing and game tiles below 0x20. It
 * leaves 0x80 and up free.
 */
public final class ShippedFont {
  public static final int SIDE = 8;

  private static final SortedMap<Integer, Glyph> GLYPHS = load();

  private ShippedFont() {}

  /** The shipped font, which is its own baseline. */
  public static Font named(String name) {
    return Font.of(name, SIDE, SIDE, GLYPHS).rebased();
  }

  /** The shipped font stretched to another size, which is its own baseline. */
  public static Font named(String name, int width, int height) {
    Map<Integer, Glyph> stretched = new TreeMap<>();
    GLYPHS.forEach(
        (code, glyph) ->
            stretched.put(
                code,
                Glyph.of(
                    glyph.name(),
                    width,
                    height,
                    (x, y) -> glyph.lit(nearest(x, width), nearest(y, height)))));
    return Font.of(name, width, height, stretched).rebased();
  }

  private static int nearest(int position, int length) {
    return (2 * position + 1) * SIDE / (2 * length);
  }

  /** The file holds bands: a first code and the names, over the glyphs drawn side by side. */
  private static SortedMap<Integer, Glyph> load() {
    SortedMap<Integer, Glyph> glyphs = new TreeMap<>();
    for (String band : text().split("\n\n", -1)) {
      List<String> lines = band.lines().toList();
      int first = Integer.parseInt(lines.get(0).substring(0, 2), 16);
      String[] names = lines.get(0).substring(4).split(", ", -1);
      for (int i = 0; i < names.length; i++) {
        int left = i * (SIDE + 1);
        glyphs.put(
            first + i,
            Glyph.of(names[i], SIDE, SIDE, (x, y) -> lines.get(1 + y).charAt(left + x) == '#'));
      }
    }
    return glyphs;
  }

  private static String text() {
    try (InputStream in = ShippedFont.class.getResourceAsStream("shipped-font.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.US_ASCII);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
