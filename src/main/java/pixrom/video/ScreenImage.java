package pixrom.video;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;
import pixrom.model.Rect;

/** An immutable, opaque image with 8 bits a channel. */
public final class ScreenImage implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int OPAQUE = 0xFF000000;

  private final int width;
  private final int height;
  private final int[] argb;

  private ScreenImage(int width, int height, int[] argb) {
    this.width = width;
    this.height = height;
    this.argb = argb;
  }

  /** A picture whose pixel (x, y) is the low 24 bits of {@code rgb.applyAsInt(x, y)}. */
  public static ScreenImage of(int width, int height, IntBinaryOperator rgb) {
    int[] argb = new int[width * height];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        argb[y * width + x] = OPAQUE | rgb.applyAsInt(x, y);
      }
    }
    return new ScreenImage(width, height, argb);
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public Rect bounds() {
    return new Rect(0, 0, width, height);
  }

  /** A pixel as 24-bit RGB. */
  public int rgb(int x, int y) {
    return argb(x, y) & Pins.RGB;
  }

  /** A pixel as opaque 32-bit ARGB. */
  public int argb(int x, int y) {
    return argb[y * width + x];
  }

  /** The smallest rectangle that holds every pixel in which the two pictures differ. */
  public Rect changedFrom(ScreenImage before) {
    if (width != before.width || height != before.height) {
      return bounds();
    }
    Rect changed = Rect.EMPTY;
    for (int y = 0, row = 0; y < height; y++, row += width) {
      int left = Arrays.mismatch(argb, row, row + width, before.argb, row, row + width);
      if (left >= 0) {
        int right = width - 1;
        while (argb[row + right] == before.argb[row + right]) {
          right--;
        }
        changed = changed.union(Rect.spanning(left, y, right, y));
      }
    }
    return changed;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ScreenImage picture
        && width == picture.width
        && Arrays.equals(argb, picture.argb);
  }

  @Override
  public int hashCode() {
    return 31 * width + Arrays.hashCode(argb);
  }

  @Override
  public String toString() {
    return "ScreenImage " + width + "x" + height + " #" + Integer.toHexString(hashCode());
  }
}
