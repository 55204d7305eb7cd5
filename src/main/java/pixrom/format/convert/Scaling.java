package pixrom.format.convert;

import java.util.Arrays;
import pixrom.format.Bitmap;
import pixrom.format.ImportLimits;
import pixrom.format.Size;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Rect;

/** Resizes pictures, and undoes their enlargement. */
public final class Scaling {
  private Scaling() {}

  /** The largest N for which the picture is made of N×N blocks of one colour. */
  public static int enlargement(Bitmap picture) {
    int factor = gcd(picture.width(), picture.height());
    for (Bitmap.Plane plane : picture.planes()) {
      for (int[] cel : plane.cels()) {
        for (int i = 1; i < cel.length && factor > 1; i++) {
          int x = i % picture.width();
          int y = i / picture.width();
          if (x > 0 && differ(picture, cel[i], cel[i - 1])) {
            factor = gcd(factor, x);
          }
          if (y > 0 && differ(picture, cel[i], cel[i - picture.width()])) {
            factor = gcd(factor, y);
          }
        }
      }
    }
    return factor;
  }

  /** Transparent pixels are alike, whatever colour hides in them. */
  private static boolean differ(Bitmap picture, int one, int other) {
    return one != other && Bitmap.isOpaque(picture.argb(one) | picture.argb(other));
  }

  private static int gcd(int a, int b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  static Bitmap unscale(Bitmap picture, int wanted, Feedback feedback) {
    int found = enlargement(picture);
    int factor = wanted == Shaping.DETECT ? found : wanted;
    Size size = new Size(picture.width(), picture.height());
    if (size.width() % factor != 0 || size.height() % factor != 0) {
      throw new InputException(
          "a " + size + " image is not enlarged " + factor + " times",
          found > 1 ? "It is enlarged " + found + " times." : "Resize it instead.");
    }
    Size small = new Size(size.width() / factor, size.height() / factor);
    if (factor == 1) {
      feedback.warn("The image is not a whole enlargement, so it keeps its size.");
    } else if (found % factor != 0) {
      feedback.warn(
          "The image is not made of plain blocks of that size. Of every "
              + Counts.of((long) factor * factor, "pixel")
              + ", the middle one was kept.");
    }
    return nearest(picture, small);
  }

  static Bitmap resize(Bitmap picture, Size size, boolean smooth, Feedback feedback) {
    ImportLimits.checkPicture(
        size.width(), size.height(), picture.frameCount(), picture.planes().size());
    Size old = new Size(picture.width(), picture.height());
    if (size.width() < old.width() || size.height() < old.height()) {
      feedback.warn(
          "Resizing from "
              + old
              + " to "
              + size
              + " turned "
              + Counts.of(old.area(), "pixel")
              + " into "
              + Counts.of(size.area(), "pixel")
              + ".");
    }
    return smooth
        ? picture.trueColor().mapCels(size.width(), size.height(), cel -> average(cel, old, size))
        : nearest(picture, size);
  }

  private static Bitmap nearest(Bitmap picture, Size size) {
    return picture.mapCels(
        size.width(),
        size.height(),
        cel -> {
          int[] result = new int[(int) size.area()];
          Arrays.setAll(
              result,
              i -> {
                int x = middle(i % size.width(), size.width(), picture.width());
                int y = middle(i / size.width(), size.height(), picture.height());
                return cel[y * picture.width() + x];
              });
          return result;
        });
  }

  private static int middle(int position, int newLength, int oldLength) {
    return (int) ((2L * position + 1) * oldLength / (2L * newLength));
  }

  private static int[] average(int[] cel, Size old, Size size) {
    int[] result = new int[(int) size.area()];
    for (int i = 0; i < result.length; i++) {
      int x = i % size.width();
      int y = i / size.width();
      int left = x * old.width() / size.width();
      int top = y * old.height() / size.height();
      int right = Math.max(left, (x + 1) * old.width() / size.width() - 1);
      int bottom = Math.max(top, (y + 1) * old.height() / size.height() - 1);
      result[i] = mean(cel, old.width(), Rect.spanning(left, top, right, bottom));
    }
    return result;
  }

  /** The mean of an area's opaque pixels, or transparent if they are fewer than half. */
  private static int mean(int[] cel, int stride, Rect area) {
    long[] sums = new long[3];
    long opaque = 0;
    for (int y = area.y(); y < area.bottom(); y++) {
      for (int x = area.x(); x < area.right(); x++) {
        int argb = cel[y * stride + x];
        if (Bitmap.isOpaque(argb)) {
          opaque++;
          sums[0] += argb >> 16 & 0xFF;
          sums[1] += argb >> 8 & 0xFF;
          sums[2] += argb & 0xFF;
        }
      }
    }
    if (2 * opaque < (long) area.width() * area.height()) {
      return 0;
    }
    int mean = 0xFF;
    for (long sum : sums) {
      mean = mean << 8 | (int) ((sum + opaque / 2) / opaque);
    }
    return mean;
  }
}
