package pixrom.video;

/**
 * How blanking is drawn in a picture of the whole frame. None of these is a 12-bit colour, so none
 * can be mistaken for something drawn.
 */
public enum Shade {
  PORCH(0x2B303A),
  HSYNC(0x1F4E79),
  VSYNC(0x6B4A16),
  BOTH_SYNCS(0x5A6470);

  private final int rgb;

  Shade(int rgb) {
    this.rgb = rgb;
  }

  static Shade of(boolean inHsync, boolean inVsync) {
    if (inHsync) {
      return inVsync ? BOTH_SYNCS : HSYNC;
    }
    return inVsync ? VSYNC : PORCH;
  }

  public int rgb() {
    return rgb;
  }
}
