package pixrom.format.writeback;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pixrom.testing.Pixrom;
import pixrom.testing.Programs;

/** Icarus and GHDL give the redrawn picture from a ROM that it was written back into. */
class RewrittenHdlTest {
  private static final int WORDS = 32;

  /** Neighbours come in pairs, so that a ROM can give them one number. */
  private static final IntFunction<String> OLD = i -> "%03x".formatted(0x135 + i / 2 * 0xD3);

  private static final IntFunction<String> NEW =
      i -> i / 2 == 3 ? "f0a" : i / 2 == 14 ? "007" : OLD.apply(i);

  @TempDir Path folder;

  private static String each(int step, IntFunction<String> line) {
    return IntStream.range(0, WORDS / step)
        .mapToObj(n -> line.apply(n * step))
        .collect(Collectors.joining("\n", "\n", "\n"));
  }

  private static String word(int address) {
    return "12'h" + OLD.apply(address) + ";";
  }

  private static String digit(int address, int channel) {
    return "4'h" + OLD.apply(address).charAt(channel) + ";";
  }

  private static String plane(String name, int channel) {
    return "reg [3:0] %s [0:31]; initial begin %s end\n"
        .formatted(name, each(1, i -> name + "[" + i + "] = " + digit(i, channel)));
  }

  static Stream<Named<String>> verilog() {
    String choice = "always @* case (addr) default: data = 0; %s endcase";
    return Stream.of(
        Named.of(
            "arms backwards", choice.formatted(each(1, i -> 31 - i + ": data = " + word(31 - i)))),
        Named.of(
            "two labels an arm",
            choice.formatted(each(2, i -> i + ", " + (i + 1) + ": data = " + word(i)))),
        Named.of(
            "ranges",
            "always @*"
                + each(
                    2,
                    i ->
                        "if (addr >= %d && addr <= %d) data = %s else".formatted(i, i + 1, word(i)))
                + "data = 0;"),
        Named.of(
            "assignments in any order",
            "reg [11:0] m [0:31]; always @* data = m[addr]; initial begin"
                + each(1, i -> "m[" + i * 5 % WORDS + "] = " + word(i * 5 % WORDS))
                + "end"),
        Named.of(
            "three planes",
            plane("pic_r", 0)
                + plane("pic_g", 1)
                + plane("pic_b", 2)
                + "always @* data = {pic_r[addr], pic_g[addr], pic_b[addr]};"),
        Named.of(
            "three outputs",
            "reg [3:0] r, g, b; always @* case (addr)"
                + each(
                    1,
                    i ->
                        "%d: begin r = %s g = %s b = %s end"
                            .formatted(i, digit(i, 0), digit(i, 1), digit(i, 2)))
                + "endcase always @* data = {r, g, b};"));
  }

  @ParameterizedTest
  @MethodSource("verilog")
  void inIcarus(String body) throws IOException {
    writeBack(
        "rom.v",
        "module rom(input [4:0] addr, output reg [11:0] data);\n" + body + "\nendmodule\n");
    Files.writeString(
        folder.resolve("bench.v"),
        """
        module bench; reg [4:0] a; wire [11:0] d; integer i; rom r(a, d);
        initial for (i = 0; i < 32; i = i + 1) begin #1 a = i; #1 $display("%h", d); end
        endmodule
        """);

    Programs.run(folder, "iverilog", "-o", "sim", "rom.v", "bench.v").ok();

    assertRedrawn(Programs.run(folder, "vvp", "-n", "sim").ok());
  }

  static Stream<Named<String>> vhdl() {
    IntFunction<String> word = i -> "x\"" + OLD.apply(i) + '"';
    String array =
        "type words is array (%s) of std_logic_vector(11 downto 0);\nconstant m : words := (%s);\nbegin data <= m(addr);";
    return Stream.of(
        Named.of(
            "a falling list",
            array.formatted("31 downto 0", each(1, i -> word.apply(31 - i) + (i < 31 ? "," : "")))),
        Named.of(
            "named ranges",
            array.formatted(
                "0 to 31",
                each(2, i -> (30 - i) + " to " + (31 - i) + " => " + word.apply(30 - i) + ",")
                    + "others => x\"000\"")),
        Named.of(
            "a selected assignment",
            "begin with addr select data <="
                + each(2, i -> word.apply(i) + " when " + i + " | " + (i + 1) + ",")
                + "x\"000\" when others;"));
  }

  @ParameterizedTest
  @MethodSource("vhdl")
  void inGhdl(String body) throws IOException {
    String library = "library ieee; use ieee.std_logic_1164.all;\n";
    writeBack(
        "rom.vhd",
        library
            + "entity rom is port (addr : in natural range 0 to 31; data : out std_logic_vector(11 downto 0)); end;\n"
            + ("architecture rtl of rom is\n" + body + "\nend;\n"));
    Files.writeString(
        folder.resolve("bench.vhd"),
        library
            + """
            use std.textio.all; entity bench is end;
            architecture run of bench is signal a : natural range 0 to 31; signal d : std_logic_vector(11 downto 0);
            begin r : entity work.rom port map (a, d);
            process variable l : line; begin
              for i in 0 to 31 loop a <= i; wait for 1 ns; hwrite(l, d); writeline(output, l); end loop; wait;
            end process; end;
            """);

    Programs.run(folder, "ghdl", "-a", "--std=08", "rom.vhd", "bench.vhd").ok();

    assertRedrawn(Programs.run(folder, "ghdl", "--elab-run", "--std=08", "bench").ok());
  }

  private void writeBack(String name, String text) throws IOException {
    Path rom = Files.writeString(folder.resolve(name), text);
    Path drawn = Files.writeString(folder.resolve("drawn_8x4.mem"), each(1, NEW));

    Pixrom.run("export", drawn, "--into", rom).ok();

    String digits = "(?i)(?<=h|x\")\\p{XDigit}+";
    assertThat(Files.readString(rom).replaceAll(digits, "")).isEqualTo(text.replaceAll(digits, ""));
  }

  private static void assertRedrawn(String printed) {
    List<String> wanted = IntStream.range(0, WORDS).mapToObj(NEW).toList();
    assertThat(printed.toLowerCase(Locale.ROOT).lines()).containsExactlyElementsOf(wanted);
  }
}
