package pixrom.format.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.model.Layer;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.model.Swatch;
import pixrom.testing.Pixrom;
import pixrom.testing.Programs;

/** Image files, checked against other programs' encoders and decoders. */
class ImagesTest {
  @TempDir private Path folder;

  @Test
  void transparentAndBlackStayApart() throws IOException {
    Imports found = Imports.of("a.png", SampleImages.png(3, 0xFFFF0000, 0, 0xFF000000));
    assertThat(found.pixels()).isEqualTo("F00 --- 000");
    assertThat(found.sprite().palette().swatches())
        .extracting(Swatch::name)
        .containsExactly("Red", "Black");
    assertThat(found.warnings()).isEmpty();
  }

  @Test
  void alphaBelowOneHalfIsTransparentAndReported() throws IOException {
    Imports found = Imports.of("a.png", SampleImages.png(3, 0x7FFF0000, 0x80FF0000, 0xFEFF0000));
    assertThat(found.pixels()).isEqualTo("--- F00 F00");
    assertThat(found.warnings())
        .contains("3 partly transparent pixels, 2 became opaque and 1 transparent");
  }

  @ParameterizedTest
  @CsvSource({"png, 8", "png, 16", "bmp, 8", "jpeg, 8"})
  void greyIsNotBrightened(String format, int depth) throws IOException {
    BufferedImage grey =
        new BufferedImage(
            1, 1, depth == 8 ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_USHORT_GRAY);
    grey.getRaster().setSample(0, 0, 0, depth == 8 ? 0x88 : 0x8888);
    assertThat(Imports.of("misnamed.txt", SampleImages.encode(grey, format)).pixels())
        .isEqualTo("888");
  }

  @Test
  void all4096ColorsSurvivePngOutAndIn() throws IOException {
    int[] colors = IntStream.range(0, 4096).map(value -> new Rgb444(value).argb()).toArray();
    Path in = Files.write(folder.resolve("in.png"), SampleImages.png(64, colors));
    Path out = folder.resolve("out.png");
    Pixrom.run("export", in, "-o", out).ok();
    assertThat(ImageIO.read(out.toFile()).getRGB(0, 0, 64, 64, null, 0, 64))
        .isEqualTo(colors)
        .endsWith(0xFFFFFFFF);
    assertThat(Imports.of(out).pixels().split("[ /]+"))
        .containsExactly(
            IntStream.range(0, 4096).mapToObj("%03X"::formatted).toArray(String[]::new));
  }

