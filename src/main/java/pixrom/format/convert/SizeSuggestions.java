package pixrom.format.convert;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
 * have gets the widths at which its rows line up, and the formats are ranked by {@link
 * PictureCost}.
 */
public final class SizeSuggestions {
  private static final int MOST = 5;

  /** How much less the usual format for a width of word counts. */
  private static final double USUAL = 0.85;

  /** How much less a width must cost to overtake one that lines up better. */
  private static final double CLEARLY = 0.93;

  /** How much more a size costs that leaves words over. */
  private static final double RAGGED = 1.2;

  /** One pixel format, with its sizes best first. */
  private record Guess(WordReading reading, List<Size> sizes, double cost) {
    Stream<WordReading> readings() {
      return sizes.stream().map(reading::withSize);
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
  public static List<WordReading> of(FileWords source, WordReading said) {
    SizeSuggestions all = new SizeSuggestions(source);
    if (said.pixelsName().isEmpty() && source.hints().palette() == null) {
      all.guessFormats();
    } else {
      all.guessSizes(said);
    }
    all.guesses.sort(Comparator.comparingDouble(Guess::cost));
    List<WordReading> ranked = new ArrayList<>();
    all.guesses.stream().limit(1).flatMap(Guess::readings).limit(2).forEach(ranked::add);
    all.guesses.stream()
        .skip(1)
        .limit(2)
        .filter(other -> other.cost < 1.5 * all.guesses.get(0).cost || other.reading.saysNothing())
        .flatMap(other -> other.readings().limit(1))
        .forEach(ranked::add);
    all.guesses.stream().limit(1).flatMap(Guess::readings).forEach(ranked::add);
    all.addGlyphs(ranked, said);
    if (ranked.isEmpty()) {
      int longest = Math.min(source.image().depth(), Limits.MAX_SIDE);
      ranked.add(
          WordReading.UNSAID.withSize(
              new Size(longest, Math.min(longest, source.image().depth() / longest))));
    }
    return ranked.stream().distinct().limit(MOST).toList();
  }

  /** How to choose a suggestion, as a message says after naming the option for the size. */
  static String flags(WordReading suggestion) {
    return suggestion.size()
        + (suggestion.pixelsName().isEmpty()
            ? ""
            : " " + Parameter.INPUT_PIXELS.with(suggestion.pixelsName()))
        + (suggestion.littleEndian() ? " " + Parameter.INPUT_BYTE_ORDER.with("little") : "");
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
                    font.text() || rows ? 0 : Math.min(1, ranked.size()),
                    as("mono").withSize(new Size(bits, font.height()))));
    if (bits == Long.SIZE || bits == 2 * Long.SIZE) {
      PixelRun pixels = new PixelRun(words, 1, true);
      boolean glyphs =
          (pixels.linesUp(Byte.SIZE) && !pixels.linesUp(bits))
              || FontShape.fits(bytes(words), bits / Byte.SIZE)
              || words.depth() < 2;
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
    if (bits >= 4 && !isSmall(used, bits)) {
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
          color || bits <= 6 ? 1.15 : isDrawnByHand() ? 0.6 : 1);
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
  private boolean isDrawnByHand() {
    return source.has(FileWords.Clue.BINARY) && source.image().depth() <= 200;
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
    // A wide word is most often one row.
    int line =
        source.perLine() <= 1
            ? (perWord > 16 || (perWord > 1 && isDrawnByHand()) ? perWord : 0)
            : perLine;
    List<Size> sizes = new WidthSearch(pixels, channels, line).best(MOST, perWord);
    if (!sizes.isEmpty()) {
      Map<Size, Double> costs = new HashMap<>();
      sizes.forEach(
          size ->
              costs.put(
                  size,
                  PictureCost.of(pixels, size.width(), channels)
                      * pixels.total()
                      / pixels.count()
                      * (size.area() == pixels.total() ? 1 : RAGGED)));
      // Edges line up at a pattern's period too, so a width that is clearly cheaper goes first.
      Size first = sizes.get(0);
      Size best =
          first.width() == line
              ? first
              : Collections.min(
                  sizes,
                  Comparator.comparingDouble(
                      size ->
                          costs.getOrDefault(size, 0.0)
                              * (size.equals(first) ? CLEARLY : 1)
                              * (WidthSearch.isScreen(size) ? CLEARLY : 1)
                              * (Math.min(size.width(), size.height()) < 4 ? 2 : 1)));
      guesses.add(
          new Guess(
              reading,
              Lists.moved(sizes, sizes.indexOf(best), 0),
              weight * costs.getOrDefault(best, 0.0)));
    }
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
