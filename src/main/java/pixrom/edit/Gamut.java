package pixrom.edit;

import java.util.List;
import pixrom.model.Rgb444;

/** The colours that a narrower port can show, each as the 12-bit colour that exports to it. */
public enum Gamut {
  RGB444(4, 4, 4),
  RGB332(3, 3, 2),
  RGB111(1, 1, 1);

  private final int redBits;
  private final int greenBits;
  private final int blueBits;

  Gamut(int redBits, int greenBits, int blueBits) {
    this.redBits = redBits;
    this.greenBits = greenBits;
    this.blueBits = blueBits;
  }

  /** The nearest colour of this gamut. */
  public Rgb444 snap(Rgb444 color) {
    return Rgb444.of(
        snap(color.red(), redBits), snap(color.green(), greenBits), snap(color.blue(), blueBits));
  }

  private static int snap(int channel, int bits) {
    double step = step(bits);
    return (int) Math.round(Math.round(channel / step) * step);
  }

  /** The distance, out of 15, between neighbouring levels of channel 0 (red), 1 or 2. */
  public double stepOf(int channel) {
    return step(List.of(redBits, greenBits, blueBits).get(channel));
  }

  private static double step(int bits) {
    return 15.0 / ((1 << bits) - 1);
  }
}
