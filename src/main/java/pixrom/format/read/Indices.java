package pixrom.format.read;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import pixrom.format.FileWords;
import pixrom.memory.MemoryImage;
import pixrom.memory.PixelFormat;
import pixrom.model.Palette;
import pixrom.model.Rgb444;
import pixrom.model.Rounding;

/** Gives the colours of one memory to the small numbers of another. */
public final class Indices {
  public static final int MOST_COLORS = 256;

  private Indices() {}

  /** Whether some words are few enough, and of the right width, to be the colours of indices. */
  public static boolean canBePalette(MemoryImage words) {
    return words.depth() <= MOST_COLORS && canBeColor(words.wordBits());
  }

  /** Whether words of this width have a usual meaning as colours. */
  public static boolean canBeColor(int bits) {
    return format(bits).isPresent();
  }

  private static Optional<PixelFormat> format(int bits) {
    return Arrays.stream(PixelFormat.values())
        .filter(format -> format.bits() == bits && bits >= 3)
        .findFirst();
  }

  /** A word's colour in the usual format for its width. */
  public static Optional<Rgb444> color(long word, int bits) {
    return format(bits).map(format -> format.decode((int) word, Rounding.NEAREST));
  }

  /** The palette of words that {@link #canBeColor}. */
  public static Palette palette(MemoryImage colors) {
    return Palette.ofColors(
        IntStream.range(0, colors.depth())
            .mapToObj(i -> color(colors.word(i), colors.wordBits()).orElseThrow())
            .toList());
  }

  /**
   * The colours of a memory that is known to be a palette. It may hold red, green and blue in turn.
   */
  public static Palette ofList(MemoryImage words) {
    if (words.wordBits() != Byte.SIZE || words.depth() % 3 != 0) {
      return palette(words);
    }
    return palette(
        MemoryImage.of(
            24,
            IntStream.range(0, words.depth() / 3)
                .mapToLong(
                    i ->
                        words.word(3 * i) << 16
                            | words.word(3 * i + 1) << 8
                            | words.word(3 * i + 2))
                .toArray()));
  }

  /** Whether nothing has given these words a meaning, and they are small enough for indices. */
  public static boolean lackColors(FileWords words) {
    return words.memory().layout().isEmpty()
        && words.hints().palette() == null
        && !words.has(FileWords.Clue.BIT_ROWS)
        && words.image().wordBits() <= Byte.SIZE;
  }

  /** The words with a palette, if it has a colour for each. */
  public static Optional<FileWords> colored(FileWords words, Palette palette) {
    MemoryImage image = words.image();
    return lackColors(words)
            && IntStream.range(0, image.depth()).allMatch(i -> image.word(i) < palette.size())
        ? Optional.of(words.with(words.hints().withPalette(palette)))
        : Optional.empty();
  }
}
