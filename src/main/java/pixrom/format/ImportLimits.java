package pixrom.format;

import java.util.Locale;
import pixrom.model.InputException;
import pixrom.model.Limits;

/** How much an import will take on. Call these checks before allocating. */
public final class ImportLimits {
  public static final int MAX_FILE_BYTES = 512 << 20;

  /** What a gzipped file may unpack to. */
  public static final int MAX_UNPACKED_BYTES = 32 << 20;

  /** An image may be larger than a sprite, since it can be sliced or resized on the way in. */
  public static final int MAX_PICTURE_SIDE = 16384;

  /** Width × height × frames × layers. */
  public static final long MAX_PICTURE_PIXELS = 1L << 25;

  public static final int MAX_GLYPHS = 1 << 17;

  /** How deep brackets may nest in source code. */
  public static final int MAX_NESTING = 64;

  private ImportLimits() {}

  /** Refuses an image that would be empty or too large. */
  public static void checkPicture(long width, long height, long frames, long layers) {
    Limits.checkRange("an image's width", width, 1, MAX_PICTURE_SIDE);
    Limits.checkRange("an image's height", height, 1, MAX_PICTURE_SIDE);
    Limits.checkSprite(1, 1, frames, layers);
    long pixels = width * height * frames * layers;
    if (pixels > MAX_PICTURE_PIXELS) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "the image has %,d pixels over all frames and layers, and the limit is %,d",
              pixels,
              MAX_PICTURE_PIXELS),
          "Make it smaller in an image editor first.");
    }
  }
}
