package pixrom.format.convert;

import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pixrom.format.FileWords;
import pixrom.format.Size;
import pixrom.memory.ChannelOrder;
import pixrom.memory.Layout;
import pixrom.memory.Memory;
import pixrom.memory.MemoryImage;
import pixrom.memory.PixelCoding;
import pixrom.memory.PixelFormat;
import pixrom.model.Feedback;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Rgb444;
import pixrom.model.Rounding;
import pixrom.model.Sprite;
import pixrom.model.Swatch;

/** Finds the words that a memory must hold to give a redrawn sprite, changing as few as it can. */
public final class Redrawing {
  private static final String REMEDY = "Export the sprite to a new file instead.";

  /** Marks for a changed pixel: one for no colour, and one to add to a colour. */
  private static final int CLEARED = 1;

  private static final int PAINTED = 1 << 12;

  private Redrawing() {}

  /**
   * The old words, with those of the changed pixels replaced.
   *
   * @param said how the words are read; without a size, they have the sprite's
   */
  public static MemoryImage words(FileWords old, Sprite sprite, WordReading said) {
    WordReading sized =
        said.size() != null || old.declaresSize()
            ? said
            : said.withSize(new Size(sprite.width(), sprite.height()));
    WordReading reading = PixelWords.asDesigned(old, sized, Feedback.NONE);
    ImportSettings settings =
        new ImportSettings(
            Target.SPRITE, OptionalInt.empty(), reading, Shaping.NONE, Coloring.PLAIN);
    Memory memory = WordsConversion.interpret(old, settings, Feedback.NONE);
    Layout layout = memory.layout().orElseThrow();
    Sprite wanted = WordsConversion.reordered(sprite, old, settings);
    PixelCoding coding =
        memory.coding().orElseThrow(() -> new InputException("it does not hold a sprite", REMEDY));
    Sprite present = (Sprite) layout.decode(memory.words(), Rounding.NEAREST);
    if (present.width() != wanted.width()
        || present.height() != wanted.height()
        || present.frameCount() != wanted.frameCount()) {
      throw new InputException(
          "it holds " + extent(present) + ", and the sprite has " + extent(wanted),
          "Keep the sprite's size, or export it to a new file.");
    }
    ChannelOrder channels =
        old.memory().layout().isPresent() ? null : PixelWords.channelsOf(old, reading).orElse(null);
    if (channels == null) {
      MemoryImage.Builder words = copy(memory.words());
      storeChanges(present, wanted, layout, words, swatch -> code(swatch, coding));
      return asWritten(words.build(), memory.words(), old.image(), reading.littleEndian());
    }
    MemoryImage.Builder marks =
        MemoryImage.builder(memory.words().wordBits(), memory.words().depth());
    storeChanges(
        present,
        wanted,
        layout,
        marks,
        swatch -> swatch.transparent() ? CLEARED : PAINTED | swatch.color().value());
    MemoryImage whole = PixelWords.whole(old, reading, channels);
    return asWritten(
        inChannels(whole, marks.build(), channels, old.hints().key()),
        whole,
        old.image(),
        reading.littleEndian());
  }

  private static MemoryImage inChannels(
      MemoryImage old, MemoryImage marks, ChannelOrder channels, @Nullable Integer key) {
    MemoryImage.Builder words =
        MemoryImage.builder(Math.max(old.wordBits(), channels.bits()), old.depth());
    for (int i = 0; i < old.depth(); i++) {
      int mark = i < marks.depth() ? (int) marks.word(i) : 0;
      long word = old.word(i);
      if (mark == CLEARED) {
        if (key == null && !channels.letters().contains("a")) {
          throw noTransparency();
        }
        word = key != null ? key : channels.with(word, 0);
      } else if (mark != 0) {
        Rgb444 color = new Rgb444(mark - PAINTED);
        word = channels.with(word, color.argb());
        if (Rounding.NEAREST.reduce(channels.argb(word)) != color.value()
            || (key != null && key == word)) {
          throw lacking(channels.word() + " words", color);
        }
      }
      words.set(i, word);
    }
    return words.build();
  }

