package pixrom.format.image;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import pixrom.model.Palette;
import pixrom.model.Swatch;

/**
 * Writes a PNG row by row. ImageIO is not used because it moves a transparent entry to the front of
 * the palette, and needs the whole image in memory.
 */
public final class PngWriter {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
  private static final byte RGB = 2;
  private static final byte INDEXED = 3;
  private static final byte RGBA = 6;
  private static final int CHUNK_BYTES = 1 << 16;

  private final DataOutputStream out;
  private final int width;
  private final int height;

  private PngWriter(OutputStream out, int width, int height) {
    this.out = new DataOutputStream(out);
    this.width = width;
    this.height = height;
  }

  /** Writes an opaque image whose pixel (x, y) is the low 24 bits of {@code rgb}. */
  public static void writeRgb(int width, int height, IntBinaryOperator rgb, OutputStream out)
      throws IOException {
    new PngWriter(out, width, height).start(RGB).finish(3, rgb);
  }

  /** Writes an indexed image, or a true-colour one if the palette is too long for that. */
  static void write(IndexedImage image, OutputStream out) throws IOException {
    PngWriter png = new PngWriter(out, image.width(), image.height());
    int[] argb = Palette.of(image.palette()).argb();
    boolean clear = image.clearIndex() >= 0;
    if (argb.length <= IndexedImage.MAX_ENTRIES) {
      png.start(INDEXED).palette(image.palette(), clear).finish(1, image.pixels());
    } else if (clear) {
      png.start(RGBA).finish(4, (x, y) -> Integer.rotateLeft(argb[image.index(x, y)], 8));
    } else {
      png.start(RGB).finish(3, (x, y) -> argb[image.index(x, y)]);
    }
  }

  private PngWriter start(byte colorType) throws IOException {
    out.write(SIGNATURE);
    chunk(
        "IHDR",
        ByteBuffer.allocate(13).putInt(width).putInt(height).put((byte) 8).put(colorType).array());
    return this;
  }

  private PngWriter palette(List<Swatch> entries, boolean clear) throws IOException {
    ByteBuffer colors = ByteBuffer.allocate(3 * entries.size());
    ByteBuffer alphas = ByteBuffer.allocate(entries.size());
    for (Swatch entry : entries) {
      int rgb = entry.color().argb();
      colors.put((byte) (rgb >> 16)).putShort((short) rgb);
      alphas.put((byte) (entry.transparent() ? 0 : 0xFF));
    }
    chunk("PLTE", colors.array());
    if (clear) {
      chunk("tRNS", alphas.array());
    }
    return this;
  }

  /** Writes the low {@code size} bytes of every pixel, and the end of the file. */
  private void finish(int size, IntBinaryOperator pixels) throws IOException {
    // A row starts with its filter, which stays 0: none.
    byte[] row = new byte[1 + width * size];
    ByteArrayOutputStream pending = new ByteArrayOutputStream();
    try (DeflaterOutputStream deflated = new DeflaterOutputStream(pending)) {
      for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
          int pixel = pixels.applyAsInt(x, y);
          for (int i = 0; i < size; i++) {
            row[(x + 1) * size - i] = (byte) (pixel >> 8 * i);
          }
        }
        deflated.write(row);
        if (pending.size() >= CHUNK_BYTES) {
          chunk("IDAT", pending.toByteArray());
          pending.reset();
        }
      }
    }
    chunk("IDAT", pending.toByteArray());
    chunk("IEND", new byte[0]);
  }

  private void chunk(String name, byte[] data) throws IOException {
    byte[] type = name.getBytes(StandardCharsets.US_ASCII);
    CRC32 checksum = new CRC32();
    checksum.update(type);
    checksum.update(data);
    out.writeInt(data.length);
    out.write(type);
    out.write(data);
    out.writeInt((int) checksum.getValue());
  }
}
