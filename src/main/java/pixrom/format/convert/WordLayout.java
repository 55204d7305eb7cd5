package pixrom.format.convert;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pixrom.format.FileWords;
import pixrom.format.ImportLimits;
import pixrom.format.Size;
import pixrom.format.read.FontShape;
import pixrom.memory.Contents;
import pixrom.memory.Layout;
import pixrom.memory.Memory;
import pixrom.memory.MemoryImage;
import pixrom.memory.Packing;
import pixrom.memory.Padding;
import pixrom.memory.PixelCoding;
import pixrom.memory.PixelFormat;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.Palette;
import pixrom.model.Parameter;
import pixrom.model.Sprite;

/**
 * Works out how bare words hold pixels of a given size, from what the user says and from how many
 * words there are. It reports every part that it had to assume.
 */
final class WordLayout {
  /** So many one-bit pictures of a glyph's size are a font, not an animation. */
  private static final int FONT_COUNT = 32;

  private final FileWords source;
  private final Size size;
  private final ImportSettings settings;
  private final WordReading reading;
  private final Feedback feedback;
  private final MemoryImage words;
  private final PixelFormat format;
  private final int pixelBits;
  private final int perWord;
  private final int stride;

  WordLayout(PixelWords pixels, Size size, ImportSettings settings, Feedback feedback) {
    Limits.checkSprite(size.width(), size.height(), 1, 1);
    source = pixels.source();
    this.size = size;
    this.settings = settings;
    this.feedback = feedback;
    reading = pixels.reading();
    boolean bitRows = hasBitRows();
    words = bitRows ? source.image() : wholePixels();
    PixelFormat given = reading.pixels();
    format = given != null ? given : bitRows ? PixelFormat.MONO : usualFormat();
    pixelBits = format == PixelFormat.INDEX ? indexBits() : format.bits();
    boolean packed = isShort() || WordFormats.usedBits(words) > pixelBits || bitRows;
    perWord = packed ? Math.max(1, words.wordBits() / pixelBits) : 1;
    stride = reading.stride() > 0 ? reading.stride() : usualStride();
  }

  private boolean hasBitRows() {
    MemoryImage image = source.image();
    if (settings.target() == Target.FONT) {
      return true;
    }
    boolean plainly = source.has(FileWords.Clue.BIT_ROWS) && size.width() == image.wordBits();
    if (reading.pixels() != null || (image.depth() == size.area() && !plainly)) {
      return false;
    }
    boolean rows = source.has(FileWords.Clue.BIT_ROWS) || FontShape.fits(image, size.height());
    return (rows && size.width() <= image.wordBits())
        || (image.wordBits() == size.area() && image.wordBits() > 32);
  }

  /** The source's words, or its bytes joined so that each word has a whole pixel. */
  private MemoryImage wholePixels() {
    MemoryImage image = source.image();
    PixelFormat given = reading.pixels();
    long bytes = given == null ? 1 : (given.bits() + 7) / 8;
    if (given == null && source.has(FileWords.Clue.BYTES) && image.depth() % size.area() == 0) {
      bytes = image.depth() / size.area();
      bytes = bytes > 3 ? 2 - bytes % 2 : bytes;
    }
    boolean split = source.has(FileWords.Clue.BYTES) || image.depth() == bytes * size.area();
    return image.wordBits() == 8 && bytes > 1 && split
        ? WordFormats.joinBytes(image, (int) bytes, reading.littleEndian())
        : image;
  }

  /** Whether there are too few words for each pixel to have its own. */
  private boolean isShort() {
    return words.depth() < size.area() && !source.has(FileWords.Clue.OPEN_ENDED);
  }

  /** The bits that each pixel has if they fill the words, or 0 if they cannot. */
  private int sharedBits() {
    long bits = (long) words.depth() * words.wordBits() / size.area();
    for (int each = (int) Math.min(24, bits); isShort() && each > 0; each--) {
      int count = words.wordBits() / each;
      long inRows = ceilDiv(size.width(), Math.max(1, count)) * size.height();
      if (count > 1
          && words.wordBits() % each == 0
          && (words.depth() == inRows || words.depth() == ceilDiv(size.area(), count))) {
        // Twelve-bit words are colours: too few of them is a wrong size, not packing.
        return words.wordBits() == 12 && reading.pixels() == null && size.width() != 12 ? 0 : each;
      }
    }
    return 0;
  }

