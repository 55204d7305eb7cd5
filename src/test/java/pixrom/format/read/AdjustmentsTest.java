package pixrom.format.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.model.Font;
import pixrom.model.Palette;
import pixrom.model.Sprite;

/** What the import flags do to a picture. */
class AdjustmentsTest {
  private static Imports of(String pixels, Object... flags) throws IOException {
    return Imports.of("sheet.png", SampleImages.png(pixels), flags);
  }

  private static List<String> frames(Sprite sprite) {
    return IntStream.range(0, sprite.frameCount())
        .mapToObj(f -> Imports.pixels(sprite, f))
        .toList();
  }

  @Test
  void aSheetIsSlicedInReadingOrder() throws IOException {
    Imports found = of("100 200 300 400 500 / 600 700 800 900 A00", "--slice", "2x1");
    assertThat(frames(found.sprite())).containsExactly("100 200", "300 400", "600 700", "800 900");
    assertThat(found.warnings()).contains("1 column on the right");
  }

  @Test
  void marginsAndSpacingAreLeftOut() throws IOException {
    String edge = "FFF FFF FFF FFF FFF";
    Imports found =
        of(
            edge + " / FFF 100 FFF 200 FFF / " + edge,
            "--slice",
            "1x1",
            "--slice-margin",
            1,
            "--slice-spacing",
            1);
    assertThat(frames(found.sprite())).containsExactly("100", "200");
    assertThat(found.warnings()).isEmpty();
  }

  @Test
  void slicesCanBeSpritesOfTheirOwn() throws IOException {
    Imports found = of("100 --- 300", "--slice", "1x1", "--as", "sprites");
    assertThat(found.all(Sprite.class))
        .extracting(Sprite::name)
        .containsExactly("sheet 1", "sheet 3");
    assertThat(found.warnings()).contains("1 empty cell");
  }

  @Test
  void anEnlargementIsFoundAndUndone() throws IOException {
    String row = "F00 F00 00F 00F";
    assertThat(of(row + " / " + row, "--unscale", "auto").pixels()).isEqualTo("F00 00F");
    assertThat(of(row + " / " + row, "--unscale", 3).refusal()).contains("It is enlarged 2 times");
    assertThat(of(row + " / F00 0F0 00F 00F", "--unscale", 2).warnings())
        .contains("Of every 4 pixels");
  }

  @Test
  void resizingPicksOrAverages() throws IOException {
    assertThat(of("F00 00F", "--resize", "4x1").pixels()).isEqualTo("F00 F00 00F 00F");
    Imports smooth = of("800 008 --- 0F0", "--resize", "2x1", "--smooth");
    assertThat(smooth.pixels()).isEqualTo("404 0F0");
    assertThat(smooth.warnings()).contains("4 pixels into 2");
  }

  @Test
  void aColorBecomesTransparent() throws IOException {
    assertThat(of("F0F 000", "--transparent-color", "corner").pixels()).isEqualTo("--- 000");
    byte[] close = SampleImages.png(2, 0xFFFF00FF, 0xFFFE00FF);
    assertThat(Imports.of("a", close, "--transparent-color", "#FF00FF").pixels())
        .isEqualTo("--- F0F");
    assertThat(Imports.of("a", close, "--transparent-color", "f0f").pixels()).isEqualTo("--- ---");
    assertThat(of("F0F", "--transparent-color", "123").warnings()).contains("No pixel");
  }

  @Test
  void aMemorysKeyColorBecomesTransparentToo() {
    assertThat(
            Imports.of("a.mem", "0FF 123", "--size", "2x1", "--transparent-color", "0FF").pixels())
        .isEqualTo("--- 123");
  }

  @Test
  void reducingKeepsThePicturesOwnColorsAndCountsTheLoss() throws IOException {
    Imports found = of("F00 F00 F00 E00 00F 00F 00F 00E ---", "--colors", 2);
    assertThat(found.pixels()).isEqualTo("F00 F00 F00 F00 00F 00F 00F 00F ---");
    assertThat(found.warnings())
        .contains("4 colours to a palette of 2 replaced 2 of them, in 2 pixels");
  }

  @ParameterizedTest
  @CsvSource({"none, 0, 0", "ordered, 250, 300", "floyd-steinberg, 250, 300"})
  void ditheringKeepsTheMeanBrightness(String dither, int least, int most, @TempDir Path folder)
      throws IOException {
    Path palette = Files.writeString(folder.resolve("two.hex"), "#000000\n#FFFFFF\n");
    String grey = String.join(" / ", Collections.nCopies(32, "444 ".repeat(32).strip()));
    Imports found = of(grey, "--map-palette", palette, "--dither", dither);
    assertThat(found.colors()).isEqualTo("000 FFF");
    // 4/15 of 1,024 pixels is 273.
    assertThat(found.pixels().split("FFF", -1).length - 1).isBetween(least, most);
  }

  @Test
  void ditheringAloneMixesTheNeighbouring12BitColors() throws IOException {
    int[] between = new int[64];
    Arrays.fill(between, 0xFF080808);
    assertThat(Imports.of("a", SampleImages.png(8, between), "--dither", "ordered").colors())
        .isEqualTo("000 111");
  }

  @Test
  void anyImageGivesAPalette() throws IOException {
    assertThat(of("F00 00F F00 ---", "--as", "palette").all(Palette.class)).hasSize(1);
    assertThat(of("F00 00F F00 ---", "--as", "palette").colors()).isEqualTo("F00 00F");
  }

  @Test
  void aSheetOfDarkGlyphsOnWhiteIsAFont() throws IOException {
    Font font =
        of(
                "000 FFF FFF FFF / FFF FFF FFF 000",
                "--as",
                "font",
                "--slice",
                "2x2",
                "--first-code",
                65)
            .font();
    assertThat(Imports.rows(font.glyphOrBlank('A'))).isEqualTo("80 00");
    assertThat(Imports.rows(font.glyphOrBlank('B'))).isEqualTo("00 40");
  }
}
