package pixrom.ui.monitor;

import java.util.Arrays;
import java.util.function.DoubleToIntFunction;
import pixrom.model.Rect;
import pixrom.ui.widget.InstrumentColors;
import pixrom.video.ScreenImage;

/**
 * How a part of the frame lies on a view: count (h, v) has its corner at display pixel (left + h ×
 * zoom, top + v × zoom).
 *
 * @param source the counts on show
 */
record FrameViewport(Rect source, int width, int height, double zoom, double left, double top) {

  /** Room for the line that tells a black picture from the backdrop. */
  private static final int RIM = 2;

  /** The source as large as fits, in the middle. From 2× up it keeps to whole, even pixels. */
  static FrameViewport fitting(Rect source, int width, int height) {
    double fit =
        Math.min(
            Math.max(1.0, width - 2 * RIM) / source.width(),
            Math.max(1.0, height - 2 * RIM) / source.height());
    return around(source, width, height, fit < 2 ? fit : Math.floor(fit), 0, 0);
  }

  /** The source at a zoom, with count (h, v) as near the middle as its edges allow. */
  static FrameViewport around(Rect source, int width, int height, double zoom, double h, double v) {
    return new FrameViewport(
        source,
        width,
        height,
        zoom,
        origin(source.x(), source.width(), width, zoom, h),
        origin(source.y(), source.height(), height, zoom, v));
  }

  private static double origin(int first, int counts, int room, double zoom, double middle) {
    double spare = room - counts * zoom;
    double start =
        spare >= 0 ? spare / 2 : Math.max(spare, Math.min(0, room / 2.0 - (middle - first) * zoom));
    return Math.floor(start) - first * zoom;
  }

  int hcountAt(double x) {
    return (int) Math.floor((x + 0.5 - left) / zoom);
  }

  int vcountAt(double y) {
    return (int) Math.floor((y + 0.5 - top) / zoom);
  }

  /** The display pixels of some counts; at least one. */
  Rect toView(Rect counts) {
    int x = (int) Math.round(left + counts.x() * zoom);
    int y = (int) Math.round(top + counts.y() * zoom);
    return new Rect(
        x,
        y,
        Math.max(1, (int) Math.round(left + counts.right() * zoom) - x),
        Math.max(1, (int) Math.round(top + counts.bottom() * zoom) - y));
  }

  /** The display pixels that the source covers. */
  Rect covered() {
    return toView(source).intersection(new Rect(0, 0, width, height));
  }

  /**
   * The view's pixels as ARGB. Shrinking takes the mean, so that thin lines fade but never vanish.
   */
  int[] render(ScreenImage image) {
    int[] pixels = new int[width * height];
    Arrays.fill(pixels, InstrumentColors.BACKDROP);
    Rect covered = covered();
    int[] columns =
        starts(covered.x(), covered.width(), this::hcountAt, source.x(), source.right());
    int[] rows = starts(covered.y(), covered.height(), this::vcountAt, source.y(), source.bottom());
    for (int y = 0; y < covered.height(); y++) {
      for (int x = 0; x < covered.width(); x++) {
        pixels[(covered.y() + y) * width + covered.x() + x] =
            zoom >= 1
                ? image.argb(columns[x], rows[y])
                : mean(image, columns[x], columns[x + 1], rows[y], rows[y + 1]);
      }
    }
    return pixels;
  }

  /** The first count that each display pixel shows, then the end of the last. */
  private int[] starts(int first, int pixels, DoubleToIntFunction countAt, int min, int end) {
    int[] starts = new int[pixels + 1];
    Arrays.setAll(
        starts,
        i ->
            Math.max(min, Math.min(end - 1, countAt.applyAsInt(first + i - (zoom < 1 ? 0.5 : 0)))));
    starts[pixels] = end;
    return starts;
  }

  private static int mean(ScreenImage image, int left, int right, int top, int bottom) {
    int red = 0;
    int green = 0;
    int blue = 0;
    int count = 0;
    for (int y = top; y < Math.max(bottom, top + 1); y++) {
      for (int x = left; x < Math.max(right, left + 1); x++) {
        int rgb = image.rgb(x, y);
        red += rgb >> 16;
        green += rgb >> 8 & 0xFF;
        blue += rgb & 0xFF;
        count++;
      }
    }
    return 0xFF000000 | red / count << 16 | green / count << 8 | blue / count;
  }
}
