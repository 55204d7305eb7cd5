package pixrom.ui.widget;

import java.util.Arrays;
import pixrom.model.Rect;

/**
 * A view's pixels on the actual display, as ARGB, row by row. Colours are opaque, or 0 to show what
 * is behind.
 */
public final class Surface {
  private static final int CHECKER_LIGHT = 0xFFB4B8BE;
  private static final int CHECKER_DARK = 0xFFA4A8AF;

  private final int[] pixels;
  private final int width;
  private final int height;

  Surface(int width, int height) {
    this.width = width;
    this.height = height;
    pixels = new int[width * height];
  }

  /** The pattern that stands for "no colour", by the column and row of its squares. */
  public static int checker(int column, int row) {
    return ((column ^ row) & 1) == 0 ? CHECKER_LIGHT : CHECKER_DARK;
  }

  /** Mixes {@code amount} 256ths of one colour into another. */
  public static int blend(int below, int above, int amount) {
    int redBlue =
        (below & 0xFF00FF) * (256 - amount) + (above & 0xFF00FF) * amount >>> 8 & 0xFF00FF;
    int green = (below & 0xFF00) * (256 - amount) + (above & 0xFF00) * amount >>> 8 & 0xFF00;
    return 0xFF000000 | redBlue | green;
  }

  /** Black or white, whichever stands out on a colour. */
  public static int contrast(int argb) {
    int brightness = 3 * (argb >> 16 & 0xFF) + 6 * (argb >> 8 & 0xFF) + (argb & 0xFF);
    return brightness > 1280 ? 0xFF000000 : 0xFFFFFFFF;
  }

  /** The pixels themselves, for painters that must be fast. */
  public int[] pixels() {
    return pixels;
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

  /** Fills the part of an area that is on the surface. */
  public void fill(Rect area, int argb) {
    Rect inside = area.intersection(bounds());
    for (int y = inside.y(); y < inside.bottom(); y++) {
      Arrays.fill(pixels, y * width + inside.x(), y * width + inside.right(), argb);
    }
  }

  /** Draws a border just inside an area. */
  public void frame(Rect area, int thickness, int argb) {
    fill(new Rect(area.x(), area.y(), area.width(), thickness), argb);
    fill(new Rect(area.x(), area.bottom() - thickness, area.width(), thickness), argb);
    fill(new Rect(area.x(), area.y(), thickness, area.height()), argb);
    fill(new Rect(area.right() - thickness, area.y(), thickness, area.height()), argb);
  }
}
