package pixrom.format.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import pixrom.model.Sprite;
import pixrom.model.Swatch;

/** Pictures in VHDL, Verilog and C as people type them. */
class SourceCodeTest {
  static final String LECTURE =
      """
      architecture DrawBird_Arch of DrawBird is
      -- colors
      type colors is (C_Black, C_DarkGreen,
        C_Red, C_Pink);
      type state is (idle, run);
      type T_2D is array (0 to 1, 0 to 2) of colors;
      constant bird : T_2D := (
        -- first row
        (C_Black, C_DarkGreen, C_Red),
        (c_red, C_RED, C_Black));
      signal hcount : integer range 0 to 1343 := 0;
      begin
      """;

  static final String CASE_ROM =
      """
      module ship_rom(input wire clk, input wire [0:0] row, input wire [1:0] col,
                      output reg [11:0] color_data);
        (* rom_style = "block" *)
        reg [0:0] row_reg;
        reg [1:0] col_reg;
        always @(posedge clk) begin row_reg <= row; col_reg <= col; end
        always @*
          case ({row_reg, col_reg})
            3'b000: color_data = 12'b1111_0000_0000;
            3'b001, 3'b110: color_data = 12'h0F0;
            3'b010: color_data = 12'd15;
            3'b100: begin color_data = {4'hF, 4'hF, 4'h0}; end
            default: color_data = 12'h123;
          endcase
      endmodule
      """;

  static final String C_ARRAY =
      """
      #include <stdint.h>
      #define LOGO_WIDTH 3
      #define LOGO_HEIGHT (4 / 2)
      /* braces { and a backslash \\ */
      static const uint16_t logo[LOGO_WIDTH * LOGO_HEIGHT] PROGMEM = {
        0xF800, 0x07E0, 0x001F, // {
        65535U, 0, 0x0000,
      };
      """;

  /** Every sample here that holds a picture. */
  static Stream<String> samples() {
    return Stream.of(
            Stream.of(CASE_ROM, C_ARRAY),
            colorValues().map(code -> LECTURE + code),
            spellings(),
            bitRows(),
            flatLists())
        .flatMap(each -> each);
  }

  @Test
  void theLecturesColorsKeepTheirNamesAndOrder() {
    Imports bird = Imports.of("top.vhd", LECTURE);
    assertThat(bird.pixels()).isEqualTo("000 070 F00 / F00 F00 000");
    assertThat(bird.sprite().name()).isEqualTo("bird");
    assertThat(bird.sprite().palette().swatches())
        .extracting(Swatch::name)
        .containsExactly("C_Black", "C_DarkGreen", "C_Red", "C_Pink");
    assertThat(bird.warnings()).isEmpty();
  }

  static Stream<String> colorValues() {
    return Stream.of(
        """
        case bird(y, x) is
          when C_DarkGreen => green <= "0101"; red <= "0001"; blue <= x"2";
          when C_Red | C_Pink => red <= (others => '1'); green <= "0001"; blue <= (others => '0');
          when others => red <= "0000"; green <= "0000"; blue <= "0011";
        end case;
        """,
        """
        if (bird(y, x) = C_DarkGreen) then vga_rgb <= x"152";
        elsif bird(y, x) = C_Red then vga_rgb <= "1111" & "0001" & "0000";
        elsif bird(y, x) = C_Black then vga_rgb <= x"003"; end if;
        """,
        "with pixel select rgb <= x\"152\" when C_DarkGreen, x\"F10\" when C_Red, x\"003\" when others;",
        "rgb <= x\"152\" when p = C_DarkGreen else x\"F10\" when p = C_Red else x\"003\";",
        """
        function f(c : colors) return std_logic_vector is begin case c is
          when C_DarkGreen => return x"115522"; when C_Red => return x"FF1100";
          when C_Black => return x"000033"; when others => null; end case; end;
        """,
        """
        type lut is array (colors) of std_logic_vector(11 downto 0);
        constant table : lut := (C_Red => x"F10", C_DarkGreen => x"152", others => x"003");
        """);
  }

  @ParameterizedTest
  @MethodSource("colorValues")
  void colorsTakeTheValuesThatTheFileGivesThem(String code) {
    Imports bird = Imports.of("top.vhd", LECTURE + code);
    assertThat(bird.pixels()).isEqualTo("003 152 F10 / F10 F10 003");
    assertThat(bird.project().items()).hasSize(1);
  }

