package pixrom.sim.diagnosis;

import java.util.List;
import java.util.function.IntBinaryOperator;
import pixrom.model.Rect;
import pixrom.video.Pins;
import pixrom.video.VideoFrame;

/** A design's frame, for comparing with 12-bit colours, allowing for how many pins it has. */
final class Screen {
  /** A pixel of an expected picture that anything matches. */
  static final int ANY = -1;

  private final VideoFrame frame;
  private final Rect area;

  /** For each channel and each level on its pins, a bit for each 4-bit value that it stands for. */
  private final int[][] meanings = new int[3][256];

  /**
   * @param channelBits the design's pins for red, green and blue
   */
  Screen(VideoFrame frame, List<Integer> channelBits) {
    this.frame = frame;
    this.area = frame.pictureArea();
    for (int channel = 0; channel < meanings.length; channel++) {
      for (int level = 0; level < 256; level++) {
        meanings[channel][level] = meanings(level, channelBits.get(channel));
      }
    }
  }

  /** Designs and scripts drop low bits or round them, and either is right. */
  private static int meanings(int level, int pins) {
    int bits = pins == 0 ? 4 : Math.min(4, pins);
    int most = (1 << bits) - 1;
    int values = 0;
    for (int value = 0; value < 16; value++) {
      boolean cut = value >> 4 - bits == level >> 8 - bits;
      boolean rounded = Math.round(value * most / 15.0) == Math.round(level * most / 255.0);
      values |= cut || rounded ? 1 << value : 0;
    }
    return values;
  }

  Rect bounds() {
    return new Rect(0, 0, area.width(), area.height());
  }

  /** The pins at a pixel of the picture, or of the blanking around it. */
  int pinsAt(int x, int y) {
    int column = area.x() + x;
    int row = area.y() + y;
    return column >= 0 && column < frame.width() && row >= 0 && row < frame.height()
        ? frame.pinsAt(column, row)
        : 0;
  }

  /** Whether a pixel shows a 24-bit colour. One without a value is a fault of another kind. */
  boolean shows(int x, int y, int rgb) {
    int pins = pinsAt(x, y);
    return rgb == ANY
        || (pins & Pins.RGB) == rgb
        || (pins & Pins.UNDEFINED_COLOR) != 0
        || (meanings[0][pins >> 16 & 0xFF] >> (rgb >> 20)
                & meanings[1][pins >> 8 & 0xFF] >> (rgb >> 12 & 0xF)
                & meanings[2][pins & 0xFF] >> (rgb >> 4 & 0xF)
                & 1)
            != 0;
  }

  /** Where the colour starts, blanking included, counted from the picture's corner. */
  Shift litCorner() {
    Rect lit = frame.litArea();
    return lit.isEmpty() ? Shift.NONE : new Shift(lit.x() - area.x(), lit.y() - area.y());
  }

  /** Whether each pixel of an area shows what a picture has there, once the picture is shifted. */
  boolean showsAll(IntBinaryOperator picture, Rect part, Shift shift) {
    for (int y = part.y(); y < part.bottom(); y++) {
      for (int x = part.x(); x < part.right(); x++) {
        if (!shows(x + shift.dx(), y + shift.dy(), picture.applyAsInt(x, y))) {
          return false;
        }
      }
    }
    return true;
  }
}
