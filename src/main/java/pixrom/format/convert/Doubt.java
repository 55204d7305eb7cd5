package pixrom.format.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import pixrom.format.FileWords;
import pixrom.format.FileWords.Clue;
import pixrom.format.Size;
import pixrom.format.read.BitRows;
import pixrom.format.read.PictureCost;
import pixrom.format.read.PixelRun;
import pixrom.memory.MemoryImage;
import pixrom.model.Limits;

/**
 * What the evidence leaves open about some words that have a size. The user has to choose.
 *
 * @param question such as "whether they are colours or indices"
 * @param readings the answers, best first
 */
record Doubt(String question, List<WordReading> readings) {
  private static final int LEAST_JUDGED = 256;

  /** Whatever the user says of how words are read shows that they have chosen. */
  static boolean isAsked(ImportSettings settings) {
    return settings.target() == Target.AUTO && settings.reading().saysNothing();
  }

  static Optional<Doubt> of(FileWords words) {
    if (words.memory().layout().isPresent() || words.has(Clue.NAMED)) {
      return Optional.empty();
    }
    FileWords source = ShownSize.added(words);
    return source
        .size()
        .map(WordReading.UNSAID::withSize)
        .flatMap(
            plain ->
                source.has(Clue.BIT_ROWS)
                    ? packing(source, plain)
                    : joined(source, plain)
                        .or(() -> width(source, plain))
                        .or(() -> order(source, plain))
                        .or(() -> colors(source, plain)));
  }

  private static Size size(WordReading reading) {
    return Objects.requireNonNull(reading.size());
  }

  private static Optional<Doubt> packing(FileWords source, WordReading plain) {
    List<WordReading> readings = new ArrayList<>(packed(source, size(plain)));
    if (readings.isEmpty() || source.has(Clue.BY_COLUMNS)) {
      return Optional.empty();
    }
    readings.add(plain.withPixels("mono"));
    return Optional.of(new Doubt("whether a pixel has one bit or several", readings));
  }

  /** The readings of a one-bit picture whose stripes show that its pixels have several bits. */
  static List<WordReading> packed(FileWords source, Size asBits) {
    int each = BitRows.pixelBits(source.image());
    long rows = (long) source.image().depth() * source.image().wordBits() / asBits.width();
    if (each == 1 || asBits.width() % each != 0 || rows > Limits.MAX_SIDE) {
      return List.of();
    }
    WordReading sized = WordReading.UNSAID.withSize(new Size(asBits.width() / each, (int) rows));
    WordReading usual = sized.withPixels(WordFormats.usual(each).word());
    return List.of(usual, sized.withPixels("index")).stream().distinct().toList();
  }

  /** Bytes that are more like the next but one than the next are the halves of pixels. */
  private static Optional<Doubt> joined(FileWords source, WordReading plain) {
    MemoryImage bytes = source.image();
    Size size = size(plain);
    if (!source.has(Clue.BYTES)
        || ColorLooks.channels(source).isEmpty()
        || bytes.depth() != size.area()
        || size.width() % 2 != 0
        || changes(bytes, 2) >= changes(bytes, 1)) {
      return Optional.empty();
    }
    WordReading high =
        plain.withSize(new Size(size.width() / 2, size.height())).withPixels("rgb565");
    WordReading low = high.withLittleEndian(true);
    return Optional.of(
        new Doubt(
            "whether a pixel has one byte or two",
            hue(bytes, true) < hue(bytes, false)
                ? List.of(low, high, plain)
                : List.of(high, low, plain)));
  }

  private static long changes(MemoryImage words, int distance) {
    return IntStream.range(distance, words.depth())
        .filter(i -> words.word(i) != words.word(i - distance))
        .count();
  }

  /** How far green is from red and blue. Bytes in the wrong order make garish colours. */
  private static long hue(MemoryImage bytes, boolean littleEndian) {
    MemoryImage words = WordFormats.joinBytes(bytes, 2, littleEndian);
    return IntStream.range(0, words.depth())
        .mapToLong(words::word)
        .map(word -> Math.abs((word >> 11) + (word & 31) - (word >> 5 & 63)))
        .sum();
  }

  /** A size may be that of something else, or be misread from the design. */
  private static Optional<Doubt> width(FileWords source, WordReading plain) {
    MemoryImage words = source.image();
    Size size = size(plain);
    int width = source.has(Clue.BY_COLUMNS) ? size.height() : size.width();
    if (words.depth() < Math.max(LEAST_JUDGED, size.area())
        || words.wordBits() > Integer.SIZE
        || source.has(Clue.BYTES)
        || source.isPicked()) {
      return Optional.empty();
    }
    PixelRun pixels = PixelRun.of(words);
    if (pixels.linesUp(width) || pixels.misfit(width) == 0) {
      return Optional.empty();
    }
    WordReading best = SizeSuggestions.bySize(source, WordReading.UNSAID).get(0);
    int other = size(best).width();
    boolean better =
        size(best).area() <= words.depth()
            && other % width != 0
            && pixels.misfit(other) < 0.5 * pixels.misfit(width)
            && PictureCost.of(pixels, other, List.of())
                < 0.8 * PictureCost.of(pixels, width, List.of());
    return better
        ? Optional.of(
            new Doubt("its size, since its rows do not line up at " + size, List.of(best, plain)))
        : Optional.empty();
  }

  private static Optional<Doubt> order(FileWords source, WordReading plain) {
    if (!source.has(Clue.MAY_BE_COLUMNS) || source.has(Clue.BY_COLUMNS)) {
      return Optional.empty();
    }
    WordReading best = formats(source, plain).get(0);
    Size turned = new Size(size(plain).height(), size(plain).width());
    return Optional.of(
        new Doubt(
            "whether they run down columns or along rows",
            List.of(best.withSize(turned).withOrder(true), best.withOrder(false))));
  }

  private static Optional<Doubt> colors(FileWords source, WordReading plain) {
    List<WordReading> readings = formats(source, plain);
    if (readings.size() < 2 || source.image().depth() < size(plain).area()) {
      return Optional.empty();
    }
    boolean indices = readings.stream().anyMatch(each -> each.pixelsName().equals("index"));
    return Optional.of(
        new Doubt(
            indices ? "whether they are colours or indices" : "whether red or blue comes first",
            readings));
  }

  /** A reading of a pixel a word in each format that it may have, best first; or else itself. */
  static List<WordReading> formats(FileWords source, WordReading plain) {
    return ColorLooks.channels(source)
        .map(
            channels -> {
              List<WordReading> all = new ArrayList<>(List.of(plain.withPixels(channels.word())));
              if (source.has(Clue.MAY_BE_BLUE_FIRST) && channels.letters().equals("rgb")) {
                all.add(0, plain.withPixels(channels.reversed().word()));
              }
              ColorLooks looks = ColorLooks.of(source);
              if (looks != ColorLooks.SETTLED) {
                all.add(
                    looks == ColorLooks.LIKELY_INDICES ? 0 : all.size(), plain.withPixels("index"));
              }
              return all;
            })
        .filter(all -> all.size() > 1)
        .map(List::copyOf)
        .orElse(List.of(plain));
  }
}
