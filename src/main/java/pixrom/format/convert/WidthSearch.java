package pixrom.format.convert;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import pixrom.format.Size;
import pixrom.format.read.PixelRun;
import pixrom.model.Limits;

/** Finds the widths at which the rows of some pixels line up best. */
final class WidthSearch {
  /** How much worse a width counts when its rows do not use up the words. */
  private static final double RAGGED = 1.3;

  /** How much worse a multiple of a good width counts: similar frames line up too. */
  private static final double ECHO = 2;

  /** How much better a width counts when the file's lines have it. */
  private static final double LINE_LENGTH = 0.3;

  /** How much better a width counts when the words make whole screens of it. */
  private static final double SCREEN = 0.6;

  private final PixelRun pixels;
  private final int total;
  private final int perLine;
  private final int widest;
  private final double[] costs;
  private final IntBinaryOperator difference;

  /**
   * @param channels the widths of a colour's channels, highest first; empty for indices
   * @param perLine the pixels on each line of the file; 0 if that varies
   */
  WidthSearch(PixelRun pixels, List<Integer> channels, int perLine) {
    this.pixels = pixels;
    this.perLine = perLine;
    total = (int) Math.min(Integer.MAX_VALUE, pixels.total());
    widest = Math.min(Limits.MAX_SIDE, total / 2);
    int[] widths = channels.stream().mapToInt(width -> width).toArray();
    difference = (one, other) -> one == other ? 0 : 1 + distance(one, other, widths);
    costs = new double[widest + 2];
    Arrays.fill(costs, -1);
  }

  private static int distance(int one, int other, int[] widths) {
    int sum = 0;
    int low = 0;
    for (int n = widths.length - 1; n >= 0; n--) {
      int mask = (1 << widths[n]) - 1;
      sum += Math.abs((one >> low & mask) - (other >> low & mask)) << 4 >> widths[n];
      low += widths[n];
    }
    return sum;
  }

  /**
   * The likeliest sizes, best first.
   *
   * @param unit the pixels of a word; if there are several, rows are whole words and use them all
   */
  List<Size> best(int count, int unit) {
    BitSet echoes = new BitSet();
    for (int w = 4; 2 * w <= widest; w++) {
      if (total % w == 0 && w % unit == 0 && dips(w) && cost(w) < cost(2 * w)) {
        for (int multiple = 2 * w; multiple <= widest; multiple += w) {
          echoes.set(multiple);
        }
      }
    }
    return IntStream.rangeClosed(2, widest)
        .filter(w -> total / w <= Limits.MAX_SIDE && w % unit == 0)
        .filter(w -> total % w == 0 || (unit == 1 && dips(w)))
        .boxed()
        .sorted(Comparator.comparingDouble(w -> weigh(w) * (echoes.get(w) ? ECHO : 1)))
        .limit(count)
        .map(w -> new Size(w, total / w))
        .toList();
  }

  /** Whether a size is that of a VGA screen, or a half or a quarter of one. */
  static boolean isScreen(Size size) {
    return size.width() % 160 == 0 && size.width() <= 800 && 4 * size.height() == 3 * size.width();
  }

  private double cost(int width) {
    if (costs[width] < 0) {
      costs[width] = pixels.misfit(width, difference);
    }
    return costs[width];
  }

  private boolean dips(int width) {
    return cost(width) < 0.95 * Math.min(cost(width - 1), cost(width + 1));
  }

  private double weigh(int width) {
    int rows = total / width;
    // Between widths that line up equally well, the squarer picture is the likelier.
    double oblong = Math.abs(Math.log((double) width / rows));
    return (cost(width) + 0.1)
        * (Math.min(width, rows) < 4 ? ECHO : 1)
        * (1 + 0.05 * oblong * oblong)
        * (total % width == 0 ? 1 : RAGGED)
        * (total % width == 0 && isScreen(new Size(width, rows)) ? SCREEN : 1)
        * (width == perLine ? LINE_LENGTH : 1);
  }
}
