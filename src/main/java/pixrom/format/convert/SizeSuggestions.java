package pixrom.format.convert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pixrom.format.FileWords;
import pixrom.format.Size;
import pixrom.format.read.BitRows;
import pixrom.format.read.FontShape;
import pixrom.format.read.PictureCost;
import pixrom.format.read.PixelRun;
import pixrom.memory.ChannelOrder;
import pixrom.memory.MemoryImage;
import pixrom.memory.PixelFormat;
import pixrom.model.Limits;
import pixrom.model.Lists;
import pixrom.model.Parameter;

/**
 * Finds the ways in which bare words are likely to be a picture. Each pixel format that they could
 * have gets the widths at which its rows line up, and all are ranked by their {@link PictureCost}
 * and the other {@link PictureSign}s.
 */
public final class SizeSuggestions {
  private static final int MOST = 5;
  private static final int LEAST_GIVEN = 16;

  /** How much less the usual format for a width of word counts. */
  private static final double USUAL = 0.85;

  /** A difference of a few bits in cost says nothing. */
  private static final double SLACK = 20;

  /** One pixel format at one size. */
  private record Guess(WordReading format, Size size, Map<PictureSign, Double> signs) {
    WordReading reading() {
      return format.withSize(size);
    }

    double cost() {
      return signs.getOrDefault(PictureSign.COST, 0.0);
    }
  }

  private final FileWords source;
  private final List<Guess> guesses = new ArrayList<>();

  private SizeSuggestions(FileWords source) {
    this.source = source;
  }

  /**
   * The likeliest readings, best first; at least one. Each has a size, and only what else it needs.
   */
  public static List<WordReading> of(FileWords words, WordReading said) {
    List<WordReading> open =
        said.saysNothing() ? Doubt.of(words).map(Doubt::readings).orElse(List.of()) : List.of();
    return Stream.concat(open.stream(), bySize(words, said).stream())
        .distinct()
        .limit(MOST)
        .toList();
  }

  /** The same by the words' looks alone, whatever size their file gives. */
  static List<WordReading> bySize(FileWords whole, WordReading said) {
    FileWords source = withoutPadding(whole);
    SizeSuggestions all = new SizeSuggestions(source);
    if (said.pixelsName().isEmpty() && source.isPicked()) {
      all.guess(as("mono"), new PixelRun(source.image(), 1, true), source.image().wordBits(), 1);
    } else if (said.pixelsName().isEmpty()
        && source.hints().palette() == null
        && source.hints().pixels().isEmpty()) {
      all.guessFormats();
    } else {
      all.guessSizes(said);
    }
    List<WordReading> ranked = all.ranked();
    all.addGlyphs(ranked, said);
    if (ranked.isEmpty()) {
      int longest = Math.min(source.image().depth(), Limits.MAX_SIDE);
      ranked.add(
          WordReading.UNSAID.withSize(
              new Size(longest, Math.min(longest, source.image().depth() / longest))));
    }
    if (said.pixelsName().isEmpty()) {
      WordReading best = ranked.get(0);
      ranked.removeIf(best::equals);
      ranked.addAll(0, formats(source, best));
    }
    return ranked.stream().distinct().limit(MOST).toList();
  }

  /** The best reading, in each pixel format that its looks leave open. */
  private static List<WordReading> formats(FileWords source, WordReading best) {
    if (best.pixels() == PixelFormat.MONO) {
      return Lists.appended(Doubt.packed(source, Objects.requireNonNull(best.size())), best);
    }
    return best.pixelsName().isEmpty() ? Doubt.formats(source, best) : List.of(best);
  }

  /** The words that the file gives, unless they stop short of a whole screen. */
  private static FileWords withoutPadding(FileWords whole) {
    MemoryImage image = whole.image();
    int given = whole.hints().given();
    int side = (int) Math.round(Math.sqrt(image.depth() * 4.0 / 3));
    if (given < LEAST_GIVEN || WidthSearch.isScreen(side, image.depth())) {
      return whole;
    }
    MemoryImage.Builder words = MemoryImage.builder(image.wordBits(), given);
    IntStream.range(0, given).forEach(i -> words.set(i, image.bigWord(i)));
    FileWords cut = whole.with(words.build()).with(whole.hints().withGiven(0));
    return whole.has(FileWords.Clue.ENDS_IN_RUN) && !endsWithRow(cut, image.depth()) ? whole : cut;
  }

  /** Whether some words are whole rows that line up, and that could not fill their memory. */
  private static boolean endsWithRow(FileWords cut, int depth) {
    Size best = Objects.requireNonNull(bySize(cut, WordReading.UNSAID).get(0).size());
    return best.area() == cut.image().depth()
        && depth % best.width() != 0
        && PixelRun.of(cut.image()).linesUp(best.width());
  }

