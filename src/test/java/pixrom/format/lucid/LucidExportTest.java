package pixrom.format.lucid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.circuit.RunningUnit;
import pixrom.circuit.lucid.LucidUnits;
import pixrom.edit.glyph.ShippedFont;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;
import pixrom.syntax.HdlText;
import pixrom.syntax.lucid.LucidFile;
import pixrom.syntax.lucid.LucidVersion;

/** Whole modules are run, as each version of Lucid, and asked for every address. */
class LucidExportTest {
  private static final Font FONT =
      Font.of("letters", 8, 8, Map.of(0x46, Fixtures.F, 0x80, Fixtures.DOT));
  private static final Sprite FLAG =
      Sprite.of(
          "flag",
          Palette.ofColors(List.of(new Rgb444(0xF00), new Rgb444(0x0F0), new Rgb444(0x00F))),
          Grid.of(3, 2, (x, y) -> y == 0 ? x : 0));

  @Test
  void bitZeroIsTheTopLeftPixel() {
    assertThat(Fixtures.text("lucid-cases", FONT))
        .isEqualTo(
            """
            // 8x8 glyphs: pixel (row, col) is bit 8*row + col, so bit 0 is the top left. 1 is lit.
            8h46: font = 64h000F06161E16467F; // F
            8h80: font = 64h0000000000000001; // DOT
            """);
  }

  @Test
  void picksEntriesByCodeOrByChange() {
    Font edited = ShippedFont.named("font").withGlyph(0x80, Fixtures.DOT).withoutGlyph('A');

    assertThat(Fixtures.text("lucid-cases", edited, "codes", "80-8F").lines().skip(1))
        .containsExactly("8h80: font = 64h0000000000000001; // DOT");
    assertThat(Fixtures.text("lucid-cases", edited, "changed", "true").lines().skip(1))
        .containsExactly(
            "// Code 0x41 was removed. Delete its entry.",
            "8h80: font = 64h0000000000000001; // DOT");
  }

  @Test
  void saysWhatItLeavesOut() {
    Project project = Project.of(FONT.withGlyph(0x2500, Fixtures.DOT));

    assertThat(Fixtures.export("lucid-font", project).losses())
        .singleElement()
        .asString()
        .contains("above code FF");
    assertThat(Fixtures.export("lucid-cases", project, "codes", "90").losses())
        .singleElement()
        .asString()
        .contains("no entries");
  }

  private static RunningUnit run(String text, String module, LucidVersion version) {
    HdlText file = new HdlText(module + ".luc", text);
    assertThat(LucidFile.parse(file, version).spelling()).as("a spelling of one version").isEmpty();
    return new RunningUnit(
        LucidUnits.parse(List.of(file), version).find(module).orElseThrow(),
        request -> Optional.empty());
  }

  @ParameterizedTest
  @CsvSource({"V1, 8, 8", "V2, 8, 8", "V1, 5, 7", "V2, 5, 7", "V1, 1, 1", "V2, 32, 3"})
  void aFontRomGivesEveryPixel(LucidVersion version, int width, int height) {
    Font font = Fixtures.randomFont(new Random(width), width, height);
    RunningUnit rom =
        run(Fixtures.text("lucid-font", font, "name", "Small ROM"), "small_rom", version);

    for (int code = 0; code < Font.ROM_CODES; code++) {
      Glyph glyph = font.glyphs().get(code);
      for (int at = 0; at < (glyph == null ? 1 : width * height); at++) {
        long lit =
            rom.set("asciicode", code).set("row", at / width).set("col", at % width).get("color");
        assertThat(lit == 1).isEqualTo(glyph != null && glyph.lit(at % width, at / width));
      }
    }
    assertThat(rom.heard).isEmpty();
  }

  private static List<Long> words(RunningUnit memory, String output) {
    return LongStream.range(0, 1L << memory.port("addr").width())
        .mapToObj(at -> memory.set("addr", at).get(output))
        .toList();
  }

  @ParameterizedTest
  @EnumSource
  void theTutorialsScreenHasNineAddressBitsAndIsZeroPastItsEnd(LucidVersion version) {
    Grid cells = Grid.of(20, 15, (x, y) -> 0x3800 + 20 * y + x);
    Project project = Project.of(new TextScreen("title", "letters", 4, cells), FONT);
    RunningUnit memory =
        run(Fixtures.export("lucid-screen", project).content().toText(), "vga_mem", version);

    assertThat(words(memory, "data"))
        .isEqualTo(LongStream.range(0, 512).mapToObj(at -> at < 300 ? 0x3800 + at : 0).toList());
  }

  @ParameterizedTest
  @EnumSource
  void aSpriteIsAnArrayInNaturalOrder(LucidVersion version) {
    RunningUnit direct = run(Fixtures.text("lucid-array", FLAG), "flag", version);
    RunningUnit indexed =
        run(Fixtures.text("lucid-array", FLAG, "pixels", "index"), "flag", version);
    List<Long> colors = List.of(0xF00L, 0x0F0L, 0x00FL, 0xF00L, 0xF00L, 0xF00L, 0L, 0L);

    assertThat(words(direct, "data")).isEqualTo(colors);
    assertThat(words(indexed, "color")).isEqualTo(colors);
    assertThat(words(indexed, "data")).containsExactly(0L, 1L, 2L, 0L, 0L, 0L, 0L, 0L);
  }

  @Test
  void aSnippetGoesIntoAUsersModule() {
    String snippet = Fixtures.text("lucid-array", FLAG, "snippet", "true");
    String text =
        "module mine (input addr[2], output data[12]) {\n"
            + snippet
            + "always data = FLAG[addr]; }";

    assertThat(words(run(text, "mine", LucidVersion.V2), "data"))
        .containsExactly(0xF00L, 0x0F0L, 0x00FL, 0xF00L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"head", "b0", "sig", "data", "2 birds", "größe", "a\nb", "*/", "Upper"})
  void anyNameGivesLegalLucid(String name) {
    String text = Fixtures.text("lucid-array", FLAG.withName(name));
    String cases = Fixtures.text("lucid-cases", FONT.withGlyph(0x80, Fixtures.DOT.withName(name)));

    assertThat(text)
        .containsPattern("\nmodule [a-z]\\w* \\(\n")
        .doesNotContainPattern("module (head|b0|sig|data) ")
        .containsPattern("const [A-Z][A-Z0-9_]* = \\$reverse");
    assertThat(cases.lines()).hasSize(3).allMatch(line -> line.matches("[ -~]+"));
  }
}
