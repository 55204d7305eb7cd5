package pixrom.format.convert;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import pixrom.format.Bitmap;
import pixrom.format.Size;
import pixrom.model.Feedback;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.InputException;
import pixrom.model.Parameter;

/** Makes a font of a sheet of glyphs. */
final class SheetFonts {
  private static final int COLUMNS = 16;

  private SheetFonts() {}

  /** The cell of the usual sheet: 16 columns, and 16 rows or else square cells. */
  static Size usualCell(Bitmap sheet) {
    int width = sheet.width() / COLUMNS;
    int height = sheet.height() >= sheet.width() ? sheet.height() / COLUMNS : width;
    if (width * COLUMNS != sheet.width() || height == 0 || sheet.height() % height != 0) {
      throw new InputException(
          "the size of this sheet's glyphs is not clear",
          "Give it with " + Parameter.SLICE + ", such as 8x8.");
    }
    return new Size(width, height);
  }

  /** A glyph for each frame that is not blank. Ink is what differs from the commonest shade. */
  static Font of(Bitmap cells, int firstCode, Feedback feedback) {
    Glyph.checkSize(cells.width(), cells.height());
    Bitmap picture = cells.trueColor();
    List<int[]> frames =
        IntStream.range(0, picture.frameCount()).mapToObj(picture::flatten).toList();
    IntPredicate isInk = ink(frames, feedback);
    Map<Integer, Glyph> glyphs = new HashMap<>();
    for (int i = 0; i < frames.size(); i++) {
      int[] pixels = frames.get(i);
      Glyph glyph =
          Glyph.of(
              "",
              cells.width(),
              cells.height(),
              (x, y) -> isInk.test(pixels[y * cells.width() + x]));
      if (!glyph.isBlank()) {
        glyphs.put(firstCode + i, glyph);
      }
    }
    return Font.of(cells.name(), cells.width(), cells.height(), glyphs);
  }

  private static IntPredicate ink(List<int[]> frames, Feedback feedback) {
    long[] shades = new long[256];
    long clear = 0;
    for (int[] frame : frames) {
      for (int argb : frame) {
        clear += Bitmap.isOpaque(argb) ? 0 : 1;
        shades[shade(argb)] += Bitmap.isOpaque(argb) ? 1 : 0;
      }
    }
    int[] used = IntStream.range(0, shades.length).filter(shade -> shades[shade] > 0).toArray();
    if (used.length > (clear > 0 ? 1 : 2)) {
      feedback.warn(
          "A glyph has one bit a pixel, so " + used.length + " shades became ink or paper.");
    }
    if (clear > 0 || used.length == 1) {
      boolean anyOpaque = clear > 0;
      return argb -> Bitmap.isOpaque(argb) && (anyOpaque || shade(argb) > 0x7F);
    }
    int middle = (used[0] + used[used.length - 1]) / 2;
    boolean darkPaper =
        Arrays.stream(shades, 0, middle + 1).sum() >= Arrays.stream(shades, middle + 1, 256).sum();
    if (!darkPaper) {
      feedback.warn("The sheet is mostly light, so its dark pixels were taken as ink.");
    }
    return argb -> shade(argb) > middle == darkPaper;
  }

  private static int shade(int argb) {
    return (3 * (argb >> 16 & 0xFF) + 6 * (argb >> 8 & 0xFF) + (argb & 0xFF)) / 10;
  }
}
