package pixrom.format.read;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import pixrom.memory.MemoryImage;

/** A memory's bits, cut into pixels of one width. The first pixel of a word is its highest. */
public final class PixelRun {
  /** More pixels than these tell nothing new about a picture's width. */
  private static final int MOST = 1 << 22;

  private static final int SAMPLES = 1500;

  private final int bits;
  private final long total;
  private final int[] pixels;

  /** Places at which the pixel changes. Flat areas line up at any width, so they tell nothing. */
  private final int[] edges;

  /**
   * @param bits of a pixel: the low bits of a word, or else a divisor of the word's width
   * @param packed whether a word holds as many pixels as fit, and not one
   */
  public PixelRun(MemoryImage words, int bits, boolean packed) {
    this.bits = bits;
    int each = packed ? words.wordBits() / bits : 1;
    total = (long) words.depth() * each;
    int[] all = new int[(int) Math.min(MOST, total)];
    Arrays.setAll(all, i -> (int) words.field(i / each, (each - 1 - i % each) * bits, bits));
    pixels = all;
    int[] changes = IntStream.range(1, all.length).filter(i -> all[i] != all[i - 1]).toArray();
    int step = changes.length / SAMPLES | 1;
    edges =
        IntStream.range(0, (changes.length + step - 1) / step)
            .map(i -> changes[i * step])
            .toArray();
  }

  /** A pixel for each word. */
  public static PixelRun of(MemoryImage words) {
    return new PixelRun(words, Math.min(Integer.SIZE - 1, words.wordBits()), false);
  }

  public int bits() {
    return bits;
  }

  /** How many pixels the memory holds. */
  public long total() {
    return total;
  }

  /** How many of them are looked at. */
  public int count() {
    return pixels.length;
  }

  /** How many pixels at the end are the same as the last. */
  public int padding() {
    int same = 1;
    while (same < pixels.length && pixels[pixels.length - 1 - same] == pixels[pixels.length - 1]) {
      same++;
    }
    return same;
  }

  /** A pixel; before the first, it is the first again. */
  public int at(int index) {
    return pixels[Math.max(0, index)];
  }

  /** How much the pixels at the edges differ from those a row away. */
  public double misfit(int width, IntBinaryOperator difference) {
    long sum = 0;
    for (int edge : edges) {
      int other = edge + width < pixels.length ? edge + width : Math.max(1, edge - width);
      sum += difference.applyAsInt(pixels[edge], pixels[other]);
      sum += difference.applyAsInt(pixels[edge - 1], pixels[other - 1]);
    }
    return (double) sum / Math.max(1, edges.length);
  }

  /** The misfit when pixels are only told apart by the bits in which they differ. */
  public double misfit(int width) {
    return misfit(width, (one, other) -> one == other ? 0 : 2 + Integer.bitCount(one ^ other));
  }

  /**
   * Whether rows of this width lie over each other clearly better than slightly longer or shorter
   * ones.
   */
  public boolean linesUp(int width) {
    return width > 2
        && misfit(width) < 0.9 * Math.min(misfit(width - 2), misfit(width + 2))
        && misfit(width) <= Math.min(misfit(width - 1), misfit(width + 1));
  }
}
