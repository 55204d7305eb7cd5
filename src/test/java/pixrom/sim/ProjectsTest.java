package pixrom.sim;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pixrom.sim.run.Simulator;

/** Designs as they lie on disk: many files, odd names, memory files and vendors' projects. */
class ProjectsTest {
  private static final String WRAPPER =
      """
      module board(input CLK100MHZ, output Hsync, Vsync, output [3:0] vgaRed, vgaGreen, vgaBlue);
        %s
        drawing inner(slow, Hsync, Vsync, vgaRed, vgaGreen, vgaBlue);
      endmodule
      """;
  private static final String DIVIDER =
      "reg [1:0] count; always @(posedge CLK100MHZ) count <= count + 1; wire slow = count[1];";

  @TempDir Path folder;

  private Verdict check(Object... arguments) {
    Path expected = Specimen.save(Specimen.project(Specimen.TINY), folder);
    return Verdict.of(
        Stream.concat(Stream.of(arguments), Stream.of("--expect", expected)).toArray());
  }

  private Path write(String name, String text) {
    return Specimen.write(folder.resolve(name), text);
  }

  @Test
  void aVivadoProjectIsReadWithoutItsBenchesCopiesAndRemovedFiles() {
    Specimen design = Specimen.tiny(Simulator.ICARUS);
    String stale = design.set("H_LAST", 130).text();
    write("p/p.srcs/sources_1/new/board.v", WRAPPER.formatted(DIVIDER));
    write("p/p.srcs/sources_1/new/old.v", stale);
    write("p/p.srcs/sources_1/imports/drawing.v", design.text());
    write("p/p.srcs/sim_1/new/bench.v", "module bench(input go); board b(); endmodule");
    write("p/p.sim/sim_1/behav/drawing.v", stale);
    write("p/p.runs/synth_1/board.v", "module board(); endmodule");
    write(
        "p/p.srcs/constrs_1/new/pins.xdc",
        "# create_clock -period 20 [get_ports CLK100MHZ]\ncreate_clock -add -name sys -period 10.00 -waveform {0 5} [get_ports { CLK100MHZ }];");
    write(
        "p/p.xpr",
        """
        <FileSet Name="sources_1" Type="DesignSrcs">
          <File Path="$PSRCDIR/sources_1/new/board.v"/> <File Path="$PSRCDIR/sources_1/imports/drawing.v"/>
        </FileSet>
        <FileSet Name="constrs_1" Type="Constrs"><File Path="$PSRCDIR/constrs_1/new/pins.xdc"/></FileSet>
        """);

    check(folder.resolve("p"), "--simulator", "icarus")
        .hasNoFaults()
        .says("\"top\": \"board\"", "100 MHz, from create_clock");
    check(folder.resolve("p"), "--simulator", "icarus", "--top", "drawing")
        .hasNoFaults()
        .says("clock-not-checked");
  }

  @Test
  void vhdlFilesComeInAnyOrderWithPackagesLibrariesAndGenerics() {
    Path drawing = write("z.vhd", Specimen.tiny(Simulator.GHDL).text());
    Path types =
        write(
            "y.vhdl",
            "library ieee; use ieee.std_logic_1164.all;\npackage types is constant BITS : natural := 4; subtype channel is std_logic_vector(BITS - 1 downto 0); end;");
    Path top =
        write(
            "a.vhd",
            """
            library ieee, mine; use ieee.std_logic_1164.all; use mine.types.all; -- 鳥 “quoted”
            entity Top is
              generic (N : positive := 2 * 2);
              port (clock : in std_logic; mode : in integer range 0 to 3; VGA_HS, VGA_VS : out std_logic;
                    VGA_R, VGA_G : out channel; VGA_B : out std_logic_vector(N - 1 downto 0));
            end;
            architecture a of Top is
              type state is record level : std_logic; counts : std_logic_vector(1 downto 0); end record;
              signal s : state;
            begin
              process (all) begin if rising_edge(clock) then s.level <= not s.level; end if; end process;
              u : entity mine.drawing(rtl) port map (s.level, VGA_HS, VGA_VS, VGA_R, VGA_G, VGA_B);
            end;
            """);
    Path bench =
        write(
            "b.vhd",
            "entity bench is end; architecture a of bench is begin u : entity work.Top port map (nonsense); end;");

    check(top, bench, drawing, types, "--clock-mhz", 50).hasNoFaults().says("\"top\": \"Top\"");
  }

