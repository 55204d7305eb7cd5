package pixrom.format.convert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import pixrom.format.Bitmap;
import pixrom.format.FileWords;
import pixrom.format.PaletteEntry;
import pixrom.format.WordHints;
import pixrom.memory.ChannelOrder;
import pixrom.memory.MemoryImage;
import pixrom.memory.PixelFormat;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Palette;
import pixrom.model.Parameter;
import pixrom.model.Rgb444;
import pixrom.model.Rounding;

/** Words put into a form that a {@link Layout} can read, and the reading that then fits them. */
record PixelWords(FileWords source, WordReading reading) {
  /** An index into the 4,096 colours and "transparent". */
  private static final int INDEX_BITS = 13;

  private static final int LEAST_COLORS = 6;
  private static final int ENOUGH_COLORS = 4096;

  static PixelWords of(FileWords words, WordReading given, Rounding rounding, Feedback feedback) {
    WordReading said = asDesigned(words, given, feedback);
    FileWords source = inOrder(words, said);
    ChannelOrder channels = channelsOf(source, said).orElse(null);
    Palette palette = said.palette();
    if (channels != null && said.channels() == null) {
      feedback.warn(
          "Read its "
              + channels.bits()
              + "-bit words as "
              + channels.word()
              + ". To change that, use "
              + Parameter.INPUT_PIXELS
              + ".");
    }
    if (channels != null) {
      source = recoded(source, channels, said.littleEndian(), rounding, feedback);
      palette = source.hints().palette();
    } else if (palette == null && (said.pixels() == null || said.pixels() == PixelFormat.INDEX)) {
      palette = source.hints().palette();
    }
    return new PixelWords(
        source,
        new WordReading(
            said.size(),
            said.pixels(),
            palette,
            said.leftHigh(),
            said.littleEndian(),
            said.stride(),
            null,
            said.byColumns()));
  }

  private static FileWords inOrder(FileWords words, WordReading said) {
    return said.littleEndian() && hasSeveralBytes(words.image())
        ? words.with(swapped(words.image()))
        : words;
  }

  /** The channels of a word, if no pixel format has them. */
  static Optional<ChannelOrder> channelsOf(FileWords source, WordReading said) {
    // Fewer words than pixels are packed, whatever their width.
    boolean packed = said.size() != null && source.image().depth() < said.size().area();
    return said.pixelsName().isEmpty() && source.hints().palette() == null && !packed
        ? usualChannels(source)
        : Optional.ofNullable(said.channels());
  }

  /** A word for each pixel of these channels. */
  static MemoryImage whole(FileWords words, WordReading said, ChannelOrder channels) {
    return joined(inOrder(words, said).image(), channels, said.littleEndian());
  }

  private static MemoryImage joined(
      MemoryImage image, ChannelOrder channels, boolean littleEndian) {
    return image.wordBits() == Byte.SIZE && channels.bits() > Byte.SIZE
        ? WordFormats.joinBytes(image, (channels.bits() + 7) / 8, littleEndian)
        : image;
  }

  /** With the format that the design shows, unless the user gives one or the pixels are packed. */
  static WordReading asDesigned(FileWords words, WordReading said, Feedback feedback) {
    String shown = words.hints().pixels();
    if (shown.isEmpty()
        || !said.pixelsName().isEmpty()
        || (!words.isPicked() && said.size() != null && words.image().depth() < said.size().area())
        || shown.equals(WordFormats.usual(words.image()).word())) {
      return said;
    }
    if (!words.isPicked()) {
      feedback.warn(
          "Read its words as "
              + shown
              + ", as its project shows. To change that, use "
              + Parameter.INPUT_PIXELS
              + ".");
    }
    return said.withPixels(shown);
  }

  static boolean hasSeveralBytes(MemoryImage words) {
    return words.wordBits() > Byte.SIZE
        && words.wordBits() <= Integer.SIZE
        && words.wordBits() % Byte.SIZE == 0;
  }