  static Stream<String> spellings() {
    return Stream.of(
        "(C_Red, C_Lime1, C_Blue),\n(C_Blue, C_Blue, C_Red);\n case p is when C_Lime1 => c := x\"0F0\";",
        "((C_Red, C_Green, C_Blue), (C_Blue, C_Blue, C_Red));",
        "(x\"F00\", x\"0F0\", x\"00F\"),\n(x\"00F\", x\"00F\", x\"F00\"),",
        "constant p : T_2D := ((RED, GREEN, BLUE), (BLUE, BLUE, RED))",
        """
        constant W : integer := 3;
        subtype color is std_logic_vector(11 downto 0);
        type row is array (0 to W - 1) of color;
        type image is array (natural range <>) of row;
        type ram is array (0 to 2**20 - 1) of color;
        signal buffered : ram := (others => (others => '0'));
        constant p : image(0 to 1) := (
          0 => ("111100000000", 12x"0F0", std_logic_vector(to_unsigned(16#F#, 12))),
          1 => (0 to 1 => x"00F", others => X"F00"));
        """,
        """
        constant R : std_logic_vector(11 downto 0) := x"F00";
        constant G : std_logic_vector(11 downto 0) := x"0F0";
        constant B : std_logic_vector(11 downto 0) := x"00F";
        type t is array (1 to 2, 1 to 3) of std_logic_vector(11 downto 0);
        signal p : t;
        begin p <= ((R, G, B), (B, B, R));
        """,
        "logic [11:0] p [0:1][0:2] = '{'{12'hF00, 12'h0F0, 12'h00F}, '{12'h00F, 12'h 00F, 12'hF00}};",
        "localparam [0:1][0:2][11:0] P = {12'hF00, 12'h0F0, 12'h00F, 12'h00F, 12'h00F, 12'hF00};",
        """
        `define RED 12'hF00
        module m; localparam BLUE = 12'h00F; reg [11:0] p [2][3]; reg [3:0] led;
        initial begin led[0] = 1; led[1] = 0; led[2] = 0; led[3] = 1;
          p[0][0] = `RED; p[0][1] = 12'h0F0; p[0][2] = BLUE;
          p[1][0] = BLUE; p[1][1] = BLUE; p[1][2] = `RED; end
        endmodule
        """,
        """
        module m; always @* case (y)
          0: case (x) 0: c = 12'hF00; 1: c = 12'h0F0; 2: c = 12'h00F; endcase
          1: begin case (x) 0, 1: c <= 12'h00F; 2: c <= 12'hF00; default: c = 12'hxxx; endcase end
        endcase endmodule
        """,
        "unsigned short p[2][3] = {{0xF00, 0x0F0, 0x00F}, {15, 017, 0b111100000000}};",
        "{{0xF00, 0x0F0, 0x00F},\n {0x00F, 0x00F, 0xF00}}");
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void everySpellingGivesTheSamePicture(String code) {
    Imports found = Imports.of("pasted", code);
    assertThat(found.pixels()).isEqualTo("F00 0F0 00F / 00F 00F F00");
    assertThat(found.project().items()).hasSize(1);
  }

  static Stream<String> bitRows() {
    return Stream.of(
        "type t is array (0 to 1) of std_logic_vector(0 to 4);\nconstant p : t := (\"10011\", \"01000\");",
        "type t is array (0 to 1, 0 to 4) of std_logic;\nconstant p : t := (\"10011\", \"01000\");",
        "type t is array (0 to 1, 0 to 4) of bit;\n"
            + "constant p : t := (('1','0','0','1','1'), (1 => '1', others => '0'));",
        "parameter [0:1][4:0] P = {5'b10011, 5'b01000};",
        "#define p_width 5\n#define p_height 2\nstatic char p_bits[] = {0x19, 0x02};");
  }

  @ParameterizedTest
  @MethodSource("bitRows")
  void rowsOfBitsAreAOneBitPicture(String code) {
    assertThat(Imports.of("pasted", code).pixels())
        .isEqualTo("FFF 000 000 FFF FFF / 000 FFF 000 000 000");
  }

  static Stream<String> flatLists() {
    return Stream.of(
        "2'd0: data = 12'hF00;\n2'd1: data = 12'h0F0;\n2'd2: data = 12'h00F;\n2'd3: data = 12'hFFF;",
        "rom[0] = 12'hF00; rom[1] = 12'h0F0; rom[3] = 12'hFFF; rom[2] = 12'h00F;",
        "12'hF00, 12'h0F0, 12'h00F, 12'hFFF",
        "x\"F00\", x\"0F0\", x\"00F\", x\"FFF\"",
        "0x0F, 0x00, 0x00, 0xF0, 0x00, 0x0F, 0x0F, 0xFF",
        "constant p : flat := (C_Red, C_Green, C_Blue, C_White);",
        """
        case addr is
          when "00" => data <= x"F00";
          when "01" => data <= x"0F0";
          when "10" => data <= x"00F";
          when "11" => data <= x"FFF";
          when others => data <= (others => '0');
        end case;
        """);
  }

  @ParameterizedTest
  @MethodSource("flatLists")
  void aFlatListNeedsItsSize(String code) {
    assertThat(Imports.of("pasted", code).refusal()).contains("--size");
    assertThat(Imports.of("pasted", code, "--size", "2x2").pixels()).isEqualTo("F00 0F0 / 00F FFF");
  }

  @Test
  void aCaseOfRowAndColumnGivesItsOwnSize() {
    Imports ship = Imports.of("ship.v", CASE_ROM);
    assertThat(ship.pixels()).isEqualTo("F00 0F0 00F / FF0 123 0F0");
    assertThat(ship.sprite().name()).isEqualTo("ship_rom");
  }

  @Test
  void conditionsOnRangesOfAddressesAreARomToo() {
    String code =
        """
        module runs(input [0:0] y, input [1:0] x, output reg [11:0] c);
        always @* begin
          if (({y, x} >= 3'b000) && ({y, x} < 3'b011)) c = 12'hF00;
          if (({y, x} == 3'b011)) c = 12'h0F0;
          if (({y, x} >= 3'b100) && ({y, x} <= 3'b111)) c = 12'h00F;
        end endmodule
        """;
    assertThat(Imports.of("runs.v", code).pixels()).isEqualTo("F00 F00 F00 0F0 / 00F 00F 00F 00F");
  }

  @Test
  void indicesTakeTheirColorsFromTheTableBesideThem() {
    String code =
        """
        type lut is array (0 to 2) of std_logic_vector(11 downto 0);
        constant shades : lut := (x"123", x"456", x"789");
        type art is array (0 to 1, 0 to 1) of integer range 0 to 2;
        constant ship : art := ((2, 0), (1, 1));
        begin with digit select
          segments <= "1000000" when 0, "1111001" when 1, "0100100" when 2, "0110000" when 3;
        """;
    Imports found = Imports.of("game.vhd", code);
    assertThat(found.pixels()).isEqualTo("789 123 / 456 456");
    assertThat(found.project().items()).hasSize(1);
    assertThat(found.warnings()).hasLineCount(2).contains("\"shades\"", "looks like logic");
  }

  @Test
  void macrosGiveACArrayItsSize() {
    assertThat(Imports.of("logo.h", C_ARRAY).pixels()).isEqualTo("F00 0F0 00F / FFF 000 000");
  }

  @Test
  void fallingIndicesAreReadAsASimulatorReadsThem() {
    Imports bird = Imports.of("top.vhd", LECTURE.replace("0 to 1,", "1 downto 0,"));
    assertThat(bird.pixels()).isEqualTo("F00 F00 000 / 000 070 F00");
    assertThat(bird.warnings()).contains("line 7", "falling indices");
  }

  @Test
  void aColorThatNothingExplainsIsReported() {
    Imports bird = Imports.of("top.vhd", LECTURE.replace("C_DarkGreen", "C_Feather"));
    assertThat(bird.warnings()).contains("1 of 4 colours", "C_Feather");
  }

  @Test
  void aWordThatIsTooWideIsReported() {
    assertThat(Imports.of("ship.v", CASE_ROM.replace("12'd15", "16'hFFFF")).warnings())
        .contains("line 11", "too wide for 12 bits");
  }

  @Test
  void oneBadArrayDoesNotHideTheOthers() {
    Imports bird = Imports.of("top.vhd", LECTURE + "constant egg : T_2D := (\n(C_Red), f(3));");
    assertThat(bird.all(Sprite.class)).hasSize(1);
    assertThat(bird.warnings()).contains("line 14");
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        Arguments.of(
            LECTURE.replace("C_RED, ", ""), "line 10: 2 elements are given where 3 are needed"),
        Arguments.of(LECTURE.replace("C_RED", "C_Rde"), "line 10: C_Rde is not declared"),
        Arguments.of(
            LECTURE.substring(0, LECTURE.indexOf("C_RED")),
            "line 10: expected a value but found the end"),
        Arguments.of(
            LECTURE.replace("(c_red, C_RED, C_Black)", "..."), "line 10: expected a value"),
        Arguments.of(CASE_ROM.replace("12'd15", "12'd15 +"), "line 11: expected"),
        Arguments.of(CASE_ROM.replace("12'd15", "shade"), "line 11: shade is not declared"),
        Arguments.of(C_ARRAY.replace("65535U", "0x10000"), "line 7: a value of logo is"),
        Arguments.of(
            "module m;\ninitial $readmemh(\"a.mem\", m);\nendmodule",
            "line 3: the code ends without"),
        Arguments.of("int a[] = " + "{".repeat(100_000), "line 1: brackets nest more than 64"),
        Arguments.of("int a[60000][60000] = {{1}};", "line 1: the arrays have more than"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void whatCannotBeUnderstoodIsReportedWithItsLine(String code, String message) {
    assertThat(Imports.of("pasted", code).refusal()).contains(message);
  }
}