  @Test
  void includesAndMemoryFilesAreFoundWhereverTheSourceSaysTheyWere() throws IOException {
    String name = "my $(files); 'here'";
    Specimen.tiny(Simulator.ICARUS)
        .change("module drawing", "`include \"../defs.vh\"\nmodule drawing")
        .change("[3:0] red", "[`BITS-1:0] red")
        .change(
            "reg [3:0] phase",
            "reg [11:0] ink [0:1]; initial $readmemh(\"C:/Users/me/ink.mem\", ink); reg [3:0] phase")
        .change("12'h024", "ink[0] | ink[1]")
        .writeTo(folder.resolve(name + "/src"));
    write(name + "/defs.vh", "`define BITS 4\n");
    Path memory = write(name + "/data/ink.mem", "");
    Files.writeString(memory, "\uFEFF024\r\n", StandardCharsets.UTF_16LE);

    check(folder.resolve(name), "--simulator", "icarus").hasNoFaults();
    Files.delete(memory);
    check(folder.resolve(name), "--simulator", "icarus").isRefused("ink.mem", "not found");
  }

  @Tag("long")
  @Test
  void systemVerilogWithAPackageRunsInVerilator() {
    write("p/drawing.v", Specimen.tiny(Simulator.VERILATOR).text());
    write(
        "p/z.sv",
        "package p; localparam int BITS = 4; typedef enum logic {LOW, HIGH} level_t; endpackage");
    write(
        "p/a.sv",
        """
        module top import p::*; (input logic clk_50, input logic [1:0] KEY, output logic hs, vs, output logic [3*BITS-1:0] rgb);
          level_t slow;
          logic on;
          always_ff @(posedge clk_50) slow <= #1 slow == LOW ? HIGH : LOW;
          always_ff @(posedge clk_50 or negedge KEY[0]) if (!KEY[0]) on <= '1;
          drawing d(.clk(slow & on), .hsync(hs), .vsync(vs), .red(rgb[11:8]), .green(rgb[7:4]), .blue(rgb[3:0]));
        endmodule
        """);

    check(folder.resolve("p"), "--simulator", "verilator")
        .hasNoFaults()
        .says("!KEY[0]", "50 MHz, from its name");
  }

  @Test
  void aWrapperThatOnlyAddsAPllIsLeftOut() {
    write("p/drawing.v", Specimen.tiny(Simulator.ICARUS).text());
    write(
        "p/board.v",
        WRAPPER.formatted("wire slow; clk_wiz_0 pll(.clk_in1(CLK100MHZ), .clk_out1(slow));"));

    check(folder.resolve("p"), "--simulator", "icarus", "--board", "basys3")
        .hasNoFaults()
        .says("\"top\": \"drawing\"", "clk_wiz_0");
    check(folder.resolve("p"), "--simulator", "icarus", "--top", "board")
        .isRefused("board.v, line 2", "the vendor IP clk_wiz_0", "leave out --simulator");
  }

  @Test
  void vendorMemoryIsNamedWithWhatToDoInstead() {
    Specimen.tiny(Simulator.GHDL)
        .change(
            "  visible <=",
            "  u : blk_mem_gen_0 port map (clka => clk, addra => open, douta => open);\n  visible <=")
        .checkTiny(folder)
        .isRefused("the vendor IP blk_mem_gen_0", "leave out --simulator");
  }

  @Test
  void aChoiceOfTopsIsSaidAloud() {
    Specimen design = Specimen.tiny(Simulator.GHDL);
    write("p/a.vhd", design.text());
    write("p/b.vhd", design.change("drawing", "demo").text());

    check(folder.resolve("p")).hasNoFaults().says("here too: demo", "--top");
    check(folder.resolve("p"), "--top", "nothing").isRefused("\"nothing\"", "drawing, demo");
    check(folder.resolve("p"), "--top", "DEMO").hasNoFaults();
  }

  @Test
  void twoLanguagesInOneDesignNeedTheBuiltinSimulator() {
    write("p/drawing.vhd", Specimen.tiny(Simulator.GHDL).text());
    write("p/board.v", WRAPPER.formatted(DIVIDER));
    check(folder.resolve("p")).hasNoFaults().says("100 MHz, from its name");
    check(folder.resolve("p"), "--simulator", "icarus")
        .isRefused("drawing.vhd", "cannot be simulated together");
  }

  @Test
  void whatIsNoDesignIsRefused() {
    check(folder.resolve("absent.vhd")).isRefused("absent.vhd", "no such file");
    check(folder).isRefused("no HDL");
    check(write("empty.v", "")).isRefused("no entity or module");
    check(write("adder.v", "module adder(input clk, output sum); endmodule"))
        .isRefused("adder.v", "--hsync", "sum");
    check(folder, "--frames", 0).isRefused("frames");
    check(folder, "--clock-mhz", 0).isRefused("clock");
    check(folder, "-o", "picture.jpg").isRefused("picture.jpg", ".png");
  }
}
