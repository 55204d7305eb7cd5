package pixrom.format.read.image;

import java.util.ArrayList;
import java.util.List;
import pixrom.format.Bitmap;
import pixrom.format.ImportLimits;
import pixrom.format.PaletteEntry;
import pixrom.format.read.ByteReader;
import pixrom.model.Feedback;
import pixrom.model.InputException;

/** Turns a PNG's compressed rows into pixels, as its header, palette and transparency say. */
final class PngPixels {
  private static final int GREY = 0;
  private static final int RGB = 2;
  private static final int INDEXED = 3;
  private static final int GREY_ALPHA = 4;
  private static final int RGB_ALPHA = 6;

  /** No zlib stream unpacks to more than so many times its length. */
  private static final int BEST_RATIO = 1032;

  private static final List<Pass> WHOLE = List.of(new Pass(0, 0, 1, 1));
  private static final List<Pass> ADAM7 =
      List.of(
          new Pass(0, 0, 8, 8),
          new Pass(4, 0, 8, 8),
          new Pass(0, 4, 4, 8),
          new Pass(2, 0, 4, 4),
          new Pass(0, 2, 2, 4),
          new Pass(1, 0, 2, 2),
          new Pass(0, 1, 1, 2));

  private final int width;
  private final int height;
  private final int depth;
  private final int type;
  private final int channels;
  private final boolean interlaced;
  private final List<PaletteEntry> palette = new ArrayList<>();

  /** The samples of the colour that stands for transparent, 16 bits each; -1 if none does. */
  private long key = -1;

  /** The pixels that one pass over the image covers. */
  private record Pass(int left, int top, int stepX, int stepY) {}

  PngPixels(ByteReader header) {
    long columns = header.u32();
    long rows = header.u32();
    ImportLimits.checkPicture(columns, rows, 1, 1);
    width = (int) columns;
    height = (int) rows;
    depth = header.u8();
    type = header.u8();
    channels =
        switch (type) {
          case GREY, INDEXED -> 1;
          case GREY_ALPHA -> 2;
          case RGB -> 3;
          case RGB_ALPHA -> 4;
          default -> throw header.damaged("PNG has no colour type " + type);
        };
    if (Integer.bitCount(depth) != 1
        || depth > (type == INDEXED ? 8 : 16)
        || (channels > 1 && depth < 8)) {
      throw header.damaged("PNG has no depth " + depth + " for colour type " + type);
    }
    interlaced = header.skip(2).u8() != 0;
  }

  void readPalette(ByteReader data) {
    while (data.remaining() > 0 && palette.size() < 256) {
      palette.add(PaletteEntry.of(data.u8(), data.u8(), data.u8(), 0xFF));
    }
  }

  void readTransparency(ByteReader data) {
    if (type == INDEXED) {
      for (int i = 0; i < palette.size() && data.remaining() > 0; i++) {
        palette.set(i, palette.get(i).withAlpha(data.u8()));
      }
    } else if (type == GREY) {
      key = data.u16();
    } else if (type == RGB) {
      key = data.u32() << 16 | data.u16();
    }
  }

  Bitmap decode(String name, List<ByteReader> compressed, Feedback feedback) {
    long packed = 0;
    for (ByteReader part : compressed) {
      packed += part.remaining();
    }
    if ((long) width * height * channels * depth / 8 > BEST_RATIO * packed) {
      throw compressed.get(0).damaged("there are far too few pixels for " + width + "x" + height);
    }
    int[] pixels = new int[width * height];
    try (Zlib rows = new Zlib(compressed)) {
      for (Pass pass : interlaced ? ADAM7 : WHOLE) {
        readPass(pass, rows, pixels, feedback);
      }
    } catch (InputException e) {
      throw compressed.get(0).damaged(e.problem());
    }
    return type == INDEXED
        ? Bitmap.ofIndices(name, width, height, pixels, palette)
        : Bitmap.of(name, width, height, pixels);
  }

  private void readPass(Pass pass, Zlib rows, int[] pixels, Feedback feedback) {
    int count = (width - pass.left() + pass.stepX() - 1) / pass.stepX();
    int length = (count * channels * depth + 7) / 8;
    byte[] filter = new byte[1];
    byte[] row = new byte[length];
    byte[] above = new byte[length];
    for (int y = pass.top(); y < height && count > 0; y += pass.stepY()) {
      rows.read(filter, 1);
      rows.read(row, length);
      PngFilter.undo(filter[0], row, above, Math.max(1, channels * depth / 8));
      store(row, count, pixels, y * width + pass.left(), pass.stepX());
      byte[] spare = above;
      above = row;
      row = spare;
      feedback.progress((double) y / height);
    }
  }

  private void store(byte[] row, int count, int[] pixels, int start, int step) {
    if (depth == 8 && channels >= 3 && key < 0) {
      // The usual kind of PNG gets a loop of its own, which is several times faster.
      for (int x = 0; x < count; x++) {
        int i = x * channels;
        int rgb = (row[i] & 0xFF) << 16 | (row[i + 1] & 0xFF) << 8 | row[i + 2] & 0xFF;
        pixels[start + x * step] = (channels == 4 ? row[i + 3] : 0xFF) << 24 | rgb;
      }
      return;
    }
    for (int x = 0; x < count; x++) {
      pixels[start + x * step] = type == INDEXED ? index(row, x) : argb(row, x * channels);
    }
  }

  private int index(byte[] row, int x) {
    int index = sample(row, x);
    if (index >= palette.size()) {
      throw new InputException(
          "a pixel has colour " + index + " of a palette of " + palette.size(), "");
    }
    return index;
  }

  private int argb(byte[] row, int at) {
    boolean grey = channels < 3;
    int red = sample(row, at);
    int green = grey ? red : sample(row, at + 1);
    int blue = grey ? red : sample(row, at + 2);
    long samples = grey ? red : (long) red << 32 | (long) green << 16 | blue;
    int alpha = channels % 2 == 0 ? toByte(sample(row, at + channels - 1)) : 0xFF;
    return (samples == key ? 0 : alpha) << 24
        | toByte(red) << 16
        | toByte(green) << 8
        | toByte(blue);
  }

  private int sample(byte[] row, int index) {
    if (depth == 16) {
      return (row[2 * index] & 0xFF) << 8 | row[2 * index + 1] & 0xFF;
    }
    int bit = index * depth;
    return row[bit >> 3] >> (8 - depth - (bit & 7)) & (1 << depth) - 1;
  }

  private int toByte(int sample) {
    int max = (1 << depth) - 1;
    return (sample * 255 + max / 2) / max;
  }
}
