package pixrom.format.read.source;

import java.util.Arrays;
import java.util.Optional;
import pixrom.format.Bitmap;
import pixrom.format.FileWords;
import pixrom.format.Imported;
import pixrom.memory.MemoryImage;

/**
 * An image from LVGL's converter. Its array has the pixels at each colour depth, under conditions
 * on a macro that the library defines.
 */
final class LvglImage {
  static final String DEPTH_MACRO = "LV_COLOR_DEPTH";

  /** The depth that loses nothing: bytes of blue, green, red and alpha. */
  static final String DEPTH = "32";

  private LvglImage() {}

  /** The image, if the words are those of the size in its header. */
  static Optional<Imported> of(FileWords words, PlainConstants constants, String name) {
    MemoryImage bytes = words.image();
    return constants.sizes(name).stream()
        .filter(size -> bytes.wordBits() == Byte.SIZE && bytes.depth() == 4 * size.area())
        .findFirst()
        .map(
            size -> {
              int[] argb = new int[(int) size.area()];
              Arrays.setAll(argb, i -> pixel(bytes, 4 * i));
              return Bitmap.of(name, size.width(), size.height(), argb);
            });
  }

  private static int pixel(MemoryImage bytes, int at) {
    return (int)
        (bytes.word(at + 3) << 24
            | bytes.word(at + 2) << 16
            | bytes.word(at + 1) << 8
            | bytes.word(at));
  }
}
