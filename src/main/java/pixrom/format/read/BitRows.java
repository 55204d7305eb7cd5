package pixrom.format.read;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import pixrom.memory.MemoryImage;

/** Tells words that are the rows of a one-bit picture from words that are colours. */
public final class BitRows {
  /** Widths at which a word is far likelier a colour than a row of pixels. */
  private static final Set<Integer> COLORS = Set.of(1, 2, 3, 12, 24);

  /** Widths that are usual for both. */
  private static final Set<Integer> EITHER = Set.of(4, 6, 8, 9, 16);

  /** Fewer words than these are too few to judge by their looks. */
  private static final int FEW = 48;

  private static final int LEAST_PIXELS = 6;
  private static final int TALLEST_FRAME = 64;

  /** Glyphs repeat few rows, and so make nearly as cheap a picture of colours as of bits. */
  private static final double BENEFIT = 1.4;

  private BitRows() {}

  public static boolean mayBeRows(int bits) {
    return bits > 4 && !COLORS.contains(bits);
  }

  /** Whether a list of words that are written in binary is a drawing. */
  public static boolean areDrawn(MemoryImage words) {
    int bits = words.wordBits();
    return !COLORS.contains(bits)
        && (words.depth() <= 4 * bits || (!mayBeColor(bits) && looksDrawn(words)));
  }

  /** Whether a grid of words that are written in binary is a drawing in each of its rows. */
  public static boolean areFrames(MemoryImage words, int columns) {
    int bits = words.wordBits();
    if (COLORS.contains(bits) || (mayBeColor(bits) && columns > TALLEST_FRAME)) {
      return false;
    } else if ((!mayBeColor(bits) && bits > Byte.SIZE) || words.depth() < FEW) {
      return bits != 4 && bits != Byte.SIZE;
    }
    return cost(words) < BENEFIT * PictureCost.of(PixelRun.of(words), columns, List.of());
  }

  /**
   * How many bits each pixel in these rows seems to have. A drawing's bit is most like its
   * neighbour; the bit of a wider pixel is most like the same bit of the next pixel, which makes
   * stripes.
   */
  public static int pixelBits(MemoryImage words) {
    int bits = words.wordBits();
    if (bits < 2 * Byte.SIZE || FontShape.of(words).filter(FontShape::text).isPresent()) {
      return 1;
    }
    PixelRun pixels = new PixelRun(words, 1, true);
    int best = 1;
    long least = changes(pixels, bits, 1);
    for (int each : new int[] {2, 3, 4, 6, 8, 12}) {
      if (bits % each == 0 && bits >= LEAST_PIXELS * each && least >= FEW) {
        long changes = changes(pixels, bits, each) * bits / (bits - each);
        if (changes < 0.8 * least) {
          best = each;
          least = changes;
        }
      }
    }
    return best;
  }

  /** How many bits differ from the one that is some places before them in their word. */
  private static long changes(PixelRun pixels, int bits, int distance) {
    return IntStream.range(0, pixels.count())
        .filter(i -> i % bits >= distance && pixels.at(i) != pixels.at(i - distance))
        .count();
  }

  public static boolean mayBeColor(int bits) {
    return COLORS.contains(bits) || EITHER.contains(bits);
  }

  /** A program or a table of numbers is nearly noise when it is seen as a picture. */
  private static boolean looksDrawn(MemoryImage words) {
    PixelRun pixels = new PixelRun(words, 1, true);
    return cost(words) < 0.8 * pixels.count()
        && pixels.misfit(words.wordBits()) <= 1.2 * pixels.misfit(words.wordBits() + 1);
  }

  private static double cost(MemoryImage words) {
    return PictureCost.of(new PixelRun(words, 1, true), words.wordBits(), List.of());
  }
}
