package pixrom.format.convert;

import pixrom.format.Bitmap;
import pixrom.memory.Layout;
import pixrom.memory.Memory;
import pixrom.memory.MemoryImage;
import pixrom.memory.PixelCoding;
import pixrom.memory.PixelFormat;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Mention;
import pixrom.model.Parameter;
import pixrom.model.Rounding;

/** Takes an image straight to words, without the rounding to 12 bits that a sprite has. */
public final class FullDepth {
  private FullDepth() {}

  /**
   * The words of an image's sprite again, with as many of the image's own bits as they can hold.
   *
   * @param rounded the sprite's words, in rgb565 or rgb888
   */
  public static Memory of(Bitmap image, ImportSettings settings, Memory rounded) {
    Coloring coloring = settings.coloring();
    PixelCoding coding = rounded.coding().filter(each -> each.format().bits() > 12).orElse(null);
    if (coding == null
        || !settings.keepsOneSprite()
        || coloring.colors() > 0
        || coloring.palette() != null
        || coloring.dither() != Dither.NONE) {
      throw new InputException(
          Parameter.KEEP_DEPTH
              + " is for one image whose colours stay as they are, in words of more than 12 bits",
          "Give "
              + new Mention("pixels", "rgb888")
              + " or rgb565 and no option that changes colours, or leave it out.");
    }
    Bitmap picture = BitmapConversion.shaped(image, settings, Feedback.NONE);
    Layout layout = rounded.layout().orElseThrow();
    MemoryImage.Builder words = MemoryImage.builder(layout.wordBits(), layout.depth());
    for (int frame = 0; frame < picture.frameCount(); frame++) {
      int[] pixels = picture.flatten(frame);
      for (int i = 0; i < pixels.length; i++) {
        layout.store(
            words,
            frame,
            i % picture.width(),
            i / picture.width(),
            code(picture.argb(pixels[i]), coding, coloring.rounding()));
      }
    }
    return new Memory(rounded.name(), words.build(), rounded.layout());
  }

  private static int code(int argb, PixelCoding coding, Rounding rounding) {
    if (!Bitmap.isOpaque(argb)) {
      return coding.key().orElse(0);
    }
    int color =
        coding.format() == PixelFormat.RGB888
            ? argb & 0xFFFFFF
            : channel(argb >> 16, 5, rounding) << 11
                | channel(argb >> 8, 6, rounding) << 5
                | channel(argb, 5, rounding);
    return coding.mask() ? color | 1 << coding.colorBits() : color;
  }

  private static int channel(int value, int bits, Rounding rounding) {
    return rounding == Rounding.TRUNCATE
        ? (value & 0xFF) >> Byte.SIZE - bits
        : ((value & 0xFF) * ((1 << bits) - 1) + 127) / 0xFF;
  }
}
