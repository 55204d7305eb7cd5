package pixrom.format.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.format.Art;
import pixrom.format.Readers;
import pixrom.model.Font;
import pixrom.model.Sprite;
import pixrom.testing.Programs;

class CExporterTest {
  @TempDir Path folder;

  private List<BigInteger> run(String file, String statements) {
    Readers.write(
        folder.resolve("main.c"),
        "#include <stdio.h>\n#include <stdlib.h>\n#include \""
            + file
            + "\"\n#define SHOW(v) printf(\"%llx\\n\", (unsigned long long) (v))\nint main(void) {"
            + statements
            + "}\n");
    Programs.run(
            folder,
            "gcc",
            "-std=c99",
            "-Wall",
            "-Wextra",
            "-Werror",
            "-pedantic",
            "main.c",
            "-o",
            "main")
        .ok();
    return Readers.numbers(Programs.run(folder, folder.resolve("main")).ok(), 16);
  }

  @Test
  void gccReadsEveryPixelOfEveryFrame() {
    Sprite sprite = Art.random(1, 7, 3, 2, 11).withName("exit ??/\\");
    Art.write(folder.resolve("art.h"), sprite, "c", "pixels=index");

    List<BigInteger> read =
        run(
            "art.h",
            "for (int i = 0; i < EXIT_PX_WIDTH * EXIT_PX_HEIGHT * EXIT_PX_FRAMES; i++) SHOW(exit_px_palette[exit_px[i]]);");

    assertThat(Readers.ints(read)).isEqualTo(Art.onBlack(sprite));
  }

  @ParameterizedTest
  @CsvSource({"rgb332, 1, E0", "rgb444, 2, F00", "rgb888, 4, FF0000"})
  void theTypeIsJustWideEnough(String pixels, int size, String word) {
    Art.write(folder.resolve("dot.c"), Art.sprite("dot", 1, 0xF00), "c", "pixels=" + pixels);

    assertThat(Readers.ints(run("dot.c", "SHOW(sizeof dot); SHOW(dot[0]);")))
        .containsExactly(size, Integer.parseInt(word, 16));
  }

  @Test
  void aWordOfMoreThan64BitsIsARowOfBytes() {
    Art.write(folder.resolve("f.c"), Font.of("f", 8, 8, Map.of(1, Art.F)), "c", "word=glyph");
    assertThat(run("f.c", "SHOW(f[1]);")).containsExactly(new BigInteger("FE6268786860F000", 16));

    Art.write(
        folder.resolve("s.c"),
        Art.sprite("s", 3, 0xF00, 0x0F0, 0x123),
        "c",
        "pixels=rgb888",
        "pixels-per-word=3");
    assertThat(Readers.ints(run("s.c", "for (int i = 0; i < 9; i++) SHOW(s[0][i]);")))
        .containsExactly(255, 0, 0, 0, 255, 0, 0x11, 0x22, 0x33);
  }
}
