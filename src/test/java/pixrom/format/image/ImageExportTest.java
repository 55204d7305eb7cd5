package pixrom.format.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.format.Art;
import pixrom.format.Readers;
import pixrom.model.Feedback;
import pixrom.model.Font;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.Rgb444;
import pixrom.model.Rounding;
import pixrom.model.Sprite;
import pixrom.model.Swatch;
import pixrom.model.TextScreen;
import pixrom.testing.Pixrom;
import pixrom.testing.Programs;
import pixrom.workspace.InputFiles;

class ImageExportTest {
  @TempDir Path folder;

  /** The colours that ImageMagick reads, which must each be exactly a 12-bit one. */
  private List<Integer> read(Path image, String... steps) {
    return Readers.magick(image, folder, steps).stream()
        .map(
            argb -> {
              int color = Rounding.TRUNCATE.reduce(argb);
              return argb >>> 24 == 0
                  ? Art.CLEAR
                  : new Rgb444(color).argb() == argb ? color : Integer.MIN_VALUE;
            })
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 255, 256, 700})
  void aPngKeepsColoursAndTransparency(int colors) {
    Sprite sprite = Art.random(colors, 31, 29, 1, colors);

    assertThat(read(Art.write(folder.resolve("a.png"), sprite, "png")))
        .isEqualTo(Art.colors(sprite));
  }

  @Test
  void all4096ColoursSurvive() {
    Sprite all = Art.sprite("all", 64, IntStream.range(0, 4096).toArray());

    assertThat(read(Art.write(folder.resolve("a.png"), all, "png"))).isEqualTo(Art.colors(all));
  }

  @Test
  void anIndexedPngKeepsItsPaletteOrder() throws IOException {
    Palette palette =
        Palette.of(
            List.of(
                new Swatch("unused", Rgb444.WHITE),
                new Swatch("red", new Rgb444(0xF00)),
                new Swatch("none", Rgb444.BLACK, true)));
    Sprite sprite = Sprite.of("s", palette, Grid.of(2, 1, (x, y) -> x == 0 ? 1 : Grid.CLEAR));

    BufferedImage image = ImageIO.read(Art.write(folder.resolve("a.png"), sprite, "png").toFile());

    assertThat(image.getRaster().getSamples(0, 0, 2, 1, 0, new int[2])).containsExactly(1, 2);
    assertThat(((IndexColorModel) image.getColorModel()).getRGB(0)).isEqualTo(0xFFFFFFFF);
  }

  @Test
  void framesBecomeASheetAndScaleEnlargesIt() {
    Palette palette = Palette.ofColors(List.of(new Rgb444(1), new Rgb444(2), new Rgb444(3)));
    Sprite sprite =
        Sprite.animated(
            "s",
            palette,
            IntStream.range(0, 3).mapToObj(i -> Grid.filled(1, 1, i)).toList(),
            List.of(1, 1, 1));
    int o = Art.CLEAR;

    assertThat(read(Art.write(folder.resolve("a.png"), sprite, "png"))).containsExactly(1, 2, 3);
    assertThat(
            read(Art.write(folder.resolve("b.png"), sprite, "png", "sheet-columns=2", "scale=2")))
        .containsExactly(1, 1, 2, 2, 1, 1, 2, 2, 3, 3, o, o, 3, 3, o, o);
    assertThat(Art.export(sprite, "png").losses())
        .singleElement()
        .asString()
        .contains("3 frames", "durations");
  }

  @Test
  void aFontIsASheetOfSixteenColumnsFromCodeZero() {
    List<Integer> sheet =
        read(Art.write(folder.resolve("f.png"), Font.of("f", 8, 8, Map.of(0x46, Art.F)), "png"));

    assertThat(sheet)
        .isEqualTo(
            IntStream.range(0, 128 * 128)
                .mapToObj(
                    i ->
                        i % 128 / 8 == 6 && i / 128 / 8 == 4 && Art.F.lit(i % 8, i / 128 % 8)
                            ? 0xFFF
                            : 0)
                .toList());
  }

  @Test
  void aScreenIsWhatTheMonitorShows() {
    Path sample = Path.of("samples/text-game.pixrom");
    String screen = InputFiles.project(sample, Feedback.NONE).all(TextScreen.class).get(0).name();

    Pixrom.run("export", sample, "--item", screen, "-o", folder.resolve("a.png")).ok();
    Pixrom.run(
            "render", sample, "--item", screen, "--mode", "640x480", "-o", folder.resolve("b.png"))
        .ok();

    assertThat(read(folder.resolve("a.png")).equals(read(folder.resolve("b.png")))).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "2, 3, 2", "17, 9, 7", "64, 64, 255"})
  void aGifHasEveryFrameWithNothingShowingThrough(int width, int height, int colors) {
    Sprite sprite = Art.random(colors, width, height, 4, colors);

    assertThat(read(Art.write(folder.resolve("a.gif"), sprite, "gif"), "-coalesce"))
        .isEqualTo(Art.colors(sprite));
  }

  @Test
  void aGifLoopsAtTheSpritesPace() {
    Sprite art = Art.random(1, 4, 4, 4, 3);
    Sprite sprite = new Sprite("s", art.palette(), art.layers(), List.of(6, 4, 4, 4));
    Path file = Art.write(folder.resolve("a.gif"), sprite, "gif");

    assertThat(Programs.run(folder, "identify", "-format", "%T ", file).ok())
        .isEqualTo("10 7 6 7 ");
    assertThat(file).content(StandardCharsets.ISO_8859_1).contains("NETSCAPE2.0\3\1\0\0");
  }

  @Test
  void aGifReportsTheColoursThatItDrops() {
    Sprite many = Art.sprite("many", 30, IntStream.range(0, 600).toArray());

    assertThat(Art.export(many, "gif").losses()).singleElement().asString().contains("600", "256");
    assertThat(new HashSet<>(read(Art.write(folder.resolve("a.gif"), many, "gif"))))
        .hasSizeBetween(200, 256);
  }

  @Test
  void aHugeImageIsRefusedBeforeItIsMade() {
    Sprite large = Sprite.of("s", Palette.of(List.of()), Grid.clear(4096, 4096));

    assertThatThrownBy(() -> Art.export(large, "png", "scale=64"))
        .hasMessageContaining("too large");
  }
}
