package pixrom.format.lucid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.edit.glyph.ShippedFont;
import pixrom.format.Source;
import pixrom.format.registry.Input;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.model.TextCell;
import pixrom.model.TextScreen;

class LucidArrayImportTest {
  private final List<String> warnings = new ArrayList<>();

  private Project read(String text) {
    return Input.projectOf(Source.ofText("art.luc", text), warnings::add);
  }

  private static List<String> colors(Sprite sprite) {
    List<String> rows = new ArrayList<>();
    for (int frame = 0; frame < sprite.frameCount(); frame++) {
      for (int y = 0; y < sprite.height(); y++) {
        StringJoiner row = new StringJoiner(" ");
        for (int x = 0; x < sprite.width(); x++) {
          int index = sprite.indexAt(frame, x, y);
          row.add(index == Grid.CLEAR ? "clear" : sprite.palette().get(index).color().hex());
        }
        rows.add(row.toString());
      }
    }
    return rows;
  }

  private List<String> colors(String text) {
    return colors(read(text).all(Sprite.class).get(0));
  }

  @Test
  void indexZeroIsTheLastElementUnlessTheListIsReversed() {
    String size = "const WIDTH = 2; const HEIGHT = 2;\n";

    assertThat(colors(size + "const A = $reverse({12hF00, 12h0F0, 12h00F, 12hFFF});"))
        .containsExactly("F00 0F0", "00F FFF");
    assertThat(warnings).isEmpty();
    assertThat(colors(size + "const A = {12hF00, 12h0F0, 12h00F, 12hFFF};"))
        .containsExactly("FFF 00F", "0F0 F00");
    assertThat(warnings).singleElement().asString().contains("line 2", "last element is index 0");
  }

  @Test
  void reverseTurnsOnlyTheOutermostDimension() {
    assertThat(colors("$reverse({{12hF00, 12h0F0}, {12h00F, 12hFFF}})"))
        .containsExactly("0F0 F00", "FFF 00F");
  }

  @Test
  void worksOutNamesRepeatsAndJoinsWrittenForV2() {
    String source =
        """
        global Art {
          const K = 12h000
          const R = c{4hF, 2x{4h0}}
          const TOP = c{2 x{{K}}, {R}}
          const SHIP = $reverse({TOP, 3x{{R}}})
        }""";

    assertThat(read(source).items()).extracting(Item::name).containsExactly("SHIP");
    assertThat(colors(source)).containsExactly("F00 000 000", "F00 F00 F00");
  }

  @Test
  void aNameMayBeANumberInOneModuleAndAnArrayInAnother() {
    assertThat(colors("const A = 12h000;\nconst A = {{12hF00}};")).containsExactly("F00");
    assertThat(colors("const A = {{12hF00}};\nconst A = 12h000;")).containsExactly("F00");
  }

  @Test
  void aConstantMeansWhatItDoesInTheSimulatorThoughTheRestIsBroken() {
    String source =
        """
        module art (input addr[2] output data[12]) {
          const WIDTH = 8 / $clog2(16); const HEIGHT = WIDTH > 1 ? 1 : 5;
          const INKS = 24hF0000F;
          always { data = = }
          const A = $reverse({INKS[23:12], $resize(INKS, 12)});
        """;

    assertThat(colors(source)).containsExactly("F00 00F");
  }

  @Test
  void binaryRowsAreAOneBitPicture() {
    assertThat(colors("const A = $reverse({5b11000, 5b00001});"))
        .containsExactly("FFF FFF 000 000 000", "000 000 000 000 FFF");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "12hF00 12h0F0}       | line 2: expected , or }, and found 12h0F0",
        "12h1F00}             | line 2: 12h1F00 does not fit",
        "8hF0}                | line 2: this element's size",
        "RED}                 | line 2: RED is not declared",
        "12hF00,              | line 2: expected a value, and found the end",
        "999999999x{{12h0}}}  | line 2: this needs more than the limit",
        "12hF00}              | ⟦size WxH⟧"
      })
  void saysWhatItCannotUnderstand(String rest, String message) {
    assertThatThrownBy(() -> read("const A = {12h000,\n" + rest)).hasMessageContaining(message);
  }

  @Test
  void refusesDeepNestingAndRunawayGrowth() {
    StringBuilder doubling = new StringBuilder("const A0 = {12h0};\n");
    for (int i = 1; i < 60; i++) {
      doubling.append("const A" + i + " = {A" + (i - 1) + ", A" + (i - 1) + "};\n");
    }

    assertThatThrownBy(
            () -> read("const A = {12h0, " + "{".repeat(20_000) + "12h0" + "}".repeat(20_001)))
        .hasMessageContaining("256 dimensions");
    assertThatThrownBy(() -> read("const A = {~1000000x{{4096h0}}};"))
        .hasMessageContaining("bits in one value");
    assertThatThrownBy(() -> read("1000000: data = 2000h0;"))
        .hasMessageContaining("number of bits");
    assertThatThrownBy(() -> read(doubling.toString())).isInstanceOf(InputException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "rgb444, mask, false",
    "rgb565, key, true",
    "index, black, false",
    "index, mask, true"
  })
  void spritesComeBack(String pixels, String transparency, String snippet) {
    Random random = new Random(6);
    for (int round = 0; round < 10; round++) {
      Palette palette = Palette.ofColors(random.ints(5, 0, 4096).mapToObj(Rgb444::new).toList());
      int width = 1 + random.nextInt(20);
      int height = 1 + random.nextInt(5);
      List<Grid> frames =
          Stream.generate(
                  () -> Grid.of(width, height, (x, y) -> random.nextInt(6) - 1 & Grid.CLEAR))
              .limit(1 + random.nextInt(2))
              .toList();
      Sprite sprite = Sprite.animated("s", palette, frames, Collections.nCopies(frames.size(), 6));

      String text =
          Fixtures.text(
              "lucid-array",
              sprite,
              "pixels",
              pixels,
              "transparency",
              transparency,
              "snippet",
              snippet);

      assertThat(colors(text)).isEqualTo(colors(sprite));
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void aScreenComesBackAndAMissingEntryIsNoticed() {
    Random random = new Random(7);
    TextScreen screen =
        new TextScreen("s", "f", 4, Grid.of(20, 15, (x, y) -> random.nextInt(TextCell.MAX_WORD)));
    String text =
        Fixtures.export("lucid-screen", Project.of(screen, ShippedFont.named("f")))
            .content()
            .toText();

    assertThat(read(text).all(TextScreen.class)).containsExactly(screen);
    assertThatThrownBy(() -> read(text.replace("9d299:", "//")))
        .hasMessageContaining("299 words of 16 bits, and the header says 300");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "always @* case (a)\n 8'h41: font = 64'h12b4;\n endcase",
        "const unsigned char font[] = {0x12, 0b11};",
        "12b4 00d1\n"
      })
  void leavesOtherLanguagesAlone(String text) {
    assertThat(new LucidImporter().recognizes(Source.ofText("x.luc", text))).isFalse();
  }
}
