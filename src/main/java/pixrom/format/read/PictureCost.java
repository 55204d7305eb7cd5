package pixrom.format.read;

import java.util.Arrays;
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

  /** Every width is tried on the same stretches, so that their costs differ only by the width. */
  private static final int STRETCH = 251;

  /** How many pixels' worth of trust the habits of all pictures get before this one's are known. */
  private static final double TRUST = 4;

  private final int bits;
  private final List<Integer> channels;

  /**
   * For each pattern of equal neighbours: how often a pixel was as the left, the upper, neither.
   */
  private final double[][] outcomes = new double[32][];

  private final Map<Integer, Integer> values = new HashMap<>();
  private final int[] steps = new int[Integer.SIZE + 1];
  private int surprises;
  private double foretold;
  private double byValue;
  private double byStep;

  private PictureCost(int bits, List<Integer> channels) {
    this.bits = bits;
    this.channels = channels;
    Arrays.setAll(outcomes, this::habits);
  }

  /** Flat areas and straight edges go on. A picture of few pixels has no time to teach that. */
  private double[] habits(int pattern) {
    double other = bits > 1 ? 0.2 : 0;
    double[] odds;
    if ((pattern & 1) != 0) {
      double same = (pattern & 8) != 0 ? 0.93 : 0.65;
      odds = new double[] {same, 0, 1 - same};
    } else {
      double left = (pattern & 2) != 0 ? 0.75 : (pattern & 4) != 0 ? 0.25 : 0.5;
      odds = new double[] {left * (1 - other), (1 - left) * (1 - other), other};
    }
    return Arrays.stream(odds).map(each -> each * TRUST).toArray();
  }

  /**
   * The bits that all the pixels take.
   *
   * @param channels the widths of a colour's channels, highest first; empty for indices
   */
  public static double of(PixelRun pixels, int width, List<Integer> channels) {
    PictureCost cost = new PictureCost(pixels.bits(), channels);
    int count = pixels.count();
    long step = Math.max(STRETCH, (long) STRETCH * count / SAMPLED_PIXELS);
    int seen = 0;
    for (long start = 0; start < count; start += step) {
      for (int i = (int) start; i < Math.min(count, start + STRETCH); i++, seen++) {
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
            | bit(up == pixels.at(i - width + 1)) << 3
            | bit(up == pixels.at(i - 2 * width)) << 4;
    double[] counts = outcomes[pattern];
    int outcome = pixel == left ? 0 : pixel == up ? 1 : 2;
    foretold += cost(counts[outcome], counts[0] + counts[1] + counts[2]);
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
