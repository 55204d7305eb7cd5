package pixrom.format.palette;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pixrom.format.Art;
import pixrom.model.Palette;
import pixrom.model.Rgb444;
import pixrom.model.Swatch;
import pixrom.testing.Programs;

class GplExporterTest {
  /** The system's own Python, for which Pillow is packaged. */
  private static final String PYTHON = "/usr/bin/python3";

  @Test
  void writesEachColourInOrderOnOneLine() {
    Palette palette =
        new Palette(
            "my\ninks",
            List.of(
                new Swatch("größe\r\n1 2 3", new Rgb444(0xF80)),
                new Swatch("", new Rgb444(0x001))));

    assertThat(Art.text(palette, "gpl"))
        .isEqualTo("GIMP Palette\nName: my inks\n#\n255 136   0\tgröße 1 2 3\n  0   0  17\n");
  }

  @Test
  void pillowReadsEveryColourInOrder(@TempDir Path folder) {
    Assumptions.assumeTrue(
        System.getenv("CI") != null
            || (Files.isExecutable(Path.of(PYTHON))
                && Programs.run(folder, PYTHON, "-c", "import PIL").exit() == 0),
        "Pillow is not installed");
    Palette palette = Art.random(1, 1, 1, 1, 40).palette().withName("inks");
    Path file = Art.write(folder.resolve("a.gpl"), palette, "gpl");
    String script =
        """
        import sys
        from PIL.GimpPaletteFile import GimpPaletteFile
        with open(sys.argv[1], "rb") as file:
            print(GimpPaletteFile(file).getpalette()[0].hex())
        """;

    // Some versions of Pillow keep a grey entry for each line of the heading.
    assertThat(Programs.run(folder, PYTHON, "-c", script, file).ok())
        .containsIgnoringCase(
            palette.swatches().stream()
                .map(swatch -> swatch.color().hex().replaceAll(".", "$0$0"))
                .collect(Collectors.joining()));
  }
}
