package pixrom.format.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.edit.glyph.ShippedFont;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;
import pixrom.testing.Pixrom;
import pixrom.testing.Result;

/**
 * A small file for each kind of fault that public files have shown. The results are model-labelled.
 */
class UnderstoodFilesTest {
  private static final Path CASES = Path.of("src/test/resources/pixrom/format/read/cases");

  private static Object[] flags(String flags) {
    return Arrays.stream(flags.split(" "))
        .filter(flag -> !flag.isEmpty())
        .map(flag -> flag.endsWith(".sv") ? CASES.resolve(flag) : flag)
        .toArray();
  }

  private static Imports imported(String file, String flags) {
    return Imports.of(CASES.resolve(file), flags(flags));
  }

  private static Result exported(String file, String flags) {
    return Pixrom.run(
        Stream.concat(
                Stream.of("export", CASES.resolve(file), "-f", "mem", "--no-comments"),
                Stream.of(flags(flags)))
            .toArray());
  }

  private static String words(Result result) {
    return result.ok().strip().replaceAll("\\s+", " ").toUpperCase(Locale.ROOT);
  }

  /** Every frame, with rows of black and white as 0s and 1s. */
  private static String frames(Sprite sprite, boolean mono) {
    String all =
        IntStream.range(0, sprite.frameCount())
            .mapToObj(frame -> Imports.pixels(sprite, frame))
            .collect(Collectors.joining("; "));
    return mono
        ? all.replaceAll("000 ?", "o").replaceAll("FFF ?", "1").replace('o', '0').replace("/ ", " ")
        : all;
  }

  @Test
  void aFaultInAFragmentOfPlainDecimalsHasItsLine(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.sv"), "localparam logic [11:0] p [4] = '{1,\n2,\n3 @ 4, 5};");

    assertThat(Pixrom.run("export", file, "-f", "mem").err()).contains("a.sv, line 3");
  }

  @ParameterizedTest
  @CsvSource({"ihex, a_13x12.hex", "verilog-rom, a_13x12.v", "vhdl-rom, a_13x12.vhd"})
  void aFilesNameGivesTheSize(String format, String name, @TempDir Path folder) {
    Path file = folder.resolve(name);
    Object[] plain = format.equals("ihex") ? flags("") : flags("--no-comments");
    Pixrom.run(
            Stream.concat(
                    Stream.of("export", "samples/bird.pixrom", "-f", format, "-o", file),
                    Stream.of(plain))
                .toArray())
        .ok();

    assertThat(Pixrom.run("import", file, "-o", folder.resolve("a.pixrom")).err())
        .contains("Took the size 13x12 from its name");
  }

  @ParameterizedTest
  @CsvSource({
    "rom_shift.v, 004 0F0 00F FFF",
    "rom_casez.v, F00 F00 102 103",
    "rom_ifdefmacro.v, F00 101",
    "rom_forfill.v, 100 101 102 103 104 FFF FFF 107",
    "rom_expr.v, F01 F0F 888 F0F 104",
    "rom_ifdef.v, F00 101 102"
  })
  void romsAreAskedForEveryAddress(String file, String start) {
    assertThat(words(exported(file, ""))).startsWith(start);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          range_rom.v|''|FFF FFF FFF FFF FFF / FFF F00 FFF FFF FFF / FFF FFF FFF FFF FFF
          key_colour.sv|''|--- F00 --- / 00F 00F 0F0
          planes.vhd|''|F00 FF0 0F0 00F 000 000 000 000 / 000 000 000 000 000 000 000 FFF
          gimp_header.h|''|F00 0F0 00F / 00F 00F F00
          gimp_source.c|''|F00 00F
          rgb565_swapped.h|--input-byte-order little|F00 0F0 / 00F FFF
          extra_braces.sv|''|F00 0F0 00F / 000 000 F00; 00F 0F0 F00 / F00 000 000
          swapped_dims.sv|''|F00 0F0 00F / 000 000 F00
          packed_rows.sv|''|111 222 333 444 / FFF 000 000 AAA
          indices.txt|--size 2x2 --input-palette assign_palette.sv|F00 0F0 / 00F F00
          indices.txt|--size 2x2|F00 0F0 / 00F F00
          column_major.coe|--size 3x2 --input-order columns|F00 0F0 00F / FFF 000 135
          bgr233.mem|--size 2x2 --input-pixels bgr233|F00 0F0 / 00F FFF
          """)
  void colorPictures(String file, String flags, String pixels) {
    assertThat(frames(imported(file, flags).sprite(), false)).isEqualTo(pixels);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          digit_rows.v|''|11111 10001 11111; 01100 00100 01110
          c_bit_rows.h|''|1100000000000000 1111000000000000 1000000000000001; 0000000000000011 0000000000001111 1000000000000001
          bit0_left.sv|''|11000000 11110000 10000001
          tab_after_base.sv|''|11000000 11110000 10000001
          signal_rows.vhd|''|11000000 11110000 10000001
          begin_content.mif|--size 8x2|11000000 00000001
          bit_rows.txt|''|1100000000 1111000000 1000000001
          bytes_padded.h|''|1000000001 1100000000 1111111111
          """)
  void oneBitPictures(String file, String flags, String rows) {
    assertThat(frames(imported(file, flags).sprite(), true)).isEqualTo(rows);
  }

