package pixrom.format.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pixrom.format.FileWords;
import pixrom.format.Size;
import pixrom.memory.Contents;
import pixrom.memory.Layout;
import pixrom.memory.MemoryImage;
import pixrom.memory.Packing;
import pixrom.model.Feedback;
import pixrom.model.Inks;
import pixrom.model.Limits;
import pixrom.model.Rounding;
import pixrom.model.TextScreen;

/** Makes text screens of a memory's words. */
final class ScreenWords {
  /** White on black. */
  private static final int PLAIN_COLORS = 7 << 11;

  private ScreenWords() {}

  /** A screen for each size's worth of cells. */
  static List<TextScreen> screens(
      FileWords source, Size size, WordReading reading, Feedback feedback) {
    MemoryImage words = cells(source, size, reading, feedback);
    int area = (int) size.area();
    int used = words.depth();
    while (used > area && words.word(used - 1) == words.word(words.depth() - 1)) {
      used--;
    }
    int count = Math.max(1, Math.min(words.depth() / area, (used + area - 1) / area));
    Limits.checkRange("the number of screens", count, 1, Limits.MAX_ITEMS - 1);
    List<TextScreen> screens = new ArrayList<>();
    for (int n = 0; n < count; n++) {
      String name = source.memory().name() + (n == 0 ? "" : " " + (n + 1));
      Layout layout =
          new Layout(
              new Contents.OfScreen(name, size.width(), size.height(), "font", 1, Inks.PLAIN),
              Packing.PLAIN);
      long[] part =
          IntStream.range(n * area, Math.min(words.depth(), (n + 1) * area))
              .mapToLong(words::word)
              .toArray();
      screens.add(
          (TextScreen) layout.decode(MemoryImage.of(words.wordBits(), part), Rounding.NEAREST));
    }
    if (count > 1) {
      feedback.warn("The words make " + count + " screens of " + size + ".");
    }
    if (words.depth() > count * area) {
      feedback.warn(
          "Left out the last "
              + Counts.of(words.depth() - (long) count * area, "word")
              + (used <= count * area ? ", which only pad the memory." : "."));
    }
    return screens;
  }

  /** Bytes are codes alone, unless there are just two for each cell. */
  private static MemoryImage cells(
      FileWords source, Size size, WordReading reading, Feedback feedback) {
    MemoryImage words = source.image();
    if (words.wordBits() > Byte.SIZE) {
      return words;
    }
    boolean pairs =
        words.depth() == 2 * size.area()
            || (source.has(FileWords.Clue.BYTES) && words.depth() > 2 * size.area());
    if (words.wordBits() == Byte.SIZE && pairs) {
      return WordFormats.joinBytes(words, 2, reading.littleEndian());
    }
    feedback.warn("Its words are codes with no colours, so the cells are white on black.");
    return MemoryImage.of(
        16,
        IntStream.range(0, words.depth()).mapToLong(i -> PLAIN_COLORS | words.word(i)).toArray());
  }
}