  /** Some boards' colours fill words of a width that no pixel format has. */
  private static Optional<ChannelOrder> usualChannels(FileWords source) {
    int bits = source.image().wordBits();
    if ((bits == 16 || bits == Integer.SIZE) && !source.has(FileWords.Clue.BIT_ROWS)) {
      return withAlpha(source.image());
    }
    boolean declared =
        source.has(FileWords.Clue.BINARY)
            || source.has(FileWords.Clue.WIDTH_STATED)
            || source.declaresSize();
    return (bits == 9 || bits == 15 || bits == 18 || bits == 30)
            && declared
            && !source.has(FileWords.Clue.BIT_ROWS)
        ? ChannelOrder.parse("rgb" + String.valueOf(bits / 3).repeat(3))
        : Optional.empty();
  }

  /** A first or last quarter of each word that is always all 1s or all 0s is its alpha. */
  private static Optional<ChannelOrder> withAlpha(MemoryImage words) {
    int each = words.wordBits() / 4;
    long full = (1L << each) - 1;
    long[] colors =
        IntStream.range(0, words.depth())
            .mapToLong(words::word)
            .distinct()
            .limit(ENOUGH_COLORS)
            .toArray();
    for (int low : each == 4 ? new int[] {3 * each, 0} : new int[] {0}) {
      long[] opaque = Arrays.stream(colors).filter(word -> (word >> low & full) == full).toArray();
      // Few colours show it too, if one of them also comes clear.
      boolean twins =
          each == 4
              && low == 0
              && opaque.length < LEAST_COLORS
              && Arrays.stream(opaque)
                  .anyMatch(
                      word ->
                          Arrays.stream(colors).anyMatch(other -> other == (word ^ full << low)));
      if ((opaque.length >= LEAST_COLORS || twins)
          && Arrays.stream(colors)
              .filter(word -> (word >> low & full) != full)
              .allMatch(word -> (word >> low & full) == 0)
          && (each == 4
              || Arrays.stream(colors).anyMatch(word -> (word >> 3 * each) % full != 0))) {
        return ChannelOrder.parse((low == 0 ? "rgba" : "argb") + String.valueOf(each).repeat(4));
      }
    }
    return Optional.empty();
  }

  static MemoryImage swapped(MemoryImage words) {
    MemoryImage.Builder turned = MemoryImage.builder(words.wordBits(), words.depth());
    for (int i = 0; i < words.depth(); i++) {
      turned.set(i, Long.reverseBytes(words.word(i)) >>> Long.SIZE - words.wordBits());
    }
    return turned.build();
  }

  private static FileWords recoded(
      FileWords source,
      ChannelOrder channels,
      boolean littleEndian,
      Rounding rounding,
      Feedback feedback) {
    MemoryImage words = joined(source.image(), channels, littleEndian);
    if (WordFormats.usedBits(words) > channels.bits()) {
      throw new InputException(
          "its words use "
              + WordFormats.usedBits(words)
              + " bits, and "
              + channels.word()
              + " has "
              + channels.bits(),
          "Choose another " + Parameter.INPUT_PIXELS + ", with an x for bits that are not used.");
    }
    Map<Integer, Integer> indices = new HashMap<>();
    List<PaletteEntry> colors = new ArrayList<>();
    MemoryImage.Builder indexed = MemoryImage.builder(INDEX_BITS, words.depth());
    int rounded = 0;
    for (int i = 0; i < words.depth(); i++) {
      int argb = channels.argb(words.word(i));
      boolean clear =
          !Bitmap.isOpaque(argb) || Objects.equals(source.hints().key(), (int) words.word(i));
      int shown = clear ? 0 : new Rgb444(rounding.reduce(argb)).argb();
      if (indices.putIfAbsent(shown, colors.size()) == null) {
        colors.add(new PaletteEntry("", shown));
      }
      indexed.set(i, indices.getOrDefault(shown, 0));
      rounded += clear || shown == argb ? 0 : 1;
    }
    if (rounded > 0 && channels.widths().stream().anyMatch(width -> width > 4)) {
      feedback.warn("Rounding to 12 bits changed " + Counts.of(rounded, "pixel") + ".");
    }
    WordHints hints =
        WordHints.NONE
            .withPalette(Palettes.of(colors, rounding))
            .withSizeFrom(source.hints().sizeFrom());
    return source.with(indexed.build()).with(hints);
  }
}
