package pixrom.format.convert;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pixrom.format.Size;
import pixrom.format.read.PixelRun;
import pixrom.model.Limits;

/** Finds the widths at which the rows of some pixels line up, and what speaks for each. */
final class WidthSearch {
  private static final int MOST_WHOLE = 8;
  private static final int MOST_RAGGED = 4;
  private static final int LEAST_OBLONG = 8;
  private static final int LEAST_FRAME_WIDTH = 6;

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
    costs = new double[widest + 3];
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
   * The sizes that are worth a closer look.
   *
   * @param unit the pixels of a word; if there are several, rows are whole words and use them all
   */
  List<Size> sizes(int unit) {
    List<Integer> whole = best(w -> total % w == 0 && w % unit == 0, MOST_WHOLE);
    List<Integer> ragged = best(w -> unit == 1 && total % w != 0 && dips(w), MOST_RAGGED);
    // Similar frames line up better than the rows within them do.
    List<Integer> parts =
        best(
            w ->
                w % unit == 0
                    && Stream.concat(whole.stream().limit(2), ragged.stream().limit(2))
                        .anyMatch(wide -> wide > w && wide % w == 0)
                    && dips(w),
            MOST_WHOLE);
    List<Integer> plain =
        best(
            w ->
                total % w == 0
                    && w % unit == 0
                    && (w == unit || w == perLine || w == total / w || isScreen(w, total)),
            MOST_WHOLE);
    return Stream.of(whole, ragged, parts, plain)
        .flatMap(List::stream)
        .distinct()
        .map(w -> new Size(w, height(w)))
        .toList();
  }

  /** Rows that do not fill a memory end where its padding starts, or else with a screen. */
  private int height(int width) {
    int rows = total / width;
    int drawn = (total - pixels.padding() + width - 1) / width;
    if (total % width == 0
        || pixels.count() < total
        || drawn < LEAST_FRAME_WIDTH
        || drawn + 2 >= rows) {
      return rows;
    }
    int screen = width * 3 / 4;
    return isScreen(width, width * screen) && drawn <= screen && screen <= rows ? screen : drawn;
  }

  private List<Integer> best(IntPredicate allowed, int count) {
    return IntStream.rangeClosed(2, widest)
        .filter(w -> total / w <= Limits.MAX_SIDE)
        .filter(allowed)
        .boxed()
        .sorted(Comparator.comparingDouble(w -> cost(w) * (1 + 0.05 * Math.pow(oblong(w), 2))))
        .limit(count)
        .toList();
  }

  /**
   * The true width, if what lines up at this one is frames and not rows: frames that follow each
   * other. Rows differ more the farther apart they are, and frames do not.
   */
  OptionalInt rowsOfFrames(int width, int unit) {
    if (total % width != 0 || width < LEAST_OBLONG * (total / width)) {
      return OptionalInt.empty();
    }
    double least = Math.max(0, drift(width)) + 0.03;
    return IntStream.rangeClosed(LEAST_FRAME_WIDTH, width / LEAST_FRAME_WIDTH)
        .filter(w -> w % unit == 0 && width % w == 0 && total / w <= Limits.MAX_SIDE)
        .filter(w -> dips(w) && cost(w) < 0.85 * cost(w + w / 2))
        .filter(w -> drift(w) > least)
        .boxed()
        .min(Comparator.comparingDouble(this::cost))
        .map(OptionalInt::of)
        .orElse(OptionalInt.empty());
  }

  /**
   * How much worse the next few rows line up than the next one, as a share of any two pixels'
   * misfit.
   */
  private double drift(int width) {
    double next = cost(width);
    double later =
        Math.min(pixels.misfit(2 * width, difference), pixels.misfit(3 * width, difference));
    return (later - next) / (pixels.misfit(total / 3 + width / 3 + 1, difference) + 0.1);
  }

  /** How strongly a size shows each sign. */
  Map<PictureSign, Double> signs(Size size, int unit) {
    int width = size.width();
    int height = size.height();
    boolean padded = pixels.padding() >= Math.max(width, total % width);
    Map<PictureSign, Double> signs = new EnumMap<>(PictureSign.class);
    signs.put(PictureSign.MISFIT, dip(width));
    signs.put(PictureSign.WIDE, Math.max(0, oblong(width)));
    signs.put(
        width == unit ? PictureSign.TALL_ROWS : PictureSign.TALL, Math.max(0, -oblong(width)));
    double echo =
        IntStream.rangeClosed(LEAST_FRAME_WIDTH, width / 3)
            .filter(w -> width % w == 0 && w % unit == 0 && dips(w))
            .mapToDouble(w -> Math.min(1, Math.log(cost(w + w / 2) / cost(w))))
            .max()
            .orElse(0);
    signs.put(PictureSign.ECHO, echo);
    signs.put(PictureSign.WIDE_ECHO, echo * Math.max(0, oblong(width)));
    Map.of(
            PictureSign.SLANTED,
            cost(width) > Math.min(cost(width - 1), cost(width + 1)),
            PictureSign.THIN,
            Math.min(width, height) < 5,
            PictureSign.SMALL,
            Math.min(width, height) < 8,
            padded ? PictureSign.PADDED : PictureSign.RAGGED,
            total % width != 0,
            PictureSign.SCREEN,
            isScreen(width, total),
            PictureSign.SQUARES,
            total % width == 0 && height % width == 0,
            PictureSign.WORD_A_ROW,
            width == unit,
            PictureSign.LINE_A_ROW,
            width == perLine)
        .forEach((sign, shown) -> signs.put(sign, shown ? 1.0 : 0));
    return signs;
  }

  /** Whether the rows make a VGA screen, or a half or a quarter of one. */
  static boolean isScreen(int width, int total) {
    return width % 160 == 0 && width <= 800 && 4L * total == 3L * width * width;
  }

  private double oblong(int width) {
    return Math.log((double) width / (total / width));
  }

  private double cost(int width) {
    if (costs[width] < 0) {
      costs[width] = pixels.misfit(width, difference) + 0.1;
    }
    return costs[width];
  }

  private boolean dips(int width) {
    return cost(width) < Math.min(cost(width - 1), cost(width + 1));
  }

  /** Below 0 if rows lie over each other better than slightly longer and shorter ones. */
  private double dip(int width) {
    return Math.log(cost(width) / Math.min(cost(Math.max(1, width - 2)), cost(width + 2)));
  }
}