  @Test
  void roundingAndTruncatingDiffer() throws IOException {
    byte[] png = SampleImages.png(2, 0xFF2C2137, 0xFF2D2137);
    assertThat(Imports.of("a.png", png).pixels()).isEqualTo("323 323");
    assertThat(Imports.of("a.png", png).warnings())
        .contains("changed 2 pixels; 2 colours became 1");
    assertThat(Imports.of("a.png", SampleImages.png(2, 0xFF2C2137, 0xFFFF0000)).warnings())
        .contains("changed 1 pixel, and merged no colours");
    assertThat(Imports.of("a.png", png, "--rounding", "truncate").pixels()).isEqualTo("223 223");
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "gif", "bmp"})
  void anIndexedImageKeepsItsOrderAndItsUnusedEntries(String format) throws IOException {
    int[] colors = {0x0000FF, 0x00FF00, 0xFF0000, 0x0000FF};
    IndexColorModel palette =
        new IndexColorModel(8, 256, Arrays.copyOf(colors, 256), 0, false, -1, DataBuffer.TYPE_BYTE);
    BufferedImage image = new BufferedImage(3, 1, BufferedImage.TYPE_BYTE_INDEXED, palette);
    image.getRaster().setSamples(0, 0, 3, 1, 0, new int[] {2, 3, 0});
    Imports found = Imports.of("a", SampleImages.encode(image, format));
    assertThat(found.colors()).startsWith("00F 0F0 F00 00F");
    assertThat(IntStream.range(0, 3).map(x -> found.sprite().indexAt(0, x, 0)))
        .containsExactly(2, 3, 0);
  }

  /** What ImageMagick shows for each frame of a file. */
  private String shownByImageMagick(String file) throws IOException {
    Programs.run(
            folder,
            "convert",
            file,
            "-background",
            "none",
            "-coalesce",
            "-append",
            "-depth",
            16,
            "-endian",
            "MSB",
            "rgba:pixels")
        .ok();
    ByteBuffer rgba = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("pixels")));
    StringJoiner pixels = new StringJoiner(" ");
    while (rgba.hasRemaining()) {
      int[] channels =
          IntStream.range(0, 4).map(i -> Math.round(rgba.getChar() * 15f / 0xFFFF)).toArray();
      pixels.add(channels[3] < 8 ? "---" : Rgb444.of(channels[0], channels[1], channels[2]).hex());
    }
    return pixels.toString();
  }

  private void assertReadsAsImageMagickDoes(String options, String file) throws IOException {
    Programs.run(folder, (Object[]) ("convert -seed 7 " + options + " " + file).split(" +")).ok();
    Sprite sprite = Imports.of(folder.resolve(file)).sprite();
    String pixels =
        IntStream.range(0, sprite.frameCount())
            .mapToObj(frame -> Imports.pixels(sprite, frame))
            .collect(Collectors.joining(" "));
    assertThat(pixels.replace(" /", "")).isEqualTo(shownByImageMagick(file));
  }

  @ParameterizedTest
  @CsvSource({
    "0,1", "0,2", "0,4", "0,8", "0,16", "2,8", "2,16", "3,1", "3,2", "3,4", "3,8", "4,8", "4,16",
    "6,8", "6,16"
  })
  void everyPngColorTypeAndDepthReads(int type, int depth) throws IOException {
    String colors =
        switch (type) {
          case 0 -> "-colorspace Gray -depth " + depth;
          case 3 -> "-depth 8 -colors " + (1 << Math.min(depth, 6));
          case 4 -> "-colorspace Gray -depth 8 -alpha set -channel A -fx i/w +channel -depth 8";
          case 6 -> "-depth 8 -alpha set -channel A -fx i/w +channel -depth 8";
          default -> "-depth 8";
        };
    for (String interlace : List.of("none", "PNG")) {
      assertReadsAsImageMagickDoes(
          "-size 19x11 plasma: %s -interlace %s -strip -define png:color-type=%d -define png:bit-depth=%d"
              .formatted(colors, interlace, type, depth),
          "a.png");
      byte[] png = Files.readAllBytes(folder.resolve("a.png"));
      assertThat(List.of((int) png[25], (int) png[24])).containsExactly(type, depth);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-size 150x120 plasma:",
        "-size 21x19 plasma: -interlace GIF",
        "-size 9x9 plasma: plasma: plasma:",
        "-size 9x9 xc:red ( +clone -fill blue -draw point_3,4 ) ( +clone -draw point_5,5 ) -layers Optimize",
        "-dispose background -size 4x4 xc:red -page +2+2 -size 2x2 xc:blue -page +0+1 xc:lime",
        "-dispose none -size 4x4 xc:red -dispose previous -size 2x2 -page +2+2 xc:blue -page +0+1 xc:lime"
      })
  void gifFramesAreWhatAViewerShows(String options) throws IOException {
    assertReadsAsImageMagickDoes(options.replace("point_", "point\t"), "a.gif");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-type TrueColor",
        "-colors 16 -compress None",
        "-colors 99 -compress RLE",
        "-monochrome",
        "-alpha set -channel A -fx i/w"
      })
  void bmpsRead(String options) throws IOException {
    assertReadsAsImageMagickDoes("-size 13x7 plasma: -depth 8 " + options, "a.bmp");
  }

  @Test
  void aPhotographIsTurnedUpright() throws IOException {
    BufferedImage image = new BufferedImage(16, 8, BufferedImage.TYPE_BYTE_GRAY);
    int[] white = new int[64];
    Arrays.fill(white, 255);
    image.getRaster().setSamples(0, 0, 8, 8, 0, white);
    String exif =
        "FFE10022457869660000"
            + "4D4D002A00000008"
            + "0001"
            + "011200030000000100060000"
            + "00000000";
    String jpeg = HexFormat.of().formatHex(SampleImages.encode(image, "jpeg"));
    byte[] turned = HexFormat.of().parseHex(jpeg.substring(0, 40) + exif + jpeg.substring(40));
    assertThat(Imports.of("a.jpg", turned, "--unscale", "auto").pixels()).isEqualTo("FFF / 000");
  }

  @Test
  void asepriteKeepsLayersFramesAndPalette() throws IOException {
    Imports found = Imports.of("a", SampleImages.aseprite(0));
    assertThat(found.sprite().layers())
        .extracting(Layer::name, Layer::visible, Layer::locked)
        .containsExactly(tuple("a", true, false), tuple("b", false, false), tuple("c", true, true));
    assertThat(found.sprite().durations()).containsExactly(6, 30);
    assertThat(found.colors()).isEqualTo("--- F00 FFF 00F");
    assertThat(found.pixels()).isEqualTo("F00 00F");
    assertThat(Imports.pixels(found.sprite(), 1)).isEqualTo("F00 FFF");
  }

  @Test
  void blendedLayersLookAsTheyDid() throws IOException {
    Imports difference = Imports.of("a", SampleImages.aseprite(10));
    assertThat(difference.pixels()).isEqualTo("F00 FF0");
    assertThat(difference.warnings()).contains("1 of their pixels");
    Sprite piskel = Imports.of("a", SampleImages.piskel()).sprite();
    assertThat(List.of(Imports.pixels(piskel, 0), Imports.pixels(piskel, 1)))
        .containsExactly("F66", "00F");
    assertThat(piskel.layers()).hasSize(2);
    assertThat(piskel.durations()).containsExactly(5, 5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "gif", "bmp", "jpeg"})
  void aCutOffImageIsNamedWithItsOffset(String format) throws IOException {
    BufferedImage image = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 64, 64, new Random(7).ints(4096).toArray(), 0, 64);
    byte[] whole = SampleImages.encode(image, format);
    assertThat(Imports.of("a", Arrays.copyOf(whole, whole.length * 2 / 3)).refusal())
        .containsPattern("byte \\d+: .* cut off");
  }

  @Test
  void aBadChecksumIsNamedWithItsOffset() throws IOException {
    byte[] png = SampleImages.png("F00 0F0");
    png[43] ^= 1;
    assertThat(Imports.of("a", png).refusal())
        .contains("byte 41: the checksum of the \"IDAT\" chunk");
  }
}
