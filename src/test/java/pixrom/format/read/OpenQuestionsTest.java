package pixrom.format.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.model.Sprite;

/** Words that can be read in several ways are settled by evidence, or else refused. */
class OpenQuestionsTest {
  private static final int[] COLORS = {0x104080, 0xF02010, 0x20C030, 0xF0F0E0};

  @TempDir Path folder;

  /** Of 20x12: a disc with a stripe, and a mark in the top right corner. */
  private static int art(int x, int y) {
    return x > 17 && y < 2 ? 3 : Math.hypot(x - 8, y - 6) > 5 ? 0 : x == 7 || x == 8 ? 2 : 1;
  }

  private static int rgb444(int index) {
    int rgb = COLORS[index];
    return rgb >> 20 << 8 | (rgb >> 12 & 15) << 4 | rgb >> 4 & 15;
  }

  private static String join(int count, String gap, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(gap));
  }

  private static String words(int width, int height, String format, IntBinaryOperator word) {
    return join(width * height, "\n", i -> format.formatted(word.applyAsInt(i % width, i / width)));
  }

  private static String bits(int value, int count) {
    return Integer.toBinaryString(value | 1 << count).substring(1);
  }

  private static String size(Sprite sprite) {
    return sprite.width() + "x" + sprite.height();
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private void original(IntBinaryOperator rgb) throws IOException {
    BufferedImage image = new BufferedImage(20, 12, BufferedImage.TYPE_INT_RGB);
    IntStream.range(0, 240)
        .forEach(i -> image.setRGB(i % 20, i / 20, rgb.applyAsInt(i % 20, i / 20)));
    ImageIO.write(image, "png", folder.resolve("hero.png").toFile());
  }

  private static String columnsInC(String declared) {
    return "const short hero"
        + declared
        + " = {"
        + join(
            20, ",\n", x -> "{" + join(12, ",", y -> "0x%03X".formatted(rgb444(art(x, y)))) + "}")
        + "};\n";
  }

  @ParameterizedTest
  @ValueSource(strings = {"plot(x, y, hero[x][y]);", "plot(left_x + i, top_y + j, hero[i][j]);"})
  void anArrayThatCodeIndexesByItsColumnFirstIsNotGuessed(String use) {
    String text = columnsInC("[20][12]") + "void draw() { " + use + " }";

    assertThat(Imports.of("a.c", text).refusal())
        .contains("best first: 20x12 --input-order columns, 12x20 --input-order rows.");
    assertThat(Imports.of("a.c", text, "--size", "20x12", "--input-order", "columns").pixels())
        .startsWith("148 ".repeat(18) + "FFE FFE /");
  }

  @Test
  void anArrayThatIsDeclaredByItsWidthFirstIsNotGuessed() {
    String text =
        "#define ART_WIDTH 20\n#define ART_HEIGHT 12\n" + columnsInC("[ART_WIDTH][ART_HEIGHT]");

    assertThat(Imports.of("a.h", text).refusal()).contains("first: 20x12 --input-order columns");
  }

  @Test
  void anArrayThatCodeIndexesByItsRowFirstOpens() {
    String text = columnsInC("[20][12]") + "void draw() { plot(x, y, hero[y][x]); }";

    assertThat(size(Imports.of("a.c", text).sprite())).isEqualTo("12x20");
  }

  @Test
  void wordsThatLineUpAtTheirStatedHeightMayBeColumns() {
    String text = "// width 20, height 12\n" + words(12, 20, "%03X", (y, x) -> rgb444(art(x, y)));

    assertThat(Imports.of("a.mem", text).refusal()).contains("first: 20x12 --input-order columns");
  }

  @Test
  void aSizeAtWhichRowsDoNotLineUpIsNotBelieved() {
    String text = words(40, 24, "%03X", (x, y) -> rgb444(art(x / 2, y / 2)));

    assertThat(Imports.of("a_30x32.mem", text).refusal()).contains("best first: 40x24, 30x32.");
  }

  @Test
  void smallNumbersWithGapsAreLikelierIndicesThanColors() {
    int[] numbers = {0, 11, 14, 21};
    String sparse = words(20, 12, "%02X", (x, y) -> numbers[art(x, y)]);
    int[] colors = {0x03, 0xE0, 0x51, 0xFF};

    assertThat(Imports.of("a_20x12.mem", sparse).refusal())
        .contains("20x12 --input-pixels index, 20x12 --input-pixels rgb332.");
    assertThat(Imports.of("a.mem", sparse).refusal())
        .contains("first: 20x12 --input-pixels index,");
    assertThat(
            Imports.of("a_20x12.mem", words(20, 12, "%02X", (x, y) -> colors[art(x, y)])).pixels())
        .startsWith("00F");
  }

  @Test
  void indicesThatAreInUseGetDifferentGreys() {
    int[] numbers = {0, 1, 2, 60};
    String text = words(20, 12, "%02X", (x, y) -> numbers[art(x, y)]);

    assertThat(Imports.of("a.mem", text, "--size", "20x12", "--input-pixels", "index").pixels())
        .contains("000", "555", "AAA", "FFF");
  }

  @Test
  void aLevelOfThreeBitsIsLikelierTilesThanColors() {
    String text = join(240, "\n", i -> bits(new int[] {0, 1, 3, 7}[art(i % 20, i / 20)], 3));

    assertThat(Imports.of("level_20x12.mem", text).refusal())
        .contains("first: 20x12 --input-pixels index");
    assertThat(Imports.of("bitmap_20x12.mem", text).pixels()).contains("0FF");
  }

  private static String rowsInVhdl(int each, IntBinaryOperator pixel) {
    return "type t is array (0 to 11) of std_logic_vector("
        + (20 * each - 1)
        + " downto 0);\nconstant hero : t := ("
        + join(12, ",\n", y -> '"' + join(20, "", x -> bits(pixel.applyAsInt(x, y), each)) + '"')
        + ");";
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void rowsOfPackedPixelsAreNotTakenForBits(int each) {
    String text = rowsInVhdl(each, OpenQuestionsTest::art);
    String format = each == 3 ? "rgb111" : "index";

    assertThat(Imports.of("a.vhd", text).refusal())
        .contains("first: 20x12 --input-pixels " + format);
    Sprite sprite = Imports.of("a.vhd", text, "--size", "20x12", "--input-pixels", format).sprite();
    assertThat(sprite.indexAt(0, 7, 6))
        .isEqualTo(sprite.indexAt(0, 8, 3))
        .isNotEqualTo(sprite.indexAt(0, 6, 6));
  }

  @Test
  void rowsOfDoubledBitsAreBits() {
    String text = rowsInVhdl(2, (x, y) -> art(x, y) % 2 * 3);

    assertThat(size(Imports.of("a.vhd", text).sprite())).isEqualTo("40x12");
  }

  @Test
  void aMonitorThatTakesBlueFirstLeavesADoubt() throws IOException {
    Path file = write("hero_20x12.mem", words(20, 12, "%03X", (x, y) -> rgb444(art(x, y))));
    String driver =
        "module out(input [11:0] d, output hs, output [3:0] r, g, b);\n"
            + "assign %s = d[3:0]; assign g = d[7:4]; assign %s = d[11:8]; endmodule";

    write("out.v", driver.formatted("r", "b"));
    assertThat(Imports.of(file).refusal())
        .contains("20x12 --input-pixels bgr444, 20x12 --input-pixels rgb444.");
    write("out.v", driver.formatted("b", "r"));
    assertThat(Imports.of(file).pixels()).startsWith("148");
  }

  @Test
  void theOriginalImageShowsColumnsAndBlueFirst() throws IOException {
    original((x, y) -> COLORS[art(x, y)]);
    Path file =
        write(
            "hero.mem",
            words(12, 20, "%06X", (y, x) -> Integer.reverseBytes(COLORS[art(x, y)]) >>> 8));

    assertThat(Imports.of(file).pixels()).startsWith("148 ".repeat(18) + "EED EED /");
  }

  @Test
  void theOriginalImageColorsIndicesEvenIfANamesakePaletteDiffers() throws IOException {
    original((x, y) -> COLORS[art(x, y)]);
    write("hero_palette.mem", "FF0\n00F\nF0F\n000\n");
    Path file = write("hero.mem", words(20, 12, "%X", OpenQuestionsTest::art));

    assertThat(Imports.of(file).pixels()).startsWith("148 ".repeat(18) + "EED EED /");
  }

  @Test
  void anotherPictureOrAnExportIsNoOriginal() throws IOException {
    Path file = write("hero.mem", words(20, 12, "%X", OpenQuestionsTest::art));

    original((x, y) -> COLORS[x / 5]);
    assertThat(Imports.of(file).refusal()).contains("what size");
    original((x, y) -> art(x, y) * 0x555555);
    assertThat(Imports.of(file).refusal()).contains("what size");
  }

  @Test
  void aRangeThatPadsAMifIsNoPartOfItsPicture() {
    String mif =
        "WIDTH=4; DEPTH=2048; ADDRESS_RADIX=DECIMAL; DATA_RADIX=BINARY; CONTENT BEGIN 0: "
            + join(960, " ", i -> bits(1 + art(i % 40 / 2, i / 80), 4))
            + "; [960..2047]: 0; END;";

    assertThat(Imports.of("a.mif", mif).refusal()).contains("best first: 40x24,");
    assertThat(size(Imports.of("a_40x24.mif", mif).sprite())).isEqualTo("40x24");
  }

  @Test
  void framesThatHardlyDifferAreNotRows() {
    String walk =
        words(
            20,
            144,
            "%03X",
            (x, y) ->
                rgb444(art(y % 12 > 9 ? x + y / 12 % 3 : x, y % 12))
                    ^ (x * 7 + y % 12 / 2) % 5 / 4);

    assertThat(Imports.of("a.mem", walk).refusal()).contains("best first: 20x144,");
  }

  @Test
  void aColorThatAlsoComesClearShowsAlpha() {
    assertThat(Imports.of("a_2x2.mem", "FFF0 FFFF FFFF FFF0").pixels())
        .isEqualTo("--- FFF / FFF ---");
  }

  @Test
  void aDarkPictureHasTheFormatOfTheOthers() {
    String bright =
        join(3, "", n -> "short a" + n + "[2][2] = {{0xF800, 0x1234}, {0x8421, " + n + "}};\n");
    Imports read = Imports.of("a.h", bright + "short dark[2][2] = {{0x07E0, 0}, {0x001F, 0}};");

    assertThat(Imports.pixels(read.all(Sprite.class).get(3), 0)).isEqualTo("0F0 000 / 00F 000");
  }

  @Test
  void aScreenInALargerMemoryIsSuggestedWithoutThePadding() {
    String text =
        words(160, 120, "%03X", (x, y) -> rgb444(art(x / 8, y / 10))) + "\n000".repeat(13_568);

    assertThat(Imports.of("a.mem", text).refusal()).contains("best first: 160x120,");
  }

  @Test
  void lvglsImageIsReadAtItsFullDepth() {
    String text =
        """
        const uint8_t dot_map[] = {
        #if LV_COLOR_DEPTH == 8
          0xE0, 0x03, 0x1C, 0x00,
        #endif
        #if LV_COLOR_DEPTH == 32
          0, 0, 255, 255,  255, 0, 0, 255,  0, 255, 0, 255,  0, 0, 0, 0,
        #endif
        };
        const lv_img_dsc_t dot = { .header.w = 2, .header.h = 2, .data = dot_map };
        """;

    assertThat(Imports.of("a.c", text).pixels()).isEqualTo("F00 00F / 0F0 ---");
    assertThat(Imports.of("a.c", text.replace("LV_COLOR", "MY")).refusal())
        .contains("dot_map has no values");
  }

  @Test
  void stringsOfOneLengthAreRowsOfIndices() {
    String text = "char room[4][6] = {\"#####\", \"#.o.#\", \"#P..#\", \"#####\"};";

    assertThat(Imports.of("a.c", text).refusal()).contains("best first: 5x4 --input-pixels index");
    assertThat(size(Imports.of("a.c", text, "--input-pixels", "index").sprite())).isEqualTo("5x4");
    assertThat(Imports.of("a.c", text.replace("P.", "P")).refusal())
        .contains("not rows of one length");
  }

  @Test
  void aSmallTableDoesNotStandInForAPictureInDoubt() {
    String text =
        "char hits[2][2] = {{1, 2}, {3, 4}};\n"
            + columnsInC("[20][12]")
            + "void f() { g(hero[x][y]); }";

    assertThat(Imports.of("a.c", text).refusal()).contains("--input-order columns");
  }

  @Test
  void anotherUnitShowsThatAPackagesArrayMayBeColumns() throws IOException {
    write("draw.vhd", "rgb <= HERO(to_integer(pixel_x), to_integer(pixel_y));");
    Path file =
        write(
            "art.vhd",
            "package art is type t is array (0 to 19, 0 to 11) of bit_vector(11 downto 0);\n"
                + "constant hero : t := ("
                + join(
                    20,
                    ",",
                    x -> "(" + join(12, ",", y -> "x\"%03X\"".formatted(rgb444(art(x, y)))) + ")")
                + "); end package;");

    assertThat(Imports.of(file).refusal()).contains("first: 20x12 --input-order columns");
  }

  @Test
  void bytesThatAlternateAreHalvesOfPixels() {
    String[] pixels = {"0x10,0x84", "0xE4,0xC1", "0x8A,0x52", "0x5C,0xEF"};
    String text =
        "unsigned char hero_40x12[] = {" + join(240, ",", i -> pixels[art(i % 20, i / 20)]) + "};";

    assertThat(Imports.of("a.c", text).refusal())
        .contains("first: 20x12 --input-pixels rgb565 --input-byte-order little,");
  }

  @Test
  void aSmallTableStandsInForASoundButNotForAPictureWithNoSize() {
    String table = "char hits[2][2] = {{1, 2}, {3, 4}};\nshort big[] = {";
    String picture = join(240, ",", i -> "0x%03X".formatted(rgb444(art(i % 20, i / 20))));
    String sound =
        new Random(1).ints(240, 0, 4096).mapToObj(String::valueOf).collect(Collectors.joining(","));

    assertThat(Imports.of("a.c", table + picture + "};").refusal()).contains("best first: 20x12,");
    assertThat(Imports.of("a.c", table + sound + "};").warnings()).contains("Left out one");
  }

  @Test
  void framesSideBySideAreOneSheet() {
    String text =
        "module m(input [9:0] x, y, input frame, output [11:0] c);\n"
            + "localparam logic [11:0] hero [240] = '{"
            + join(240, ",\n", i -> "12'h%03X".formatted(rgb444(art(i % 20, i / 20))))
            + "};\nassign c = hero[20 * y + 10 * frame + x]; endmodule";

    assertThat(size(Imports.of("a.sv", text).sprite())).isEqualTo("20x12");
  }

  @Test
  void aFileThatIsOneMacroIsItsBody() {
    String text =
        "`define HERO \\\ncase (addr) \\\n"
            + join(
                240, "", i -> "8'd%d: c = 12'h%03X; \\\n".formatted(i, rgb444(art(i % 20, i / 20))))
            + "endcase\n";

    assertThat(Imports.of("a.v", text, "--size", "20x12").pixels()).startsWith("148 148");
  }

  @Test
  void aSmallDotInBinaryRowsIsADrawing() {
    String text = join(16, "\n", y -> bits(y == 7 ? 0x3C0 : y == 6 || y == 8 ? 0x180 : 0, 16));

    assertThat(Imports.of("a.mem", text).refusal()).contains("first: 16x16 --input-pixels mono");
  }

  @Test
  void aLevelThatIsDrawnInCharactersIsNumbered() {
    String level = "########\n#..o...#\n#..##..#\n########\n";
    Imports read = Imports.of("a.txt", level);

    assertThat(read.warnings()).contains("\".\" is 0, \"#\" is 1, \"o\" is 2.");
    assertThat(Imports.of("a.txt", level.replace("o.", "o")).refusal())
        .contains("line 2", "7 characters");
    assertThat(
            Imports.of("a.txt", "Run the game\nwith the keys\nand then stop\nit with escape\n")
                .refusal())
        .contains("this is not a project");
  }
}
