package pixrom.format.convert;

import org.jspecify.annotations.Nullable;
import pixrom.format.Size;
import pixrom.memory.MemoryImage;
import pixrom.memory.PixelFormat;
import pixrom.model.Limits;
import pixrom.model.Palette;

/**
 * What the user says about words whose file does not explain them. What is null or 0 is worked out.
 *
 * @param size of one frame or glyph
 * @param palette the colours that indices stand for
 * @param leftHigh whether the left pixel of several in a word is in its highest bits
 * @param littleEndian whether a pixel that takes several bytes has its low byte first
 * @param stride pixels from the start of one row to the start of the next
 */
public record WordReading(
    @Nullable Size size,
    @Nullable PixelFormat pixels,
    @Nullable Palette palette,
    @Nullable Boolean leftHigh,
    boolean littleEndian,
    int stride) {
  public static final WordReading UNSAID = new WordReading(null, null, null, null, false, 0);

  public WordReading {
    Limits.checkRange("the stride", stride, 0, MemoryImage.MAX_WORD_BITS);
    if (palette != null && pixels == null) {
      pixels = PixelFormat.INDEX;
    }
  }

  boolean saysNothing() {
    return size == null && pixels == null && leftHigh == null && stride == 0;
  }
}
