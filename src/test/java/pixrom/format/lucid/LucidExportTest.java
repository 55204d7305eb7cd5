package pixrom.format.lucid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.edit.glyph.ShippedFont;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.model.TextCell;
import pixrom.model.TextScreen;

/**
 * No Lucid tool is packaged, so these tests hold the exact text of files that Alchitry's V2 grammar
 * and V1 compiler accepted, and whose Verilog gave the drawn pixels. Check again if they change.
 */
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

  @Test
  void writesAWholeFontRom() {
    Font small = Font.of("small", 5, 7, Map.of(0x41, Glyph.of("slope", 5, 7, (x, y) -> x == y)));

    assertThat(Fixtures.text("lucid-font", FONT)).isEqualTo(Fixtures.resource("vga_font_rom.luc"));
    assertThat(Fixtures.text("lucid-font", small, "name", "Small ROM"))
        .isEqualTo(Fixtures.resource("small_rom.luc"));
  }

  @Test
  void writesAWholeScreenMemory() {
    Grid words = Grid.of(3, 2, (x, y) -> x == y ? 0x3846 : new TextCell(0x20, 4, x).word());
    Project project = Project.of(new TextScreen("title", "letters", 4, words), FONT);

    assertThat(Fixtures.export("lucid-screen", project).content().toText())
        .isEqualTo(Fixtures.resource("vga_mem.luc"));
  }

  @Test
  void theTutorialsScreenHasNineAddressBitsAndIsZeroPastItsEnd() {
    Project project = Project.of(TextScreen.blank("title", "letters", 20, 15, 4), FONT);

    assertThat(Fixtures.export("lucid-screen", project).content().toText())
        .contains("input addr[9],")
        .containsIgnoringWhitespaces("9d299: data = 16h3820; default: data = 16h0000;");
  }

  @Test
  void writesASpriteAsAnArrayInNaturalOrder() {
    assertThat(Fixtures.text("lucid-array", FLAG)).isEqualTo(Fixtures.resource("flag.luc"));
    assertThat(Fixtures.text("lucid-array", FLAG, "pixels", "index", "name", "indexed"))
        .isEqualTo(Fixtures.resource("indexed.luc"));
    assertThat(Fixtures.text("lucid-array", FLAG, "snippet", "true"))
        .contains("const FLAG = $reverse({\n  12hF00, 12h0F0, 12h00F,\n")
        .doesNotContain("module flag");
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