  @ParameterizedTest
  @CsvSource({"comment_size.v, '', 16, 1", "wide_rows.vhd, --size 32x32, 32, 16"})
  void wedges(String file, String flags, int side, int count) {
    String wedge =
        IntStream.rangeClosed(1, side)
            .mapToObj(lit -> "1".repeat(lit) + "0".repeat(side - lit))
            .collect(Collectors.joining(" "));

    assertThat(frames(imported(file, flags).sprite(), true))
        .isEqualTo(String.join("; ", Collections.nCopies(count, wedge)));
  }

  @Test
  void theWordsOnEachLineGiveTheWidth() {
    Sprite glyphs = imported("glyph_lines.mem", "").sprite();

    assertThat(List.of(glyphs.width(), glyphs.height(), glyphs.frameCount()))
        .containsExactly(7, 7, 20);
  }

  @Test
  void packedIndicesAreSuggested() {
    assertThat(imported("nibble_rows.mif", "").refusal()).contains("12x3 --input-pixels index");
    Sprite sprite = imported("nibble_rows.mif", "--size 12x3 --input-pixels index").sprite();

    assertThat(IntStream.range(0, 12).map(x -> sprite.indexAt(0, x, 1)))
        .containsExactly(1, 3, 2, 2, 2, 2, 0, 2, 2, 2, 2, 1);
  }

  @Test
  void anExportNamesWhatElseTheFileHolds() {
    assertThat(exported("map_first.sv", "").err()).contains("Took \"layout\"", "\"art\"", "--item");
    assertThat(words(exported("map_first.sv", "--item art"))).isEqualTo("F00 0F0 00F 000 000 F00");
  }

  @Test
  void everyScreenIsKept() {
    assertThat(codes(imported("two_screens.mem", "--size 2x2 --as screen")))
        .containsExactly("ABCD", "EFGH");
    assertThat(codes(imported("text_screen.coe", "--size 4x2 --as screen")))
        .containsExactly("HI! OK. ");
  }

  private static List<String> codes(Imports found) {
    return found.all(TextScreen.class).stream()
        .map(
            screen ->
                IntStream.range(0, screen.columns() * screen.rows())
                    .mapToObj(
                        i ->
                            Character.toString(
                                screen.words().get(i % screen.columns(), i / screen.columns())
                                    & 0xFF))
                    .collect(Collectors.joining()))
        .toList();
  }

  @Test
  void oneWideGlyphDoesNotWidenAFont() {
    Imports found = imported("one_wide.bdf", "");

    assertThat(found.font().width()).isEqualTo(8);
    assertThat(found.warnings()).contains("one wider glyph", "C8");
  }

