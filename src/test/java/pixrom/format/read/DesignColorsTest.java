package pixrom.format.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.testing.Pixrom;

/** What a design does with a file's words shows what colours they are. */
class DesignColorsTest {
  private static final String INDICES =
      "WIDTH=3; DEPTH=4; DATA_RADIX=UNS; CONTENT BEGIN 0: 0 1 2 3; END;";
  private static final String ROM =
      """
      module art_rom(address, clock, q); input [1:0] address; input clock; output [2:0] q;
        wire [2:0] inner; wire [2:0] q = inner[2:0];
        altsyncram core(.address_a(address), .clock0(clock), .q_a(inner));
        defparam core.init_file = "../art/art.mif";
      endmodule
      """;
  private static final String COLORS = "123 456 / 789 ABC";

  @TempDir Path project;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(project.resolve(name).getParent());
    return Files.writeString(project.resolve(name), text);
  }

  private Imports indices(String top) throws IOException {
    write("game.qpf", "");
    write("rtl/art_rom.v", ROM);
    write(
        "rtl/top.sv",
        "module top(input clk, input [1:0] a); logic [2:0] n; logic [11:0] c; logic [3:0] inkr, inkg, inkb; art_rom art(a, clk, n);\n"
            + top
            + "\nendmodule");
    return Imports.of(write("art/art.mif", INDICES), "--size", "2x2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "always_comb case (n) 0: c = 12'h123; 1: c = 12'h456; 2: c = 12'h789; default: c = 12'hABC; endcase",
        "localparam SKY = 12'h123; always_comb if (n == 0) c = SKY; else if (n == 1) c = 12'h456; else if (n == 2) c = 12'h789; else c = 12'hABC;",
        "always_comb case (n) 0: begin inkb = 3; inkg = 2; inkr = 1; end 1: begin inkr = 4; inkg = 5; inkb = 6; end 2: begin inkr = 7; inkg = 8; inkb = 9; end 3: begin inkr = 10; inkg = 11; inkb = 12; end endcase",
        "logic [11:0] inks [4] = '{12'h123, 12'h456, 12'h789, 12'hABC}; assign c = inks[n];",
        "logic [11:0] inks [4]; initial $readmemh(\"inks.mem\", inks); always_ff @(posedge clk) c <= inks[n];",
        "store #(.FILE({\"../\", \"inks.mem\"})) inks(.addr(n), .dout(c));",
        "paint paint(.*);",
        "wire [2:0] later = clk ? n : 3'd0; tint tint(.index(later), .rgb(c));"
      })
  void indicesTakeTheColorsThatTheyAreLookedUpIn(String top) throws IOException {
    write("art/inks.mem", "123 456 789 ABC");
    write(
        "rtl/paint.sv",
        "module paint(input [2:0] n, output [11:0] c); localparam [0:3][11:0] INKS = {12'h123, 12'h456, 12'h789, 12'hABC}; assign c = INKS[n]; endmodule");
    write(
        "rtl/tint.vhd",
        """
        library ieee; use ieee.std_logic_1164.all;
        entity tint is port (index : in std_logic_vector(2 downto 0); rgb : out std_logic_vector(11 downto 0)); end;
        architecture a of tint is begin
          with index select rgb <= x"123" when "000", x"456" when "001", x"789" when "010", x"ABC" when others;
        end;
        """);
    Imports found = indices(top);

    assertThat(found.pixels()).isEqualTo(COLORS);
    assertThat(found.warnings()).contains("Took the colours of its indices from");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hcount|vcount|F00 00F 111 / 0F0 FFF 222",
        "vcount|hcount|F00 0F0 / 00F FFF / 111 222"
      })
  void xIsAcrossUnlessItIsWiredToTheLine(String x, String y, String pixels) throws IOException {
    write(
        "top.v",
        "module top(input [9:0] hcount, vcount); art art(.x(%s), .y(%s)); endmodule"
            .formatted(x, y));
    Path rom =
        write(
            "art.v",
            """
            module art(input [1:0] x, input [0:0] y, output reg [11:0] c);
              always @* case ({x, y})
                0: c = 12'hF00; 1: c = 12'h0F0; 2: c = 12'h00F; 3: c = 12'hFFF; 4: c = 12'h111; 5: c = 12'h222;
              endcase
            endmodule
            """);

    assertThat(Imports.of(rom).pixels()).isEqualTo(pixels);
  }

  @Test
  void bytesOfWhichOneBitIsPickedAreRows() throws IOException {
    write(
        "top.v",
        "module top(input [4:0] x, y, output lit); wire [7:0] row; art art(.addra(y * 4 + x / 8), .douta(row)); assign lit = row[7 - x % 8]; endmodule");
    Path file = write("art.hex", "C0 00 00 01\n".repeat(8).replace(' ', '\n'));

    assertThat(Imports.of(file).pixels()).startsWith("FFF FFF " + "000 ".repeat(29) + "FFF / FFF");
  }

  @Test
  void twoPalettesLeaveTheIndicesGrey() throws IOException {
    String arms =
        "case (n) 0: c = 12'h123; 1: c = 12'h456; 2: c = 12'h789; 3: c = 12'h%s; endcase ";
    Imports found =
        indices("always_comb if (clk) " + arms.formatted("ABC") + "else " + arms.formatted("DEF"));

    assertThat(found.pixels()).isEqualTo("000 555 / AAA FFF");
    assertThat(found.warnings()).contains("palette indices");
  }

  @Test
  void aFolderThatIsNoProjectIsNotSearched() throws IOException {
    indices("logic [11:0] inks [4] = '{12'h123, 12'h456, 12'h789, 12'hABC}; assign c = inks[n];");
    Files.delete(project.resolve("game.qpf"));

    assertThat(Imports.of(project.resolve("art/art.mif"), "--size", "2x2").warnings())
        .doesNotContain("Took the colours");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          F00 0F0|assign red = w[3:0]; assign green = w[7:4]; assign blue = w[11:8];|00F 0F0
          F00 0F0|assign {blue, green, red} = w;|00F 0F0
          F00 0F0|wire [11:0] rgb = {w[3:0], w[7:4], w[11:8]};|00F 0F0
          F00 0F0|wire [11:0] d = {w[3:0], w[7:4], w[11:8]}; assign {blue, green, red} = d;|F00 0F0
          F00 0F0|wire [3:0] r = w[11:8], b = w[3:0]; assign green = w[7:4], blue = r, red = b;|00F 0F0
          C0 07|assign red = {w[2:0], 1'b0}, green = {w[5:3], 1'b0}, blue = {w[7:6], 2'b0};|00F F00
          03 02|assign red = {w[7:5], 1'b0}, green = {w[4:2], 1'b0}, blue = {w[1:0], 2'b0};|00F 00A
          FF 88|assign red = w[7:4], green = w[7:4], blue = w[7:4];|FFF 888
          """)
  void channelsAreThoseThatTheDesignCuts(String words, String use, String pixels)
      throws IOException {
    write(
        "top.v",
        "module top(input a, output [3:0] red, green, blue); reg [11:0] m [0:1]; initial $readmemh(\"art.hex\", m); wire [11:0] w = m[a]; "
            + use
            + " endmodule");

    assertThat(Imports.of(write("art.hex", words), "--size", "2x1").pixels()).isEqualTo(pixels);
    assertThat(
            Imports.of(project.resolve("art.hex"), "--size", "2x1", "--input-pixels", "rgb444")
                .warnings())
        .doesNotContain("as the design does");
  }

  @ParameterizedTest
  @CsvSource({
    "(11 - row) * 12 + x, 00F, F00",
    "(11 - y) * 12 + x, F00, F00",
    "x * 12 + y, F00, F00"
  })
  void theAddressGivesTheOrderAndWritingBackKeepsIt(String address, String first, String last)
      throws IOException {
    write(
        "top.v", "module top(input [3:0] x, y, row); art art(.addra(" + address + ")); endmodule");
    String words =
        IntStream.range(0, 144)
            .mapToObj(
                i -> i == 0 || i == 11 || i == 143 ? "F00" : i % 12 < 5 && i > 11 ? "00F" : "FFF")
            .collect(Collectors.joining("\n"));
    Path file = write("art.mem", words);
    Path saved = project.resolve("art.pixrom");

    assertThat(Imports.of(file).pixels()).startsWith(first).endsWith(last);
    Pixrom.run("import", file, "-o", saved).ok();
    Pixrom.run("export", saved, "--into", file).ok();
    assertThat(file).hasContent(words);
  }
}
