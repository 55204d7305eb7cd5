package pixrom.format.read.memory;

import java.util.List;
import java.util.Set;
import pixrom.format.FileWords;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Size;
import pixrom.format.Source;
import pixrom.format.read.FontShape;
import pixrom.memory.Memory;
import pixrom.memory.MemoryImage;
import pixrom.model.Feedback;
import pixrom.model.Limits;

/** Reads raw bytes, which may be a font of a byte a row. */
public final class BinaryImporter implements Importer {
  private static final Set<String> EXTENSIONS = Set.of("bin", "raw", "rom", "dat", "fnt", "ch8");

  /** The extension that DOS fonts give their height in. */
  private static final String FONT_EXTENSION = "f(0?[5-9]|[12]\\d|3[012])";

  private static final int LARGEST_FONT = 512 * Limits.MAX_GLYPH_SIDE;

  @Override
  public String name() {
    return "bin";
  }

  @Override
  public String title() {
    return "Raw binary";
  }

  @Override
  public boolean recognizes(Source source) {
    return EXTENSIONS.contains(source.extension())
        || source.extension().matches(FONT_EXTENSION)
        || isFont(source);
  }

  /** Whether the bytes are plainly the rows of a text font. */
  public static boolean isFont(Source source) {
    return source.bytes().length <= LARGEST_FONT
        && FontShape.of(image(source)).filter(FontShape::text).isPresent();
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    FileWords words =
        FileWords.of(Memory.of(source.stem(), image(source))).with(FileWords.Clue.BYTES);
    if (isFont(source)) {
      return List.of(words.with(FileWords.Clue.BIT_ROWS));
    }
    if (source.extension().matches(FONT_EXTENSION)) {
      Size glyph = new Size(8, Integer.parseInt(source.extension().substring(1)));
      return List.of(words.with(FileWords.Clue.BIT_ROWS).withSize(glyph));
    }
    return List.of(words);
  }

  private static MemoryImage image(Source source) {
    byte[] bytes = source.bytes();
    MemoryImage.Builder words = MemoryImage.builder(8, bytes.length);
    for (int i = 0; i < bytes.length; i++) {
      words.set(i, bytes[i]);
    }
    return words.build();
  }
}
