package pixrom.format.convert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pixrom.format.Size;
import pixrom.format.read.Lines;
import pixrom.memory.ChannelOrder;
import pixrom.memory.MemoryImage;
import pixrom.memory.PixelFormat;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.Palette;
import pixrom.model.Parameter;

/**
 * What the user says about words whose file does not explain them. What is null or 0 is worked out.
 *
 * @param size of one frame or glyph
 * @param palette the colours that indices stand for
 * @param leftHigh whether the left pixel of several in a word is in its highest bits
 * @param littleEndian whether a pixel that takes several bytes has its low byte first
 * @param stride pixels from the start of one row to the start of the next
 * @param channels a pixel's channels, where no {@link PixelFormat} has them
 * @param byColumns whether the words run down each column, and not along each row
 */
public record WordReading(
    @Nullable Size size,
    @Nullable PixelFormat pixels,
    @Nullable Palette palette,
    @Nullable Boolean leftHigh,
    boolean littleEndian,
    int stride,
    @Nullable ChannelOrder channels,
    @Nullable Boolean byColumns) {
  public static final WordReading UNSAID =
      new WordReading(null, null, null, null, false, 0, null, null);

  public WordReading {
    Limits.checkRange("the stride", stride, 0, MemoryImage.MAX_WORD_BITS);
    if (palette != null && pixels == null && channels == null) {
      pixels = PixelFormat.INDEX;
    }
  }

  public WordReading withSize(@Nullable Size newSize) {
    return new WordReading(
        newSize, pixels, palette, leftHigh, littleEndian, stride, channels, byColumns);
  }

  /** With the pixel format or the order of channels that a name gives. */
  public WordReading withPixels(String name) {
    PixelFormat format =
        Arrays.stream(PixelFormat.values())
            .filter(each -> each.word().equalsIgnoreCase(name))
            .findFirst()
            .orElse(null);
    ChannelOrder order = format == null ? ChannelOrder.parse(name).orElse(null) : null;
    if (format == null && order == null) {
      throw unknownPixels(name);
    }
    return new WordReading(size, format, palette, leftHigh, littleEndian, stride, order, byColumns);
  }

  /** The refusal of a name that is no pixel format. */
  public static InputException unknownPixels(String name) {
    return new InputException(
        "there is no pixel format called " + Lines.quote(name),
        "Give mono, index, grey8, or the channels and their widths from the highest bit down, such as rgb444, bgr233 or argb1555.");
  }

  public WordReading withLittleEndian(boolean little) {
    return new WordReading(size, pixels, palette, leftHigh, little, stride, channels, byColumns);
  }

  WordReading withOrder(boolean columns) {
    return new WordReading(
        size, pixels, palette, leftHigh, littleEndian, stride, channels, columns);
  }

  /** The name of the pixel format; empty if none is given. */
  public String pixelsName() {
    return channels != null ? channels.word() : pixels != null ? pixels.word() : "";
  }

  /** The bits of a pixel's colour; 0 if they are not given. */
  public int colorBits() {
    return channels != null ? channels.bits() : pixels != null ? pixels.bits() : 0;
  }

  boolean saysNothing() {
    return equals(UNSAID);
  }

  /** The options that are given, other than the size. */
  List<Parameter> given() {
    List<Parameter> given = new ArrayList<>();
    if (palette != null || !pixelsName().isEmpty()) {
      given.add(palette != null ? Parameter.INPUT_PALETTE : Parameter.INPUT_PIXELS);
    }
    if (leftHigh != null) {
      given.add(Parameter.INPUT_LEFT_PIXEL);
    }
    if (littleEndian) {
      given.add(Parameter.INPUT_BYTE_ORDER);
    }
    if (stride > 0) {
      given.add(Parameter.INPUT_STRIDE);
    }
    if (byColumns != null) {
      given.add(Parameter.INPUT_ORDER);
    }
    return given;
  }
}
