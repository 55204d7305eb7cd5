package pixrom.model;

import java.util.ArrayList;
import java.util.List;

/**
 * A one-bit picture of up to 32×32 pixels.
 *
 * @param name any text, often empty; it becomes the glyph's comment in exports
 * @param rows from the top, each in its low {@code width} bits with the left pixel highest
 */
public record Glyph(String name, int width, List<Integer> rows) {
  public Glyph {
    checkSize(width, rows.size());
    rows = List.copyOf(rows);
    for (int row : rows) {
      if (Integer.toUnsignedLong(row) >> width != 0) {
        throw new IllegalArgumentException("a row is wider than its glyph");
      }
    }
  }

  /** Refuses a size that a glyph cannot have. */
  public static void checkSize(int width, int height) {
    Limits.checkRange("a glyph's width", width, 1, Limits.MAX_GLYPH_SIDE);
    Limits.checkRange("a glyph's height", height, 1, Limits.MAX_GLYPH_SIDE);
  }

  /** Says which pixels are lit. */
  @FunctionalInterface
  public interface Pixels {
    boolean lit(int x, int y);
  }

  public static Glyph of(String name, int width, int height, Pixels pixels) {
    checkSize(width, height);
    List<Integer> rows = new ArrayList<>();
    for (int y = 0; y < height; y++) {
      int row = 0;
      for (int x = 0; x < width; x++) {
        row = row << 1 | (pixels.lit(x, y) ? 1 : 0);
      }
      rows.add(row);
    }
    return new Glyph(name, width, rows);
  }

  public static Glyph blank(int width, int height) {
    return of("", width, height, (x, y) -> false);
  }

  public int height() {
    return rows.size();
  }

  public boolean lit(int x, int y) {
    return (rows.get(y) >>> (width - 1 - x) & 1) != 0;
  }

  public boolean isBlank() {
    return rows.stream().allMatch(row -> row == 0);
  }

  public Glyph withName(String newName) {
    return new Glyph(newName, width, rows);
  }
}
