package pixrom.video;

/**
 * The state of a VGA connector's pins, packed in an int: 8 bits a channel, red highest, then flags.
 */
public final class Pins {
  public static final int RGB = 0xFFFFFF;

  /** Set while the hsync pin is high, whether or not that is its pulse. */
  public static final int HSYNC = 1 << 24;

  /** Set while the vsync pin is high. */
  public static final int VSYNC = 1 << 25;

  /** Set while a simulator gives some colour pin no value, such as X, U or Z. */
  public static final int UNDEFINED_COLOR = 1 << 26;

  /** Set while a simulator gives a sync pin no value. */
  public static final int UNDEFINED_SYNC = 1 << 27;

  private Pins() {}

  public static int of(boolean hsync, boolean vsync, int rgb) {
    return (hsync ? HSYNC : 0) | (vsync ? VSYNC : 0) | rgb & RGB;
  }

  /** A channel of 1 to 8 bits as 8, by repeating its bits, so that all ones is full brightness. */
  public static int widen(int value, int bits) {
    int wide = 0;
    for (int shift = 8 - bits; shift > -bits; shift -= bits) {
      wide |= shift >= 0 ? value << shift : value >> -shift;
    }
    return wide;
  }
}