  private static InputException noTransparency() {
    return new InputException(
        "it has no word for a transparent pixel",
        "Paint the transparent pixels, or export the sprite to a new file.");
  }

  private static InputException lacking(String what, Rgb444 color) {
    return new InputException(
        "its " + what + " cannot give the colour " + color.hex(),
        "Draw with the colours that it has, or export the sprite to a new file.");
  }

  private static void storeChanges(
      Sprite present,
      Sprite wanted,
      Layout layout,
      MemoryImage.Builder words,
      ToIntFunction<Swatch> code) {
    for (int frame = 0; frame < wanted.frameCount(); frame++) {
      Grid before = present.flatten(frame);
      Grid after = wanted.flatten(frame);
      for (int i = 0; i < wanted.width() * wanted.height(); i++) {
        int x = i % wanted.width();
        int y = i / wanted.width();
        Swatch swatch = swatch(wanted, after.get(x, y));
        if (!looksAlike(swatch, swatch(present, before.get(x, y)))) {
          layout.store(words, frame, x, y, code.applyAsInt(swatch));
        }
      }
    }
  }

  private static String extent(Sprite sprite) {
    return Counts.of(sprite.frameCount(), "frame")
        + " of "
        + new Size(sprite.width(), sprite.height());
  }

  private static MemoryImage.Builder copy(MemoryImage words) {
    MemoryImage.Builder copy = MemoryImage.builder(words.wordBits(), words.depth());
    IntStream.range(0, words.depth()).forEach(i -> copy.set(i, words.bigWord(i)));
    return copy;
  }

  private static Swatch swatch(Sprite sprite, int index) {
    return index == Grid.CLEAR ? new Swatch("", Rgb444.BLACK, true) : sprite.palette().get(index);
  }

  private static boolean looksAlike(Swatch one, Swatch other) {
    return one.transparent() == other.transparent()
        && (one.transparent() || one.color().equals(other.color()));
  }

  private static int code(Swatch swatch, PixelCoding coding) {
    if (swatch.transparent()) {
      if (coding.key().isEmpty() && !coding.mask() && coding.format() != PixelFormat.MONO) {
        throw noTransparency();
      }
      return coding.key().orElse(0);
    }
    Rgb444 color = swatch.color();
    int code =
        coding.isIndexed()
            ? coding.table().indexOf(color).orElse(-1)
            : coding.format().encode(color);
    if (code < 0
        || code >> coding.colorBits() != 0
        || !coding.format().shown(color).equals(color)
        || coding.key().equals(OptionalInt.of(code))) {
      throw lacking(coding.isIndexed() ? "palette" : coding.format().word() + " words", color);
    }
    return coding.mask() ? code | 1 << coding.colorBits() : code;
  }

  /** Undoes the joining or swapping of bytes that reading did. */
  private static MemoryImage asWritten(
      MemoryImage words, MemoryImage read, MemoryImage file, boolean littleEndian) {
    if (read.equals(file)) {
      return words;
    } else if (littleEndian
        && PixelWords.hasSeveralBytes(file)
        && read.equals(PixelWords.swapped(file))) {
      return PixelWords.swapped(words);
    }
    int each = read.wordBits() / Byte.SIZE;
    if (file.wordBits() != Byte.SIZE
        || each < 2
        || !read.equals(WordFormats.joinBytes(file, each, littleEndian))) {
      throw new InputException(
          "its words are in a form that pixrom can read but not write", REMEDY);
    }
    MemoryImage.Builder bytes = copy(file);
    for (int i = 0; i < words.depth() * each; i++) {
      bytes.set(
          i,
          words.field(
              i / each, Byte.SIZE * (littleEndian ? i % each : each - 1 - i % each), Byte.SIZE));
    }
    return bytes.build();
  }
}
