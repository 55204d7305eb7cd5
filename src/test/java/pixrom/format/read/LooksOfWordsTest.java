package pixrom.format.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pixrom.model.Sprite;

/** What words show of their size and format by their own values and layout. */
class LooksOfWordsTest {
  private static String rows(
      int width,
      int height,
      IntBinaryOperator pixel,
      IntFunction<String> word,
      String gap,
      String rowGap) {
    return IntStream.range(0, height)
        .mapToObj(
            y ->
                IntStream.range(0, width)
                    .mapToObj(x -> word.apply(pixel.applyAsInt(x, y)))
                    .collect(Collectors.joining(gap)))
        .collect(Collectors.joining(rowGap));
  }

  private static String hex(int width, int height, String format, IntBinaryOperator pixel) {
    return rows(width, height, pixel, format::formatted, "\n", "\n");
  }

  /** Rings round the middle, numbered from 0 outside. */
  private static IntBinaryOperator rings(int width, int height) {
    return (x, y) ->
        (int) Math.max(0, 4 - 8 * Math.hypot((x + 0.5) / width - 0.5, (y + 0.5) / height - 0.5));
  }

  @Test
  void aRoundSpriteIsSuggestedSquare() {
    String disc =
        hex(
            24,
            24,
            "%d",
            (x, y) ->
                Math.hypot(x - 11.5, y - 11.5) < 12 && !(x > 12 && Math.abs(y - 12) < x - 12)
                    ? 1
                    : 0);

    assertThat(Imports.of("a.mem", disc).refusal()).contains("best first: 24x24,");
  }

  @Test
  void flatColorsAreNotStripesOfBits() {
    String block = hex(16, 16, "%02X", (x, y) -> x > 4 && x < 9 && y > 5 && y < 9 ? 0xE0 : 0x6D);

    assertThat(Imports.of("a.mem", block).refusal()).contains("best first: 16x16,");
  }

  @Test
  void aMemoryThatIsLongerThanItsPictureIsMeasuredByTheWordsThatAreGiven() {
    String mif =
        "WIDTH=4; DEPTH=2000; CONTENT BEGIN 0: " + hex(33, 21, "%X", rings(33, 21)) + "; END;";

    assertThat(Imports.of("a.mif", mif).refusal()).contains("best first: 33x21,");
    assertThat(Imports.of("a.mif", mif, "--size", "33x21").sprite().frameCount()).isEqualTo(1);
  }

  @Test
  void theLinesOfAListInSourceCodeGiveItsWidth() {
    String list =
        rows(
            21,
            14,
            (x, y) -> x < 3 || x > 16 ? 0 : y < 5 ? 1 : x / 6 + 2,
            ring -> "0x%03X".formatted(ring * 0x321),
            ", ",
            ",\n");
    Sprite sprite = Imports.of("a.h", "const short art[] = {\n" + list + "};").sprite();

    assertThat(sprite.width() + "x" + sprite.height()).isEqualTo("21x14");
  }

  @Test
  void everyByteInNoOrderIsAnIndexAndAPhotographIsNot() {
    String shuffled = hex(64, 32, "%02X", (x, y) -> (x / 2 + y / 2 * 32) * 167 % 256);
    String smooth = hex(64, 32, "%02X", (x, y) -> x % 8 << 5 | x / 8 << 2 | y / 8);

    assertThat(Imports.of("a.mem", shuffled, "--size", "64x32").warnings())
        .contains("palette indices");
    assertThat(Imports.of("a.mem", smooth, "--size", "64x32").warnings()).contains("rgb332");
  }

  @Test
  void theFirstFewOfEightNumbersAreIndices() {
    String mif = "WIDTH=3; DEPTH=256; CONTENT BEGIN 0: %s; END;";
    IntBinaryOperator rings = rings(16, 16);

    assertThat(
            Imports.of("a.mif", mif.formatted(hex(16, 16, "%d", rings)), "--size", "16x16")
                .warnings())
        .contains("palette indices");
    assertThat(
            Imports.of(
                    "a.mif",
                    mif.formatted(hex(16, 16, "%d", (x, y) -> 7 - rings.applyAsInt(x, y))),
                    "--size",
                    "16x16")
                .colors())
        .contains("FF0");
  }

  @Test
  void aDigitThatIsOnlyOnOrOffIsAlpha() {
    assertThat(Imports.of("a.mem", "F143 F473 F363 0000 FA21 F9C0 F00F", "--size", "7x1").pixels())
        .isEqualTo("143 473 363 --- A21 9C0 00F");
  }

  @Test
  void aGridOfIndicesInBinaryIsOnePicture() {
    String list =
        rows(
            24,
            24,
            rings(24, 24),
            ring -> "5'b" + Integer.toBinaryString(32 + ring * 7).substring(1),
            ", ",
            "},\n'{");
    Sprite sprite = Imports.of("a.sv", "logic [4:0] art [24][24] = '{'{" + list + "}};").sprite();

    assertThat(sprite.width() + "x" + sprite.height() + "x" + sprite.frameCount())
        .isEqualTo("24x24x1");
  }

  @Test
  void aFontWithAByteForEachPixelIsNotRows() {
    assertThat(Imports.of("a.h", "uint8_t font[1][2][3] = {{{1, 0, 1}, {0, 1, 1}}};").pixels())
        .isEqualTo("FFF 000 FFF / 000 FFF FFF");
  }

  @Test
  void anArrayThatIsIndexedByXFirstHoldsColumns() {
    String code =
        """
        library ieee; use ieee.std_logic_1164.all;
        entity art is port (x, y : in natural; c : out std_logic_vector(11 downto 0)); end;
        architecture a of art is
          type grid is array (0 to 2, 0 to 1) of std_logic_vector(11 downto 0);
          constant p : grid := ((x"F00", x"0F0"), (x"00F", x"FFF"), (x"111", x"222"));
        begin c <= p(x, y); end;
        """;

    assertThat(Imports.of("art.vhd", code).pixels()).isEqualTo("F00 00F 111 / 0F0 FFF 222");
  }

  @Test
  void oneLongVectorThatIsReadFromItsTopComesInUpright() {
    String code =
        """
        module art(input [2:0] col, input [1:0] row, output lit);
          localparam [23:0] P = 24'b110000_100000_100000_111001;
          assign lit = P[(3 - row) * 6 + (5 - col)];
        endmodule
        """;

    assertThat(Imports.of("art.v", code).pixels()).startsWith("FFF FFF 000 000 000 000 / ");
  }
}
