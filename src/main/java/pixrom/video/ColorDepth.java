package pixrom.video;

import pixrom.model.Limits;
import pixrom.model.Rgb444;

/**
 * How many pins a board has for each channel. With fewer than four, a colour's low bits are lost.
 */
public record ColorDepth(int red, int green, int blue) {
  /** Enough for every colour that can be drawn. */
  public static final ColorDepth FULL = of(4);

  public ColorDepth {
    for (int bits : new int[] {red, green, blue}) {
      Limits.checkRange("the bits of a colour channel", bits, 1, 8);
    }
  }

  public static ColorDepth of(int bitsPerChannel) {
    return new ColorDepth(bitsPerChannel, bitsPerChannel, bitsPerChannel);
  }

  /** This depth without the pins that a 12-bit colour has no use for. It shows the same colours. */
  public ColorDepth used() {
    return new ColorDepth(Math.min(4, red), Math.min(4, green), Math.min(4, blue));
  }

  /** The 24-bit colour that a monitor on such a board shows. */
  public int shown(Rgb444 color) {
    return shown(color.red(), red) << 16
        | shown(color.green(), green) << 8
        | shown(color.blue(), blue);
  }

  private static int shown(int channel, int bits) {
    return Pins.widen(Pins.widen(channel, 4) >> (8 - bits), bits);
  }
}
