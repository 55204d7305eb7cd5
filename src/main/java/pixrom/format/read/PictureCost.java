package pixrom.format.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Measures how much some pixels look like a picture: by the bits that they take when each is
 * foretold from its neighbours. Any two readings of the same words can be compared so, whatever
 * their widths and pixel formats, since both account for the same data.
 */
public final class PictureCost {
  private static final int SAMPLED_PIXELS = 40_000;
  private static final int BAND_ROWS = 8;
  private static final int OUTCOMES = 3;

  private final int bits;
  private final List<Integer> channels;

  /**
   * For each pattern of equal neighbours: how often a pixel was as the left, the upper, neither.
   */
  private final int[][] outcomes = new int[16][OUTCOMES];

  private final Map<Integer, Integer> values = new HashMap<>();
  private final int[] steps = new int[Integer.SIZE + 1];
  private int surprises;
  private double foretold;
  private double byValue;
  private double byStep;

  private PictureCost(int bits, List<Integer> channels) {
    this.bits = bits;
    this.channels = channels;
  }

  /**
   * The bits that all the pixels take.
   *
   * @param channels the widths of a colour's channels, highest first; empty for indices
   */
  public static double of(PixelRun pixels, int width, List<Integer> channels) {
    PictureCost cost = new PictureCost(pixels.bits(), channels);
    int count = pixels.count();
    long band = (long) BAND_ROWS * width;
    long step = band * Math.max(1, count / SAMPLED_PIXELS);
    int seen = 0;
    for (long start = 0; start < count; start += step) {
      for (int i = (int) start; i < Math.min(count, start + band); i++, seen++) {
        cost.see(pixels, i, width);
      }
    }
    double fresh = channels.isEmpty() ? cost.byValue : Math.min(cost.byValue, cost.byStep);
    return (cost.foretold + fresh) * count / seen;
  }

  private void see(PixelRun pixels, int i, int width) {
    int pixel = pixels.at(i);
    int left = pixels.at(i - 1);
    int up = pixels.at(i - width);
    int corner = pixels.at(i - width - 1);
    int pattern =
        bit(left == up)
            | bit(up == corner) << 1
            | bit(left == corner) << 2
            | bit(up == pixels.at(i - width + 1)) << 3;
    int[] counts = outcomes[pattern];
    int outcome = pixel == left ? 0 : pixel == up ? 1 : 2;
    foretold += cost(counts[outcome] + 0.3, counts[0] + counts[1] + counts[2] + 0.3 * OUTCOMES);
    counts[outcome]++;
    if (outcome == 2 && bits > 1) {
      surprise(pixel, left, up);
    }
  }

  /** A drawing repeats a few colours; a photograph's differ a little from their neighbours. */
  private void surprise(int pixel, int left, int up) {
    int known = values.size() + 1;
    int uses = values.merge(pixel, 1, Integer::sum) - 1;
    byValue += cost(uses > 0 ? uses : known, surprises + known) + (uses > 0 ? 0 : bits);
    int low = bits;
    for (int width : channels) {
      low -= width;
      int mask = (1 << width) - 1;
      int expected = ((left >> low & mask) + (up >> low & mask)) / 2;
      int size =
          Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs((pixel >> low & mask) - expected));
      byStep += cost(steps[size]++ + 1.0, (surprises + 1.0) * channels.size() + width) + size;
    }
    surprises++;
  }

  private static int bit(boolean condition) {
    return condition ? 1 : 0;
  }

  private static double cost(double times, double total) {
    return Math.log(total / times) / Math.log(2);
  }
}
