package pixrom.model;

import java.util.Locale;

/** How much a project can hold. Call these checks before allocating. */
public final class Limits {
  public static final int MAX_SIDE = 4096;
  public static final int MAX_FRAMES = 256;
  public static final int MAX_LAYERS = 64;
  public static final int MAX_TAGS = 256;
  public static final int MAX_SWAPS = 63;

  /**
   * The most that {@link #cells} may come to, summed over a project's sprites, tilesets and maps.
   */
  public static final long MAX_CELLS = 1L << 26;

  /** Every 12-bit colour and a transparent entry, with room for repeats. */
  public static final int MAX_COLORS = 8192;

  public static final int MAX_GLYPH_SIDE = 32;
  public static final int MAX_SCREEN_SIDE = 256;
  public static final int MAX_MAP_SIDE = 1024;

  /** What a {@link MapCell} can number. */
  public static final int MAX_TILES = 8191;

  public static final int MAX_FLAGS = 16;
  public static final int MAX_ITEMS = 1024;
  public static final int MAX_THINGS = 1024;
  public static final int MAX_SCALE = 64;

  /** The longest that one frame of an animation lasts, in video frames. */
  public static final int MAX_DURATION = 65535;

  /** How far from the picture's corner a thing may be placed, and how large a rectangle may be. */
  public static final int MAX_POSITION = 16384;

  private Limits() {}

  /** Refuses a sprite that would be empty or too large. */
  public static void checkSprite(long width, long height, long frames, long layers) {
    if (width < 1 || height < 1 || width > MAX_SIDE || height > MAX_SIDE) {
      throw new InputException(
          "a sprite cannot be " + width + "x" + height + " pixels",
          "Keep each side between 1 and " + MAX_SIDE + ".");
    }
    checkRange("the number of frames", frames, 1, MAX_FRAMES);
    checkRange("the number of layers", layers, 1, MAX_LAYERS);
    checkCells(cells(width, height, frames, layers));
  }

  /** Width × height × frames × layers, each side rounded up to 16 as it is in memory. */
  public static long cells(long width, long height, long frames, long layers) {
    return (width + 15 & -16) * (height + 15 & -16) * frames * layers;
  }

  /** Refuses a total of width × height × frames × layers that is too large. */
  public static void checkCells(long cells) {
    if (cells > MAX_CELLS) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "that makes %,d pixels over all frames and layers, and a project holds %,d",
              cells,
              MAX_CELLS),
          "Use a smaller size, or fewer frames or layers.");
    }
  }

  /** Refuses a number outside {@code min..max}, naming it as {@code what}. */
  public static void checkRange(String what, long value, long min, long max) {
    if (value < min || value > max) {
      throw new InputException(
          what + " cannot be " + value, "Keep it between " + min + " and " + max + ".");
    }
  }
}
