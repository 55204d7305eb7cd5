package pixrom.format.convert;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import pixrom.format.FileWords;
import pixrom.format.Size;
import pixrom.format.read.FontShape;
import pixrom.memory.MemoryImage;
import pixrom.memory.PixelFormat;
import pixrom.model.Limits;
import pixrom.model.Parameter;
import pixrom.model.Rgb444;
import pixrom.model.Rounding;

/** Finds the sizes that bare words are likely to have, by how well their rows then line up. */
public final class SizeSuggestions {
  private static final int MOST = 5;
  private static final int SAMPLES = 1500;

  /** How much worse a width counts when its rows do not use up the words. */
  private static final double RAGGED = 1.3;

  /** How much worse a multiple of a good width counts: similar frames line up too. */
  private static final double ECHO = 2;

  /** How much better a width counts when the file's lines have it. */
  private static final double LINE_LENGTH = 0.3;

  /**
   * One way to read the words.
   *
   * @param bitRows whether each word is a row of one-bit pixels, and not one pixel
   */
  public record Suggestion(Size size, boolean bitRows) {
    /** How to choose it, as a message says after naming the option for the size. */
    String flags() {
      return size + (bitRows ? " " + Parameter.INPUT_PIXELS.with("mono") : "");
    }
  }

  private final MemoryImage words;
  private final int perLine;
  private final PixelFormat format;

  /** Addresses at which the word changes. Flat areas line up at any width, so they tell nothing. */
  private final int[] edges;

  private SizeSuggestions(MemoryImage words, int perLine) {
    this.words = words;
    this.perLine = perLine;
    format = WordFormats.usual(words);
    long count = edges().count();
    int step = (int) (count / SAMPLES) | 1;
    edges = new int[(int) ((count + step - 1) / step)];
    PrimitiveIterator.OfInt all = edges().iterator();
    for (int i = 0; all.hasNext(); i++) {
      edges[i / step] = all.nextInt();
    }
  }

  /** The likeliest sizes, best first; at least one. */
  public static List<Suggestion> of(FileWords source, WordReading reading) {
    MemoryImage words = source.image();
    PixelFormat given = reading.pixels();
    if (given != null && given.bits() > 8 && words.wordBits() == 8) {
      words = WordFormats.joinBytes(words, (given.bits() + 7) / 8, reading.littleEndian());
    }
    int bits = words.wordBits();
    List<Suggestion> all = new ArrayList<>();

    if (bits == Long.SIZE) {
      all.add(new Suggestion(new Size(8, 8), true));
    }
    for (Size size : new SizeSuggestions(words, source.perLine()).ranked()) {
      all.add(new Suggestion(size, false));
    }
    FontShape.of(words)
        .ifPresent(
            font ->
                all.add(font.text() ? 0 : 1, new Suggestion(new Size(bits, font.height()), true)));
    if (bits >= 4 && words.depth() <= Limits.MAX_SIDE && bits != 12 && bits != 24) {
      boolean plain = source.has(FileWords.Clue.BIT_ROWS) || bits > 32 || given == PixelFormat.MONO;
      int place = plain ? (int) all.stream().filter(Suggestion::bitRows).count() : all.size();
      all.add(Math.min(place, MOST - 1), new Suggestion(new Size(bits, words.depth()), true));
    }
    return all.stream().limit(MOST).toList();
  }

  private IntStream edges() {
    return IntStream.range(1, words.depth()).filter(i -> words.word(i) != words.word(i - 1));
  }

  private List<Size> ranked() {
    int depth = words.depth();
    int widest = Math.min(Limits.MAX_SIDE, depth / 2);
    double[] costs = IntStream.rangeClosed(0, widest + 1).mapToDouble(this::cost).toArray();
    BitSet echoes = new BitSet();
    for (int w = 4; 2 * w <= widest; w++) {
      if (depth % w == 0 && dips(costs, w) && costs[w] < costs[2 * w]) {
        for (int multiple = 2 * w; multiple <= widest; multiple += w) {
          echoes.set(multiple);
        }
      }
    }
    List<Size> sizes =
        IntStream.rangeClosed(2, widest)
            .filter(w -> depth / w <= Limits.MAX_SIDE)
            .filter(w -> depth % w == 0 || dips(costs, w))
            .boxed()
            .sorted(
                Comparator.comparingDouble(w -> weigh(w, costs[w]) * (echoes.get(w) ? ECHO : 1)))
            .limit(MOST)
            .map(w -> new Size(w, depth / w))
            .toList();
    int longest = Math.min(depth, Limits.MAX_SIDE);
    return sizes.isEmpty() ? List.of(new Size(longest, Math.min(longest, depth / longest))) : sizes;
  }

  private static boolean dips(double[] costs, int width) {
    return costs[width] < 0.95 * Math.min(costs[width - 1], costs[width + 1]);
  }

  private double weigh(int width, double cost) {
    int rows = words.depth() / width;
    // Between widths that line up equally well, the squarer picture is the likelier.
    double oblong = Math.abs(Math.log((double) width / rows));
    return (cost + 0.1)
        * (rows < 4 ? ECHO : 1)
        * (1 + 0.05 * oblong * oblong)
        * (words.depth() % width == 0 ? 1 : RAGGED)
        * (width == perLine ? LINE_LENGTH : 1);
  }

  /** How much the words at the edges differ from those a row away. */
  private double cost(int width) {
    long sum = 0;
    for (int edge : edges) {
      int other = edge + width < words.depth() ? edge + width : Math.max(1, edge - width);
      sum += difference(edge, other) + difference(edge - 1, other - 1);
    }
    return (double) sum / Math.max(1, edges.length);
  }

  private int difference(int address, int other) {
    int a = (int) words.word(address);
    int b = (int) words.word(other);
    if (a == b || format == PixelFormat.INDEX) {
      return a == b ? 0 : 1;
    }
    Rgb444 one = format.decode(a, Rounding.TRUNCATE);
    return 1 + (int) Math.sqrt(one.distanceTo(format.decode(b, Rounding.TRUNCATE)));
  }
}
