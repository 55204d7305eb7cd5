package pixrom.format.font;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pixrom.format.Art;
import pixrom.format.Readers;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.testing.Programs;

class BdfExporterTest {
  @Test
  void freeTypeDrawsTheGlyphs(@TempDir Path folder) {
    Glyph wide =
        Glyph.of("two\nwords", 12, 10, (x, y) -> x == 0 || x == 11 || y == 9 || (x == 2 && y == 0));
    Art.write(
        folder.resolve("f.bdf"),
        Font.of("my \"font\"", 12, 10, Map.of(0x41, wide, 0x2500, wide)),
        "bdf");

    Programs.run(
            folder,
            "convert",
            "-size",
            "12x10",
            "xc:black",
            "-font",
            "./f.bdf",
            "-pointsize",
            "10",
            "-fill",
            "white",
            "-annotate",
            "+0+8",
            "A",
            "drawn.png")
        .ok();

    assertThat(Readers.magick(folder.resolve("drawn.png"), folder))
        .isEqualTo(
            IntStream.range(0, 120)
                .mapToObj(i -> wide.lit(i % 12, i / 12) ? 0xFFFFFFFF : 0xFF000000)
                .toList());
    assertThat(folder.resolve("f.bdf"))
        .content()
        .contains("CHARS 2\n", "STARTCHAR two_words\nENCODING 9472\n");
  }
}