  private PixelFormat usualFormat() {
    return sharedBits() > 0 ? WordFormats.usual(sharedBits()) : WordFormats.usual(words);
  }

  private int indexBits() {
    return sharedBits() > 0 ? sharedBits() : Math.min(13, words.wordBits());
  }

  /** Rows start on a new word if the count of words allows it, as fonts' and most bitmaps' do. */
  private int usualStride() {
    long wordsARow = ceilDiv(size.width(), perWord);
    boolean severalRows = perWord >= 2 * size.width() && perWord > 8;
    boolean aligned = !severalRows && words.depth() % (wordsARow * size.height()) == 0;
    return aligned ? (int) wordsARow * perWord : size.width();
  }

  private static long ceilDiv(long count, long each) {
    return (count + each - 1) / each;
  }

  private long wordsFor(long count) {
    return ceilDiv(count * stride * size.height(), perWord);
  }

  /** The words, perhaps regrouped or filled out with zeros, with their layout. */
  Memory memory() {
    MemoryImage all = words;
    if (source.has(FileWords.Clue.OPEN_ENDED) && words.depth() < wordsFor(1)) {
      all = words.paddedTo((int) wordsFor(1));
    }
    int count = (int) Math.min(1 << 20, (long) all.depth() * perWord / stride / size.height());
    boolean font = format == PixelFormat.MONO && isFont(withoutPadding(all, count));
    count = font ? count : withoutPadding(all, count);
    checkCount(all, count);
    Limits.checkRange("the number of glyphs", font ? count : 1, 1, ImportLimits.MAX_GLYPHS);
    FontShape shape =
        font && perWord % stride == 0 && stride <= Long.SIZE
            ? FontShape.of(rows(all), size.height())
            : new FontShape(0, 0, true, false);
    // Letters that can be recognised show their own order.
    boolean legible = shape.text() && !source.has(FileWords.Clue.BY_COLUMNS);
    Boolean givenOrder =
        reading.leftHigh() != null || legible ? reading.leftHigh() : source.hints().leftHigh();
    boolean leftHigh = givenOrder != null ? givenOrder : shape.leftHigh();
    int firstCode = settings.firstCode().orElse(shape.firstCode());
    String name = source.memory().name();
    Contents contents =
        font
            ? new Contents.OfFont(name, size.width(), size.height(), firstCode, count)
            : new Contents.OfSprite(
                name, size.width(), size.height(), durations(count), keyed(coding()));
    reportAssumptions(contents, leftHigh);
    reportUnused(font);
    Packing packing = Packing.of(perWord, leftHigh).withStride(Padding.exactly(stride));
    return new Memory(name, all, Optional.of(new Layout(contents, packing)));
  }

  /** A word for each row, where a word may hold several, the first one highest. */
  private MemoryImage rows(MemoryImage all) {
    int each = perWord / stride;
    MemoryImage.Builder rows = MemoryImage.builder(stride, all.depth() * each);
    for (int i = 0; i < all.depth() * each; i++) {
      rows.set(i, all.field(i / each, (each - 1 - i % each) * stride, stride));
    }
    return rows.build();
  }

  private boolean isFont(int count) {
    return settings.target() == Target.FONT
        || (settings.target() == Target.AUTO
            && Math.max(size.width(), size.height()) <= Limits.MAX_GLYPH_SIDE
            && (count >= FONT_COUNT
                || (stride == perWord && FontShape.fits(words, size.height()))));
  }

  private List<Integer> durations(int count) {
    if (count > Limits.MAX_FRAMES) {
      throw wrongSize("would be " + Counts.of(count, "frame") + " of " + size);
    }
    List<Integer> stated = source.hints().durations();
    return stated.size() == count ? stated : Collections.nCopies(count, Sprite.DEFAULT_DURATION);
  }

  /** In a memory that frames do not fill, blank frames at the end are only more of its padding. */
  private int withoutPadding(MemoryImage all, int count) {
    int end = all.depth();
    while ((wordsFor(count) < all.depth() || source.has(FileWords.Clue.PADDED))
        && end > 0
        && all.word(end - 1) == all.word(all.depth() - 1)) {
      end--;
    }
    return (int)
        Math.min(count, Math.max(1, ceilDiv((long) end * perWord, (long) stride * size.height())));
  }

