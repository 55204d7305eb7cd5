package pixrom.format.convert;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pixrom.format.FileWords;
import pixrom.memory.ChannelOrder;
import pixrom.memory.MemoryImage;

/** How far words that have a colour's width look like colours, and not like indices or tiles. */
enum ColorLooks {
  SETTLED,
  LIKELY_COLORS,
  LIKELY_INDICES;

  private static final int LEAST_WORDS = 32;
  private static final int FEW_VALUES = 8;
  private static final int MANY_VALUES = 32;
  private static final int MOST_EDGES = 1 << 14;
  private static final int MOST_CELLS = 4096;
  private static final Pattern MAP =
      Pattern.compile("(?i)(?<!bit_?|pix_?|colou?r_?)map(?!p)|level|maze");
  private static final int WHITE = 0xFFFFFF;

  static ColorLooks of(FileWords source) {
    MemoryImage words = source.image();
    ChannelOrder channels = channels(source).orElse(null);
    int used = WordFormats.usedBits(words);
    if (channels != null && used <= 9 && (isNamedAsMap(source) || areCharacters(words))) {
      return LIKELY_INDICES;
    } else if (channels == null
        || channels.bits() < 6
        || used > (channels.bits() < 12 ? 9 : 7)
        || words.depth() < LEAST_WORDS
        || source.hints().key() != null) {
      return SETTLED;
    }
    int[] colors =
        IntStream.range(0, words.depth())
            .map(i -> (int) words.word(i))
            .distinct()
            .map(word -> channels.argb(word) & WHITE)
            .toArray();
    if (Arrays.stream(colors).allMatch(ColorLooks::isPlain)) {
      return SETTLED;
    }
    return judged(source, colors, channels);
  }

  /** The channels that the words get by their width alone; none if anything else tells. */
  static Optional<ChannelOrder> channels(FileWords source) {
    if (source.hints().palette() != null
        || !source.hints().pixels().isEmpty()
        || source.has(FileWords.Clue.BIT_ROWS)
        || source.has(FileWords.Clue.NAMED)
        || source.image().wordBits() > Integer.SIZE) {
      return Optional.empty();
    }
    return PixelWords.channelsOf(source, WordReading.UNSAID)
        .or(() -> ChannelOrder.parse(WordFormats.usual(source.image()).word()));
  }

  private static boolean areCharacters(MemoryImage words) {
    return words.wordBits() == Byte.SIZE
        && IntStream.range(0, words.depth())
            .allMatch(i -> words.word(i) >= ' ' && words.word(i) <= '~')
        && IntStream.range(0, words.depth()).anyMatch(i -> " .#".indexOf((int) words.word(i)) >= 0);
  }

  /** A level's cells are fewer than the pixels of the smallest screen. */
  private static boolean isNamedAsMap(FileWords source) {
    return source.image().depth() <= MOST_CELLS
        && source.hints().key() == null
        && MAP.matcher(source.memory().name()).find();
  }

  /** Small numbers are colours with no red. A drawing nearly always has white, or shading. */
  private static ColorLooks judged(FileWords source, int[] colors, ChannelOrder channels) {
    MemoryImage words = source.image();
    int[] edges =
        IntStream.range(1, words.depth()).filter(i -> words.word(i) != words.word(i - 1)).toArray();
    boolean shaded = colors.length >= FEW_VALUES && isShaded(words, edges, channels);
    int reddest = Arrays.stream(colors).max().orElse(0) >> 16;
    if (reddest < 0x40) {
      // Binary digits show channels; numbers are seldom written in them.
      return source.has(FileWords.Clue.BINARY) && words.wordBits() == channels.bits()
              || words.wordBits() == 12
              || shaded && colors.length >= MANY_VALUES
          ? LIKELY_COLORS
          : LIKELY_INDICES;
    }
    boolean white = Arrays.stream(colors).anyMatch(color -> color == WHITE);
    boolean drawn = colors.length < MANY_VALUES || 3L * edges.length < words.depth();
    return shaded || colors.length < FEW_VALUES || white && drawn
        ? SETTLED
        : likelier(white, reddest >= 0x80 && colors.length < 2 * FEW_VALUES, channels);
  }

  private static ColorLooks likelier(boolean white, boolean fewAndRed, ChannelOrder channels) {
    return white || (fewAndRed && channels.bits() == Byte.SIZE) ? LIKELY_COLORS : LIKELY_INDICES;
  }

  /** Whether each channel is off or nearly full. */
  private static boolean isPlain(int color) {
    return IntStream.of(color >> 16, color >> 8 & 0xFF, color & 0xFF)
        .allMatch(level -> level == 0 || level >= 0xC0);
  }

  /** Whether colours that touch are closer, in green and in blue, than any two are. */
  private static boolean isShaded(MemoryImage words, int[] edges, ChannelOrder channels) {
    for (int low : new int[] {0, Byte.SIZE}) {
      long near = 0;
      long far = 0;
      for (int n = 0; n < edges.length; n += 1 + edges.length / MOST_EDGES) {
        int level = channels.argb(words.word(edges[n])) >> low & 0xFF;
        int any = edges[(int) ((n + 1) * 7919L % edges.length)];
        near += Math.abs(level - (channels.argb(words.word(edges[n] - 1)) >> low & 0xFF));
        far += Math.abs(level - (channels.argb(words.word(any)) >> low & 0xFF));
      }
      if (near > 0.85 * far) {
        return false;
      }
    }
    return true;
  }
}