  /** The best two, then the best of two other formats, then the rest. */
  private List<WordReading> ranked() {
    double least = guesses.stream().mapToDouble(Guess::cost).min().orElse(0);
    guesses.forEach(guess -> guess.signs.put(PictureSign.LONG_COST, guess.cost() * least));
    guesses.sort(Comparator.comparingDouble(guess -> PictureSign.doubt(guess.signs)));
    List<Guess> ranked = new ArrayList<>(guesses.subList(0, Math.min(2, guesses.size())));
    for (Guess guess : guesses) {
      if (ranked.size() < MOST - 1
          && ranked.stream().noneMatch(other -> other.format.equals(guess.format))
          && (guess.cost() < least + Math.log(1.5) || guess.format.saysNothing())) {
        ranked.add(guess);
      }
    }
    ranked.addAll(guesses);
    return ranked.stream().map(Guess::reading).collect(Collectors.toCollection(ArrayList::new));
  }

  /** How to choose a suggestion, as a message says after naming the option for the size. */
  static String flags(WordReading suggestion) {
    return suggestion.size()
        + (suggestion.pixelsName().isEmpty()
            ? ""
            : " " + Parameter.INPUT_PIXELS.with(suggestion.pixelsName()))
        + (suggestion.littleEndian() ? " " + Parameter.INPUT_BYTE_ORDER.with("little") : "")
        + (suggestion.byColumns() == null
            ? ""
            : " " + Parameter.INPUT_ORDER.with(suggestion.byColumns() ? "columns" : "rows"));
  }

  private static WordReading as(String pixels) {
    return WordReading.UNSAID.withPixels(pixels);
  }

  private void addGlyphs(List<WordReading> ranked, WordReading said) {
    MemoryImage words = source.image();
    int bits = words.wordBits();
    if (said.colorBits() > 1 || source.hints().palette() != null) {
      return;
    }
    boolean rows =
        !ranked.isEmpty()
            && ranked.get(0).pixels() == PixelFormat.MONO
            && Objects.requireNonNull(ranked.get(0).size()).width() == bits;
    FontShape.of(words)
        .ifPresent(
            font ->
                ranked.add(
                    font.text() && bits != 12 || rows ? 0 : Math.min(1, ranked.size()),
                    as("mono").withSize(new Size(bits, font.height()))));
    if (bits == Long.SIZE || bits == 2 * Long.SIZE) {
      PixelRun pixels = new PixelRun(words, 1, true);
      boolean glyphs =
          words.depth() < 2
              || (!pixels.linesUp(bits) && pixels.linesUp(Byte.SIZE))
              || (FontShape.fits(bytes(words), bits / Byte.SIZE)
                  && PictureCost.of(pixels, Byte.SIZE, List.of())
                      < 1.3 * PictureCost.of(pixels, bits, List.of()));
      ranked.add(
          glyphs ? 0 : Math.min(2, ranked.size()),
          as("mono").withSize(new Size(Byte.SIZE, bits / Byte.SIZE)));
    }
  }

  private static MemoryImage bytes(MemoryImage words) {
    PixelRun bytes = new PixelRun(words, Byte.SIZE, true);
    return MemoryImage.of(
        Byte.SIZE, IntStream.range(0, bytes.count()).mapToLong(bytes::at).toArray());
  }

  private void guessSizes(WordReading said) {
    MemoryImage words = source.image();
    int bits = said.colorBits();
    if (bits > Byte.SIZE && words.wordBits() == Byte.SIZE) {
      words = WordFormats.joinBytes(words, (bits + 7) / 8, said.littleEndian());
    }
    if (bits > 0 && WordFormats.usedBits(words) > bits && words.wordBits() % bits == 0) {
      guess(WordReading.UNSAID, new PixelRun(words, bits, true), words.wordBits() / bits, 1);
    } else {
      guess(WordReading.UNSAID, PixelRun.of(words), 1, 1);
    }
  }

  private void guessFormats() {
    MemoryImage words = source.image();
    int bits = words.wordBits();
    PixelFormat usual = WordFormats.usual(words);
    int used = WordFormats.usedBits(words);
    boolean whole = bits <= 24 || used <= 24;
    if (whole || bits <= Integer.SIZE) {
      // Few words of an odd width are far likelier rows than pixels.
      boolean odd =
          source.has(FileWords.Clue.BINARY)
              && !BitRows.mayBeColor(bits)
              && words.depth() <= 4 * bits;
      int pixelBits =
          usual == PixelFormat.INDEX || used > usual.bits()
              ? Math.min(used, Integer.SIZE - 1)
              : usual.bits();
      guess(
          WordReading.UNSAID,
          new PixelRun(words, pixelBits, false),
          1,
          odd ? 3 : whole ? USUAL : 1);
    }
    boolean drawn = source.has(FileWords.Clue.BINARY) && bits > 12 && words.depth() <= 4 * bits;
    if (bits >= 4 && (drawn || !isSmall(used, bits))) {
      guessOthers(words, bits);
    }
  }