  @ParameterizedTest
  @CsvSource({
    "swapped_dims.sv, '', read as typed",
    "begin_content.mif, --size 8x2, not standard",
    "key_colour.sv, '', transparent_code",
    "bgr233.mem, --size 2x2 --input-byte-order little, --input-byte-order has no effect",
    "bgr233.mem, --size 2x2 --input-left-pixel low, --input-left-pixel has no effect",
    "true_colour.png, --input-pixels mono, --input-pixels has no effect",
    "true_colour.png, --smooth, no effect without --resize"
  })
  void nothingIsAssumedOrIgnoredInSilence(String file, String flags, String warning) {
    assertThat(imported(file, flags).warnings()).contains(warning);
  }

  @Test
  void anImageCanKeepItsDepth() {
    Result kept = exported("true_colour.png", "--pixels rgb888 --keep-depth");

    assertThat(words(kept)).isEqualTo("FFFFFF 123456");
    assertThat(kept.err()).doesNotContain("Rounding");
    assertThat(exported("true_colour.png", "--keep-depth").exit()).isEqualTo(2);
  }

  @Test
  void transparentCanBeIndexZero() {
    String code =
        Pixrom.run(
                "export",
                CASES.resolve("clear_index.png"),
                "-f",
                "c",
                "--pixels",
                "index",
                "--transparent-first")
            .ok();
    Imports back = Imports.of("back.h", code);

    assertThat(back.colors()).isEqualTo("--- F00 FFF 000");
    assertThat(back.pixels().replace("/ ", "")).isEqualTo("F00 --- FFF 000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          a.v@localparam [11:0] P [0:1] = '{9 % 5, 1 | 4};@004 005
          a.vhd@type t is array (0 to 1) of integer range 0 to 4095; constant p : t := (9 mod 5, 2 ** 11);@004 800
          a.v@module m(input [1:0] a, output [11:0] d); assign d = {a, 8'h0F, a}; endmodule@03C 43D 83E C3F
          a.h@#if defined(A) || 2 < 1;#define V 1;#elif !A;#define V (8 >> 1);#else;#define V 2;#endif;uint16_t p[] = {V, 9 % 5 ? 1 | 4 : 0};@0004 0005
          a.h@#define RGB(r, g) ((r) << 8 | (g) << 4);enum {A = 14, B}; short p[3] = {RGB(B, 1 + 1), [2] = ~0x0F};@0F20 0000 FFF0
          """)
  void expressionsAreEvaluated(String name, String code, String words, @TempDir Path folder)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve(name),
            name.endsWith(".h") ? code.replace(';', '\n') : code.replace("; ", ";\n"));

    assertThat(words(Pixrom.run("export", file, "-f", "mem", "--no-comments"))).isEqualTo(words);
  }

  @Test
  void aListThatOverflowsItsArrayIsReadWhole() {
    Imports found = Imports.of("a.sv", "parameter [0:1][4:0] P = {5'b10011, 5'b01000, 5'b00001};");

    assertThat(frames(found.sprite(), true)).isEqualTo("10011 01000 00001");
    assertThat(found.warnings()).contains("3 values and declared for 2");
  }

  @Test
  void bytesThatCountUpFromZeroAreIndices() {
    String words =
        IntStream.range(0, 40).mapToObj("%02x"::formatted).collect(Collectors.joining("\n"));

    assertThat(Imports.of("a.mem", words, "--size", "8x5").warnings()).contains("palette indices");
  }

  @Test
  void fifteenBitWordsHaveThreeEqualChannels() {
    assertThat(
            Imports.of(
                    "a.mif", "WIDTH=15; DEPTH=2; CONTENT BEGIN 0: 7C00 03E0; END;", "--size", "2x1")
                .pixels())
        .isEqualTo("F00 0F0");
  }

  @Test
  void aFontThatIsStoredByColumnsComesInUpright() {
    Font font = ShippedFont.named("font");
    StringJoiner bytes = new StringJoiner(", ", "const uint8_t glyphs[] = {", "};");
    for (int i = 0; i < 96 * 8; i++) {
      Glyph glyph = font.glyphOrBlank(' ' + i / 8);
      int x = i % 8;
      bytes.add(String.valueOf(IntStream.range(0, 8).map(y -> glyph.lit(x, y) ? 1 << y : 0).sum()));
    }

    assertThat(Imports.of("a.h", bytes.toString()).font().glyphOrBlank('F').rows())
        .isEqualTo(font.glyphOrBlank('F').rows());
  }
}
