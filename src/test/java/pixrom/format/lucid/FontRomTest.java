package pixrom.format.lucid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.format.Source;
import pixrom.format.registry.Input;
import pixrom.model.Font;
import pixrom.model.InputException;

class FontRomTest {
  private static final String ROM = Fixtures.resource("users-rom.luc");

  private final List<String> warnings = new ArrayList<>();

  private Font read(byte[] bytes) {
    return Input.projectOf(new Source("rom.txt", bytes), warnings::add).all(Font.class).get(0);
  }

  private Font read(String text) {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void readsEveryEntryWithItsCommentAsTheName() {
    Font font = read(ROM);

    assertThat(font.glyphs().keySet())
        .containsExactly(0x00, 0x01, 0x15, 0x22, 0x3B, 0x46, 0x5C, 0x7B, 0x7D);
    assertThat(font.glyph(0x46)).contains(Fixtures.F.withName("letter (F)"));
    assertThat(font.glyphOrBlank(0x5C).name()).isEqualTo("backslash \\");
    assertThat(font.baseline()).isEqualTo(font.glyphs());
    assertThat(warnings).isEmpty();
  }

  @Test
  void readsAsItIsSavedOnAnySystemOrForV2() {
    Font clean = read(ROM);

    assertThat(read(ROM.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16))).isEqualTo(clean);
    assertThat(read("\uFEFF" + ROM.replace("\n", "\r"))).isEqualTo(clean);
    assertThat(read(ROM.replace("; //", " //").replace("];", "]"))).isEqualTo(clean);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "8h46: font = 64h000F06161E16467F; // F",
        "8H46 : FONT = 64H000f_0616_1e16_467f /* F */",
        "\"F\": font = hF06161E16467F; // F\n default: font = 64h0;\n}\n}",
        "70:\n glyph = 64h000F06161E16467F; // F",
        "8d70: font = c{8h00, 8h0F, 8h06, 8h16, 8b00011110, 8h16, 8h46, 8h7F}; // F",
        "8h46: font = $reverse(64hFE6268786860F000); // F"
      })
  void readsAnEntryPastedAlone(String entry) {
    assertThat(read(entry).glyphs()).isEqualTo(Map.of(0x46, Fixtures.F));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "font[63 - ((row << 3) + col)] | 64hFE6268786860F000",
        "font[c{row, ~col}] | 64h00F06068786862FE",
        "font[8 * row + (7 - col)] | 64h00F06068786862FE"
      })
  void followsARomWhoseOwnerChangedItsBitOrder(String index, String constant) {
    String turned =
        ROM.replace("font[(row << 3) + col]", index).replace(Fixtures.F_CONSTANT, constant);

    assertThat(read(turned).glyphOrBlank(0x46).rows()).isEqualTo(Fixtures.F.rows());
    assertThat(warnings).isEmpty();
  }

  @Test
  void saysWhatItAssumesAndWhatItCannotKeep() {
    read(ROM.replace("(row << 3) + col", "place").replace("64h0;", "64h1;"));

    assertThat(warnings)
        .satisfiesExactly(
            index -> assertThat(index).contains("line 32 could not be followed"),
            fallback -> assertThat(fallback).contains("default on line 20 is not blank"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "8h15: font = 64h1;                   | repeats the one on line 23",
        "21: font = 64h1;                     | repeats the one on line 23",
        "default: font = 64h0;                | repeats the one on line 20",
        "8h80: font = 64h1000F06161E16467F;   | does not fit",
        "8h80: font = 68h1000F06161E16467F;   | does not fit",
        "8h80: font = 64h00G0;                | cannot be read as a number",
        "8h80: font = 64h00xx;                | cannot be read as a number",
        "8h80: font = 64'h0;                  | apostrophe",
        "8h80: font = 64h00 FF;               | found FF",
        "8h80: font = HEART;                  | HEART is not declared",
        "8h80: font =                         | has no value",
        "8h80:                                | has no assignment",
        "8h80 font = 64h0;                    | \":\"",
        "8h80: font = -1;                     | negative",
        "8h80: fnot = 64h0;                   | sets fnot, and not font",
        "9h100: font = 64h0;                  | out of range",
        "/* never closed                      | never ends"
      })
  void namesTheLineOfAnEntryThatCannotBeRead(String entry, String cause) {
    String broken = ROM.replace("  8h5C:", entry + "\n  8h5C:");

    assertThatThrownBy(() -> read(broken))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("rom.txt, line 28: ", cause);
  }

  @Test
  void refusesARomThatIsCutOffAnywhereInItsTable() {
    for (int end = ROM.indexOf("default: font =") + 15; end <= ROM.indexOf("\n}\n"); end++) {
      String cut = ROM.substring(0, end);
      assertThatThrownBy(() -> read(cut)).as(cut).isInstanceOf(InputException.class);
    }
  }

  @Test
  void everySizeComesBackFromBothFontFormats() {
    Random random = new Random(5);
    for (int round = 0; round < 60; round++) {
      int width = round < 4 ? 1 + round / 2 * 31 : 1 + random.nextInt(32);
      int height = round < 4 ? 1 + round % 2 * 31 : 1 + random.nextInt(32);
      Font font = Fixtures.randomFont(random, width, height);

      assertThat(read(Fixtures.text("lucid-font", font)).glyphs()).isEqualTo(font.glyphs());
      assertThat(read(Fixtures.text("lucid-cases", font)).glyphs()).isEqualTo(font.glyphs());
    }
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "64h000F06161E16467F",
        " 000f06161e16467f\n",
        "0xF06161E16467F",
        "64'h000F06161E16467F",
        "8h46: font = 64h000F06161E16467F;"
      })
  void aConstantCanBePastedInAnyUsualForm(String text) {
    assertThat(GlyphText.parse(text, GlyphCoding.standard(8, 8)).rows())
        .isEqualTo(Fixtures.F.rows());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "18", "8b01", "64h", "1000F06161E16467F", "64h1; 8h81: font = 64h2;"})
  void aPastedConstantIsRefusedRatherThanGuessed(String text) {
    assertThatThrownBy(() -> GlyphText.parse(text, GlyphCoding.standard(8, 8)))
        .isInstanceOf(InputException.class);
  }
}