  /** Whether the values leave the top of their words unused, as packed pixels would not. */
  private static boolean isSmall(int used, int bits) {
    return bits <= Byte.SIZE
        ? used <= 4 && used < bits
        : used <= 12 && bits > 12 && bits <= Integer.SIZE;
  }

  private void guessOthers(MemoryImage words, int bits) {
    guessPacked(words, bits);
    if (bits == Byte.SIZE) {
      guess(as("grey8"), PixelRun.of(words), 1, 1);
      guessJoined(words, 2, "rgb565");
      guessJoined(words, 3, "rgb888");
    } else if (bits == 16) {
      guess(as("rgb565").withLittleEndian(true), PixelRun.of(PixelWords.swapped(words)), 1, 1);
    }
  }

  private void guessPacked(MemoryImage words, int bits) {
    boolean color = bits == 12 || bits == 24;
    if (!color || words.depth() <= 4 * bits) {
      guess(
          as("mono"),
          new PixelRun(words, 1, true),
          bits,
          color || bits <= 6 ? 1.15 : weightOfRows());
    }
    for (int each : new int[] {2, 4, 8, 12, 24}) {
      if (!color
          && bits % each == 0
          && bits > each
          && bits >= Byte.SIZE
          && (each <= 4 || bits > 16)) {
        guess(
            as(WordFormats.usual(each).word()),
            new PixelRun(words, each, true),
            bits / each,
            bits == Byte.SIZE ? 1.4 : 1.05);
      }
    }
  }

  /** Few words in binary digits are most often the rows of small drawings. */
  private double weightOfRows() {
    if (hasFlatColors(source.image())) {
      return 4;
    }
    return !source.has(FileWords.Clue.BINARY) ? 1 : source.image().depth() <= 200 ? 0.6 : USUAL;
  }

  /** A flat colour's bits make stripes, which are as cheap as any drawing. */
  private static boolean hasFlatColors(MemoryImage words) {
    if (words.wordBits() > Byte.SIZE) {
      return false;
    }
    long full = (1L << words.wordBits()) - 1;
    int[] mixed =
        IntStream.range(1, words.depth()).filter(i -> words.word(i) % full != 0).toArray();
    return mixed.length > 64
        && Arrays.stream(mixed).filter(i -> words.word(i) == words.word(i - 1)).count()
            > 0.75 * mixed.length;
  }

  private void guessJoined(MemoryImage bytes, int count, String format) {
    double weight = source.has(FileWords.Clue.BYTES) ? USUAL : 1.1;
    if (bytes.depth() % count == 0) {
      guess(as(format), PixelRun.of(WordFormats.joinBytes(bytes, count, false)), 1, weight);
      if (count == 2) {
        guess(
            as(format).withLittleEndian(true),
            PixelRun.of(WordFormats.joinBytes(bytes, count, true)),
            1,
            weight);
      }
    }
  }

  private void guess(WordReading reading, PixelRun pixels, int perWord, double weight) {
    List<Integer> channels = channels(reading, pixels.bits());
    int perLine = (int) (source.perLine() * pixels.total() / source.image().depth());
    WidthSearch search = new WidthSearch(pixels, channels, source.perLine() <= 1 ? 0 : perLine);
    for (Size size : search.sizes(perWord)) {
      Map<PictureSign, Double> signs = search.signs(size, perWord);
      double bits =
          PictureCost.of(pixels, size.width(), channels) * pixels.total() / pixels.count();
      signs.put(PictureSign.COST, Math.log(weight * bits + SLACK));
      if (!reading.saysNothing()) {
        signs.put(perWord == 1 ? PictureSign.UNUSUAL : packing(pixels.bits()), 1.0);
      }
      guesses.add(new Guess(reading, size, signs));
      for (int width : search.rowsOfFrames(size.width(), perWord).stream().toArray()) {
        // What made the frames cheap speaks for their true width, and a little more.
        Map<PictureSign, Double> framed = new EnumMap<>(signs);
        framed.put(PictureSign.FRAMES, 1.0);
        guesses.add(new Guess(reading, new Size(width, (int) (size.area() / width)), framed));
      }
    }
  }

  private static PictureSign packing(int pixelBits) {
    return switch (pixelBits) {
      case 1 -> PictureSign.BITS;
      case 2 -> PictureSign.PAIRS;
      case 4 -> PictureSign.DIGITS;
      default -> PictureSign.COLORS;
    };
  }

  private static List<Integer> channels(WordReading reading, int bits) {
    ChannelOrder given = reading.channels();
    return given != null
        ? given.widths()
        : ChannelOrder.parse(WordFormats.usual(bits).word())
            .filter(order -> order.bits() == bits)
            .map(ChannelOrder::widths)
            .orElse(List.of());
  }
}
