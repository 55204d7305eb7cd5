package pixrom.format.registry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pixrom.format.Bitmap;
import pixrom.format.FileWords;
import pixrom.format.Importer;
import pixrom.format.Size;
import pixrom.format.Source;
import pixrom.format.read.Indices;
import pixrom.memory.ChannelOrder;
import pixrom.memory.MemoryImage;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Palette;

/**
 * The image that some words were made from, which has their file's name. It is believed only if its
 * pixels agree with them, and then shows what the design does not.
 */
final class OriginalImage {
  private static final List<String> EXTENSIONS = List.of("png", "bmp", "jpg", "jpeg", "gif");
  private static final List<String> FORMATS =
      List.of("rgb111", "rgb222", "rgb332", "grey8", "rgb333", "rgb444", "rgb565", "rgb888");
  private static final int LEAST_WORDS = 64;
  private static final int SAMPLES = 50_000;

  /** A mean difference of a channel that rounding does not explain. */
  private static final int OTHER_COLORS = 32;

  /** The share of the image's contrast that the words may leave unexplained. */
  private static final double MOST_LEFT = 0.35;

  /**
   * A way to turn words into colours.
   *
   * @param format empty for indices
   * @param error the mean difference of a channel from the image's
   */
  private record Fit(OriginalImage image, String format, double error) {}

  private final String file;
  private final Size size;
  private final boolean byColumns;
  private final MemoryImage words;
  private final int[] pixels;
  private final int[] samples;

  private OriginalImage(String file, Bitmap image, boolean byColumns, MemoryImage words) {
    this.file = file;
    this.byColumns = byColumns;
    this.words = words;
    size = new Size(image.width(), image.height());
    int[] flat = image.flatten(0);
    pixels = new int[flat.length];
    Arrays.setAll(
        pixels,
        i ->
            image.argb(flat[byColumns ? i % size.height() * size.width() + i / size.height() : i]));
    int step = pixels.length / SAMPLES | 1;
    samples =
        IntStream.iterate(0, i -> i < pixels.length, i -> i + step)
            .filter(i -> Bitmap.isOpaque(pixels[i]))
            .toArray();
  }

  /** The words with whichever of a size, a pixel format and a palette they lack. */
  static FileWords explained(FileWords words, Source source, boolean sized, Feedback feedback) {
    MemoryImage image = words.image();
    if (image.wordBits() > Integer.SIZE
        || image.depth() < LEAST_WORDS
        || words.isPicked()
        || words.has(FileWords.Clue.BIT_ROWS)
        || words.has(FileWords.Clue.NAMED)
        || (!lacksColors(words) && (sized || words.size().isPresent()))) {
      return words;
    }
    return find(words, source)
        .map(fit -> fit.image.applied(fit.format, words, sized, feedback))
        .orElse(words);
  }

  /** Whether the words are indices of an image whose colours are not those of their palette. */
  static boolean contradicts(FileWords words, Source source) {
    Palette palette = words.hints().palette();
    return palette != null
        && find(words, source)
            .filter(
                fit ->
                    fit.image.error(word -> palette.get((int) word).color().argb())
                        > fit.error + OTHER_COLORS)
            .isPresent();
  }

  private static Optional<Fit> find(FileWords words, Source source) {
    return EXTENSIONS.stream()
        .flatMap(extension -> source.neighbours().named(source.stem() + "." + extension).stream())
        .flatMap(file -> best(file, words).stream())
        .findFirst();
  }

  private static boolean lacksColors(FileWords words) {
    return words.hints().palette() == null
        && words.image().wordBits() > 1
        && words.hints().pixels().matches("|index");
  }

  private static Optional<Fit> best(Source file, FileWords words) {
    return read(file, words).stream()
        .flatMap(
            image ->
                Stream.of(false, true)
                    .map(
                        turned -> new OriginalImage(file.fileName(), image, turned, words.image())))
        .flatMap(image -> image.fit().stream())
        .min(Comparator.comparingDouble(fit -> (fit.error + 1) * (fit.image.byColumns ? 1.2 : 1)));
  }

