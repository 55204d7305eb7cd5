package pixrom.format.convert;

import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import pixrom.format.FileWords;
import pixrom.format.Size;
import pixrom.format.read.BitRows;
import pixrom.format.read.FontShape;
import pixrom.format.read.PixelRun;
import pixrom.memory.MemoryImage;
import pixrom.model.Limits;

/** The size of a picture where its file does not state one, but plainly shows it. */
final class ShownSize {
  /** Scripts break lines after so many words, whatever the picture's width. */
  private static final Set<Integer> USUAL_LINES =
      Set.of(4, 5, 6, 8, 10, 12, 16, 20, 24, 25, 32, 40, 50, 64, 100);

  private ShownSize() {}

  /** The words, marked as rows of bits if their digits and their looks say so. */
  static FileWords withRows(FileWords source) {
    MemoryImage words = source.image();
    boolean rows =
        source.has(FileWords.Clue.BINARY)
            && source.size().isEmpty()
            && source.memory().layout().isEmpty()
            && !source.has(FileWords.Clue.MAY_BE_LOGIC)
            && source.perLine() <= 1
            && words.wordBits() > Byte.SIZE
            && !BitRows.mayBeColor(words.wordBits())
            && words.wordBits() != 15
            && words.wordBits() != 18
            && words.wordBits() != 30
            && words.wordBits() != Long.SIZE
            && BitRows.areDrawn(words)
            && SizeSuggestions.bySize(source, WordReading.UNSAID)
                .get(0)
                .equals(
                    WordReading.UNSAID
                        .withPixels("mono")
                        .withSize(new Size(words.wordBits(), words.depth())));
    return rows ? source.with(FileWords.Clue.BIT_ROWS) : source;
  }

  /** A square font's words, marked as columns if its letters show that they are. */
  static FileWords upright(FileWords source) {
    MemoryImage words = source.image();
    if (source.memory().layout().isPresent()
        || words.wordBits() != Byte.SIZE
        || words.depth() > 8 * 1024) {
      return source;
    }
    return FontShape.topHighIfColumns(words)
        .map(high -> source.with(FileWords.Clue.BY_COLUMNS).with(source.hints().withLeftHigh(high)))
        .orElse(source);
  }

  /** The words with the size that they show, if they show one. */
  static FileWords added(FileWords words) {
    FileWords source = withRows(words);
    MemoryImage image = source.image();
    if (source.size().isPresent() || source.memory().layout().isPresent()) {
      return source;
    } else if (source.has(FileWords.Clue.BIT_ROWS)) {
      int height = FontShape.of(image).map(FontShape::height).orElse(image.depth());
      return height > Limits.MAX_SIDE
          ? source
          : source.withSize(new Size(image.wordBits(), height));
    }
    int width = source.perLine();
    if (width < 4
        || width > Limits.MAX_SIDE
        || image.depth() < 3 * width
        || !linesAreRows(source)) {
      return source;
    }
    return source.withSize(new Size(width, frameHeight(image, width)), "the words on each line");
  }

  private static boolean linesAreRows(FileWords source) {
    int width = source.perLine();
    if (!PixelRun.of(source.image()).linesUp(width)) {
      return false;
    }
    FileWords judged = USUAL_LINES.contains(width) ? FileWords.of(source.memory()) : source;
    WordReading best = SizeSuggestions.bySize(judged, WordReading.UNSAID).get(0);
    int likeliest = Objects.requireNonNull(best.size()).width();
    // Glyphs line up with each other as well as their rows do.
    return (best.pixelsName().isEmpty() || Doubt.formats(judged, best).contains(best))
        && (USUAL_LINES.contains(width)
            ? likeliest == width
            : likeliest % width == 0
                && frameHeight(source.image(), width) * width % likeliest == 0);
  }

  /** Lines of bits may be a run of glyphs. */
  private static int frameHeight(MemoryImage image, int width) {
    int lines = image.depth() / width;
    if (image.wordBits() > 1 || width > Limits.MAX_GLYPH_SIDE) {
      return lines;
    }
    MemoryImage.Builder rows = MemoryImage.builder(width, lines);
    IntStream.range(0, lines * width)
        .forEach(i -> rows.setField(i / width, i % width, 1, image.word(i)));
    return FontShape.of(rows.build()).map(FontShape::height).orElse(lines);
  }
}
