package pixrom.format.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import pixrom.model.Rgb444;

/** Small image files, made by the JDK's encoders or laid out byte by byte. */
final class SampleImages {
  private SampleImages() {}

  static byte[] encode(BufferedImage image, String format) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    assertThat(ImageIO.write(image, format, bytes)).isTrue();
    return bytes.toByteArray();
  }

  static byte[] png(int width, int... argb) throws IOException {
    BufferedImage image =
        new BufferedImage(width, argb.length / width, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, width, image.getHeight(), argb, 0, width);
    return encode(image, "png");
  }

  /** A PNG of pixels written as {@link Imports#pixels} writes them. */
  static byte[] png(String pixels) throws IOException {
    return png(
        pixels.split(" / ")[0].split(" ").length,
        Arrays.stream(pixels.split("[ /]+"))
            .mapToInt(hex -> hex.equals("---") ? 0 : Rgb444.parse(hex).orElseThrow().argb())
            .toArray());
  }

  /** Little-endian fields: an Integer is two bytes, a Long four, and a String is hex. */
  private static byte[] fields(Object... fields) {
    ByteBuffer out = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
    for (Object field : fields) {
      if (field instanceof Integer word) {
        out.putShort(word.shortValue());
      } else if (field instanceof Long doubleWord) {
        out.putInt(doubleWord.intValue());
      } else {
        out.put(field instanceof String hex ? HexFormat.of().parseHex(hex) : (byte[]) field);
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  private static byte[] sized(Object... content) {
    byte[] body = fields(content);
    return fields(4L + body.length, body);
  }

  private static byte[] zlib(String hex) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(bytes)) {
      out.write(HexFormat.of().parseHex(hex));
    }
    return bytes.toByteArray();
  }

  private static byte[] layer(
      int flags, int type, int level, int blend, String letter, Object tail) {
    return sized(
        0x2004,
        flags,
        type,
        level,
        0L,
        blend,
        "FF000000",
        1,
        letter.getBytes(StandardCharsets.UTF_8),
        tail);
  }

  private static byte[] cel(int layer, int x, int type, Object... content) {
    return sized(0x2005, layer, x, 0, "FF", type, new byte[7], fields(content));
  }

  /**
   * An indexed 2x1 sprite of two frames. Layer a is red and white; b, in a hidden group, is blue; c
   * is a tilemap whose one tile is flipped to put blue on the right, and is gone in frame two.
   */
  static byte[] aseprite(int blendOfTop) throws IOException {
    byte[] tiles = zlib("00000300");
    byte[] first =
        sized(
            0xF1FA,
            9,
            100,
            new byte[6],
            sized(
                0x2019,
                4L,
                0L,
                3L,
                new byte[8],
                0,
                "000000FF",
                1,
                "FF0000FF",
                3,
                "526564",
                0,
                "FFFFFFFF",
                0,
                "0000FFFF"),
            sized(0x2023, 0L, 2L, 2L, 2, 1, new byte[16], 0, (long) tiles.length, tiles),
            layer(3, 0, 0, 0, "a", ""),
            layer(2, 1, 0, 0, "g", ""),
            layer(3, 0, 1, 0, "b", ""),
            layer(1, 2, 0, blendOfTop, "c", 0L),
            cel(0, -1, 2, 3, 1, zlib("030102")),
            cel(2, 0, 0, 2, 1, "0303"),
            cel(
                3,
                0,
                3,
                1,
                1,
                32,
                0x1FFFFFFFL,
                0x20000000L,
                0x40000000L,
                0x80000000L,
                new byte[10],
                zlib("01000020")));
    byte[] second = sized(0xF1FA, 1, 500, new byte[6], cel(0, 0, 1, 0));
    return sized(0xA5E0, 2, 2, 1, 8, 1L, 100, new byte[108], first, second);
  }

  /** A 1x1 sprite of two frames, red then blue, under a layer of white at half opacity. */
  static String piskel() throws IOException {
    String layer =
        "\"{'name':'%s','opacity':%s,'frameCount':2,'chunks':[{'layout':[[1],[0]],'base64PNG':'data:image/png;base64,%s'}]}\"";
    Base64.Encoder base64 = Base64.getEncoder();
    return "{\"modelVersion\":2,\"piskel\":{\"fps\":12,\"width\":1,\"height\":1,\"layers\":["
        + (layer.formatted("a", "1", base64.encodeToString(png("00F F00")))
                + ","
                + layer.formatted("b", "0.4", base64.encodeToString(png("--- FFF"))))
            .replace("'", "\\\"")
        + "]}}";
  }
}
