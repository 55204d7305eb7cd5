package pixrom.format;

import java.util.Locale;
import pixrom.memory.MemoryImage;
import pixrom.model.InputException;
import pixrom.model.Limits;

/** How much an import will take on. Call these checks before allocating. */
public final class ImportLimits {
  public static final int MAX_FILE_BYTES = 512 << 20;

  /** What a gzipped file, or a memory given by ranges and runs, may unpack to. */
  public static final int MAX_UNPACKED_BYTES = 32 << 20;

  /** An image may be larger than a sprite, since it can be sliced or resized on the way in. */
  public static final int MAX_PICTURE_SIDE = 16384;

  /** Width × height × frames × layers. */
  public static final long MAX_PICTURE_PIXELS = 1L << 25;

  public static final int MAX_GLYPHS = 1 << 17;

  /** How deep brackets may nest in source code. */
  public static final int MAX_NESTING = 64;

  private ImportLimits() {}

  /** Refuses a memory that is too large, or far larger than the text that claims to hold it. */
  public static void checkMemory(long wordBits, long depth, long textLength) {
    MemoryImage.checkSize(wordBits, depth);
    if (wordBits * depth / 8 > Math.max(MAX_UNPACKED_BYTES, textLength)) {
      throw new InputException(
          depth
              + " words of "
              + wordBits
              + " bits are over the limit of "
              + (MAX_UNPACKED_BYTES >> 20)
              + " MB for a memory that is not written out",
          "Check its depth and addresses.");
    }
  }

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
