package pixrom.format.writeback;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.testing.Pixrom;
import pixrom.testing.Result;

/** A redrawn sprite goes back into its file, and nothing else in the file changes. */
class SpriteUpdateTest {
  @TempDir Path folder;

  /** Each file, with a slot for its second pixel, and that pixel's word in green and in red. */
  static Stream<List<String>> files() {
    return Stream.of(
        List.of(
            "a.v",
            "// mine\r\nmodule a(input [0:0] row, input [0:0] col, output reg [11:0] c);\r\nalways @* case ({row, col})\r\n0: c = 12'hf00;\r\n1: c = %s; // here\r\n2: c = 12'h00f;\r\n3: c = 12'hfff;\r\ndefault: c = 0;\r\nendcase\r\nendmodule\r\n",
            "12'b0000_1111_0000",
            "12'b1111_0000_0000"),
        List.of(
            "a.sv", "logic [1:0][0:1][7:0] p = {{8'h03, 8'hff}, {8'he0, %s}};", "8'h1c", "8'he0"),
        List.of(
            "a.vhd",
            "type colors is (C_Red, C_Green, C_Blue, C_White);\ntype t is array (0 to 1, 0 to 1) of colors;\nconstant p : t := ((C_Red, %s), (C_Blue, C_White));",
            "C_Green",
            "C_Red"),
        List.of(
            "b.vhd",
            "type t is array (0 to 3) of std_logic_vector(11 downto 0);\nconstant p : t := (x\"F00\", %s, x\"00F\", x\"FFF\");",
            "x\"0F0\"",
            "x\"F00\""),
        List.of(
            "a.h",
            "const uint8_t p[] = {0xF8, 0x00, %s, 0x00, 0x1F, 0xFF, 0xFF};",
            "0x07, 0xE0",
            "0xF8, 0x00"),
        List.of(
            "words.hex",
            ":020000000F00EF\r\n%s\r\n:02000200000FED\r\n:020003000FFFED\r\n:00000001FF\r\n",
            ":0200010000F00D",
            ":020001000F00EE"),
        List.of(
            "bytes.hex",
            "  %s\n:00000001FF\n",
            ":08000000f80007e0001ffffffc",
            ":08000000f800f800001fffffeb"),
        List.of(
            "a.luc",
            "const P = $reverse({12hF00, %s, 12h00F, 12hFFF}); // 12h0F0",
            "12h0F0",
            "12hF00"),
        List.of(
            "b.luc",
            "const TOP = {%s, 12hf00};\nconst P = {{12hfff, 12h00f}, TOP};",
            "12d240",
            "12d3840"),
        List.of(
            "c.luc",
            "always { case (a) { 3: d = 12hFFF; 0: d = 12hF00; 2: d = 12h00F; default: d = %s; } }",
            "12h0F0",
            "12hF00"),
        List.of(
            "nine.mif",
            "WIDTH=9; DEPTH=4; CONTENT BEGIN 0: 1C0; 1: %s; 2: 007; 3: 1FF; END;",
            "038",
            "1C0"),
        List.of("a.mem", "FF0001 // not 12 bits\n%s\n0000FF FFFFFF\n", "00FF00", "FF0000"),
        List.of(
            "a.mif",
            "WIDTH=12; DEPTH=4; DATA_RADIX=UNS;\nCONTENT BEGIN 0: 3840; 1: %s; 2: 15 4095; END;",
            "240",
            "3840"),
        List.of(
            "a.coe",
            "\uFEFFmemory_initialization_radix=16;\rmemory_initialization_vector=f00,\r%s,00f,fff;",
            "0f0",
            "f00"));
  }

  private Result writeBack(Path file, String pixels, Object... flags) throws IOException {
    Path drawn = Files.writeString(folder.resolve("drawn_2x2.hex"), pixels);
    return Pixrom.run(
        Stream.concat(Stream.of("export", drawn, "--into", file), Stream.of(flags)).toArray());
  }

  @ParameterizedTest
  @MethodSource("files")
  void onlyTheChangedWordIsRewritten(List<String> file) throws IOException {
    Path path = Files.writeString(folder.resolve(file.get(0)), file.get(1).formatted(file.get(2)));

    writeBack(path, "F00 F00 00F FFF").ok();

    assertThat(path)
        .hasBinaryContent(file.get(1).formatted(file.get(3)).getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "type t is array (0 to 1, 0 to 1) of std_logic;\nconstant p : t := (\"1%s\", \"01\");",
        "type t is array (0 to 1) of std_logic_vector(0 to 1);\nconstant p : t := (('1', '%s'), ('0', '1'));"
      })
  void oneBitOfAVhdlRowIsRewritten(String text) throws IOException {
    Path path = Files.writeString(folder.resolve("a.vhd"), text.formatted("0"));

    writeBack(path, "FFF FFF 000 FFF").ok();

    assertThat(path).hasContent(text.formatted("1"));
  }

  @Test
  void anArrayThatIsBuiltFromTheSpriteIsNamed() throws IOException {
    String text =
        """
        type t is array (0 to 1, 0 to 1) of std_logic_vector(11 downto 0);
        type pair is array (0 to 1) of t;
        constant drawn_2x2 : t := ((x"F00", %s), (x"00F", x"FFF"));
        constant both : pair := (drawn_2x2, ((x"111", x"222"), (x"333", x"444")));
        """;
    Path path = Files.writeString(folder.resolve("a.vhd"), text.formatted("x\"0F0\""));

    assertThat(writeBack(path, "F00 F00 00F FFF").err()).contains("changed with them: \"both\"");
    assertThat(path).hasContent(text.formatted("x\"F00\""));
  }

  @Test
  void aDryRunShowsTheLines() throws IOException {
    Path path = Files.writeString(folder.resolve("a.mem"), "F00\n0F0\n00F\nFFF\n");

    assertThat(writeBack(path, "F00 F00 00F FFF", "--dry-run").ok()).contains("-0F0\n+F00");
    assertThat(path).hasContent("F00\n0F0\n00F\nFFF\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.mif|WIDTH=12; DEPTH=4; CONTENT BEGIN [0..3]: 00F; END;|not each written out",
        "nine.mif|WIDTH=9; DEPTH=4; CONTENT BEGIN 0: 1C0; 1: 038; 2: 007; 3: 1FF; END;|rgb333 words cannot give the colour 123",
        "a.luc|const P = 4x{{12h00F}};|line 1: \"12h00F\" gives 4 words at once",
        "c.v|reg [11:0] p [0:3]; initial begin p[0] = 12'hF00; p[2] = 12'h00F; p[3] = 12'hFFF; end|not each written out",
        "d.sv|logic [0:0] p_r [4] = '{1, 0, 0, 1}, p_g [4] = '{0, 1, 0, 1}, p_b [4] = '{0, 0, 1, 1};|too few bits for the colour 123",
        "a.v|reg [11:0] p [0:3]; integer i; initial begin for (i = 0; i < 4; i = i + 1) p[i] = i; end|not each written out",
        "a.sv|logic [0:1][0:1][7:0] p = {{8'h03, 8'hff}, {8'he0, 8'h00}};|cannot give the colour 123",
        "b.sv|logic [0:0][0:2][11:0] p = {12'h003, 12'hfff, 12'h0e0};|1 frame of 3x1"
      })
  void whatCannotBeChangedInPlaceIsLeftAlone(String name, String text, String problem)
      throws IOException {
    Path path = Files.writeString(folder.resolve(name), text);

    Result result = writeBack(path, "F00 123 00F FFF");

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains(problem);
    assertThat(path).hasContent(text);
  }
}