  private static Optional<Bitmap> read(Source file, FileWords words) {
    try {
      Importer format = Importers.choose(file, "");
      if (format.statedSize(file).filter(size -> !fills(size, words)).isPresent()) {
        return Optional.empty();
      }
      return format.read(file, Feedback.NONE).get(0) instanceof Bitmap image
              && fills(new Size(image.width(), image.height()), words)
              && !mayBeExported(image)
          ? Optional.of(image)
          : Optional.empty();
    } catch (InputException noHelp) {
      return Optional.empty();
    }
  }

  private static boolean fills(Size size, FileWords words) {
    return size.area() == words.image().depth() || size.area() == words.hints().given();
  }

  /** An image of 12-bit colours may be an earlier export, which only repeats a guess. */
  private static boolean mayBeExported(Bitmap image) {
    return Arrays.stream(image.flatten(0))
        .map(image::argb)
        .allMatch(argb -> !Bitmap.isOpaque(argb) || ((argb >> 4 ^ argb) & 0x0F0F0F) == 0);
  }

  private Optional<Fit> fit() {
    int mean = (int) means(1, word -> 0)[0];
    double most = MOST_LEFT * error(word -> mean);
    long highest = words.highestWord();
    Optional<Fit> colors =
        FORMATS.stream()
            .flatMap(name -> ChannelOrder.parse(name).stream())
            .filter(order -> order.bits() <= words.wordBits() && highest >> order.bits() == 0)
            // So few bits fit nearly any colours, and count only if they are the whole word.
            .filter(order -> order.bits() >= Byte.SIZE || order.bits() == words.wordBits())
            .flatMap(order -> Stream.of(order, order.reversed()))
            .map(order -> new Fit(this, order.word(), error(order::argb)))
            .min(Comparator.comparingDouble(Fit::error));
    if (highest >= Indices.MOST_COLORS) {
      return colors.filter(fit -> fit.error < most);
    }
    MemoryImage palette = palette();
    Fit indices = new Fit(this, "", error(word -> (int) palette.word((int) word)));
    // Any colours make a palette too, which fits better by what rounding took from them.
    return colors
        .filter(fit -> fit.error < indices.error + rounding(fit.format))
        .or(() -> Optional.of(indices))
        .filter(fit -> indices.error < most);
  }

  /** Half a step of a format's coarsest channel. */
  private static double rounding(String format) {
    int bits = ChannelOrder.parse(format).orElseThrow().widths().stream().reduce(8, Math::min);
    return 128.0 / (1 << bits);
  }

  private MemoryImage palette() {
    return MemoryImage.of(24, means((int) words.highestWord() + 1, word -> (int) word));
  }

  /** The mean colour of the pixels in each group of words. */
  private long[] means(int groups, LongToIntFunction group) {
    long[][] sums = new long[groups][4];
    for (int i = 0; i < pixels.length; i++) {
      long[] sum = sums[group.applyAsInt(words.word(i))];
      for (int channel = 0; channel < 4 && Bitmap.isOpaque(pixels[i]); channel++) {
        sum[channel] += channel == 3 ? 1 : pixels[i] >> Byte.SIZE * channel & 0xFF;
      }
    }
    return Arrays.stream(sums)
        .mapToLong(
            sum -> sum[3] == 0 ? 0 : sum[2] / sum[3] << 16 | sum[1] / sum[3] << 8 | sum[0] / sum[3])
        .toArray();
  }

  private double error(LongToIntFunction color) {
    long sum = 0;
    for (int i : samples) {
      int shown = color.applyAsInt(words.word(i));
      for (int low = 0; low < 24; low += Byte.SIZE) {
        sum += Math.abs((shown >> low & 0xFF) - (pixels[i] >> low & 0xFF));
      }
    }
    return sum / (3.0 * Math.max(1, samples.length));
  }

  private FileWords applied(String format, FileWords given, boolean sized, Feedback feedback) {
    FileWords known = given;
    if (!sized && !given.has(FileWords.Clue.BY_COLUMNS) && (given.size().isEmpty() || byColumns)) {
      known = (byColumns ? given.with(FileWords.Clue.BY_COLUMNS) : given).withSize(size, file);
    }
    if (!lacksColors(given)) {
      return known;
    } else if (format.isEmpty() || !given.hints().pixels().isEmpty()) {
      feedback.warn("Took the colours of its indices from " + file + ".");
      return known.with(known.hints().withPalette(Indices.palette(palette())));
    }
    return known.with(known.hints().withPixels(format));
  }
}
