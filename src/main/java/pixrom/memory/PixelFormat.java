package pixrom.memory;

import java.util.Locale;
import pixrom.model.Rgb444;
import pixrom.model.Rounding;

/** How a 12-bit colour becomes bits. Wider channels repeat its bits; narrower ones keep the top. */
public enum PixelFormat {
  RGB444(4, 4, 4),
  RGB332(3, 3, 2),
  RGB565(5, 6, 5),
  RGB888(8, 8, 8),
  RGB222(2, 2, 2),
  RGB111(1, 1, 1),
  BGR444(4, 4, 4),
  /** One bit: 1 for a colour that is at least half as bright as white. */
  MONO(0, 1, 0),
  /** A position in a palette. It has no colours of its own: see {@link PixelCoding}. */
  INDEX(0, 0, 0);

  private final int red;
  private final int green;
  private final int blue;

  PixelFormat(int red, int green, int blue) {
    this.red = red;
    this.green = green;
    this.blue = blue;
  }

  /** The name used on the command line and in headers. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What a form calls it. */
  public String title() {
    return switch (this) {
      case INDEX -> "Indexed, with a palette";
      case MONO -> "1-bit black and white";
      default -> bits() + "-bit " + name();
    };
  }

  /** Bits a pixel; 0 for {@link #INDEX}, whose width depends on the palette. */
  public int bits() {
    return red + green + blue;
  }

  public int encode(Rgb444 color) {
    return switch (this) {
      case INDEX -> throw new IllegalStateException("an index needs a palette");
      case MONO -> 299 * color.red() + 587 * color.green() + 114 * color.blue() >= 7500 ? 1 : 0;
      case BGR444 -> color.blue() << 8 | color.green() << 4 | color.red();
      default ->
          narrow(color.red(), red) << (green + blue)
              | narrow(color.green(), green) << blue
              | narrow(color.blue(), blue);
    };
  }

  /** The colour of a pixel's bits. Rounding matters only where a channel has more than four. */
  public Rgb444 decode(int code, Rounding rounding) {
    return switch (this) {
      case INDEX -> throw new IllegalStateException("an index needs a palette");
      case MONO -> (code & 1) == 0 ? Rgb444.BLACK : Rgb444.WHITE;
      case BGR444 -> Rgb444.of(code & 0xF, code >> 4 & 0xF, code >> 8 & 0xF);
      default ->
          Rgb444.of(
              rounding.channel(toByte(code >> (green + blue), red)),
              rounding.channel(toByte(code >> blue, green)),
              rounding.channel(toByte(code, blue)));
    };
  }

  /** What a colour looks like after being stored in this format. */
  public Rgb444 shown(Rgb444 color) {
    return this == INDEX ? color : decode(encode(color), Rounding.NEAREST);
  }

  /** Which bits hold what, for a header. */
  String describe() {
    return switch (this) {
      case INDEX -> "these are palette indices, not colours";
      case MONO -> "1 is white, 0 is black";
      case BGR444 -> "blue in bits 11-8, green in bits 7-4, red in bits 3-0";
      default ->
          "red in "
              + span(green + blue, red)
              + ", green in "
              + span(blue, green)
              + ", blue in "
              + span(0, blue);
    };
  }

  private static String span(int low, int count) {
    return count == 1 ? "bit " + low : "bits " + (low + count - 1) + "-" + low;
  }

  private static int narrow(int channel, int bits) {
    return channel * 0x11 >> (8 - bits);
  }

  private static int toByte(int value, int bits) {
    int repeated = (value & ((1 << bits) - 1)) << (8 - bits);
    for (int filled = bits; filled < 8; filled *= 2) {
      repeated |= repeated >> filled;
    }
    return repeated;
  }
}