  private void checkCount(MemoryImage all, int count) {
    if (count == 0) {
      throw wrongSize("are too few for " + size + ", which takes " + wordsFor(1));
    }
    int used = (int) wordsFor(count);
    int spare = all.depth() - used;
    boolean padding =
        IntStream.range(used, all.depth()).allMatch(i -> all.word(i) == all.word(used));
    if (!padding && (long) spare * perWord >= stride) {
      throw wrongSize("do not fit " + size + ": " + spare + " would be left over");
    }
    if (spare > 0) {
      feedback.warn(
          "Left out the last "
              + Counts.of(spare, "word")
              + (padding ? ", which only pad the memory." : "."));
    }
  }

  private InputException wrongSize(String problem) {
    return new InputException(
        "its " + Counts.of(words.depth(), "word") + " " + problem,
        "Check that the file is whole. " + WordsConversion.likelySizes(source, reading));
  }

  private PixelCoding coding() {
    if (format != PixelFormat.INDEX) {
      return PixelCoding.direct(format);
    }
    Palette table = reading.palette();
    if (table == null) {
      feedback.warn(
          "The words are palette indices, shown as greys. Use "
              + Parameter.INPUT_PALETTE
              + " for colours.");
      int count = 1 << Math.min(pixelBits, WordFormats.usedBits(words));
      table = perWord == 1 ? WordFormats.greys(count, words) : WordFormats.greys(count);
    }
    return PixelCoding.indexed(pixelBits, table);
  }

  private PixelCoding keyed(PixelCoding coding) {
    Integer key = source.hints().key();
    return key == null || perWord > 1 ? coding : coding.withKey(key);
  }

  private void reportUnused(boolean font) {
    if (perWord == 1 && reading.leftHigh() != null) {
      feedback.warn(Parameter.INPUT_LEFT_PIXEL + " has no effect: each word is one pixel.");
    }
    if (settings.reading().littleEndian()
        && settings.reading().channels() == null
        && !PixelWords.hasSeveralBytes(words)) {
      feedback.warn(Parameter.INPUT_BYTE_ORDER + " has no effect: a word is not several bytes.");
    }
    if (settings.reading().palette() != null
        && (format != PixelFormat.INDEX || settings.reading().channels() != null)) {
      feedback.warn(Parameter.INPUT_PALETTE + " has no effect: the words are not indices.");
    }
    if (!font && settings.firstCode().isPresent()) {
      feedback.warn(Parameter.FIRST_CODE + " has no effect: the words are not a font.");
    }
  }

  private void reportAssumptions(Contents contents, boolean leftHigh) {
    boolean settled =
        reading.pixels() != null
            || format == PixelFormat.INDEX
            || settings.target() == Target.FONT
            || (perWord == 1 && WordFormats.settles(words.wordBits()));
    if (contents instanceof Contents.OfFont font) {
      feedback.warn(
          "Read as a font of "
              + Counts.of(font.count(), "glyph")
              + " of "
              + size
              + " from code "
              + font.firstCode()
              + ", left pixel "
              + (leftHigh ? "high" : "low")
              + ". To change that, use "
              + Parameter.SIZE
              + ", "
              + Parameter.FIRST_CODE
              + ", "
              + Parameter.INPUT_LEFT_PIXEL
              + " or "
              + Parameter.AS.with("sprite")
              + ".");
      return;
    }
    if (!settled || (perWord > 1 && reading.leftHigh() == null)) {
      feedback.warn(
          "Read its "
              + words.wordBits()
              + "-bit words as "
              + format.word()
              + (perWord > 1
                  ? ", " + perWord + " pixels each with the left one " + (leftHigh ? "high" : "low")
                  : "")
              + ". To change that, use "
              + Parameter.INPUT_PIXELS
              + (perWord > 1 ? " or " + Parameter.INPUT_LEFT_PIXEL + "." : "."));
    }
    if (contents.count() > 1 && !source.has(FileWords.Clue.NAMED)) {
      feedback.warn("The words make " + contents.count() + " frames of " + size + ".");
    }
  }
}
