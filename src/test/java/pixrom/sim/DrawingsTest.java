package pixrom.sim;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Designs whose top is a drawing of ISE's or Vivado's, of which no HDL was kept. */
class DrawingsTest {
  private static final String SHEET =
      """
      <drawing version="7"><netlist>
        <port polarity="Input" name="clk" />
        <port polarity="Output" name="hs" />
        <port polarity="Output" name="vs" />
        <port polarity="Output" name="rgb(11:0)" />
        <blockdef name="drawing"></blockdef>
        <block symbolname="drawing" name="XLXI_1">
          <blockpin signalname="clk" name="clk" />
          <blockpin signalname="XLXN_1" name="hsync" />
          <blockpin signalname="vs" name="vsync" />
          <blockpin signalname="rgb(11:8)" name="red(3:0)" />
          <blockpin signalname="rgb(7),rgb(6:4)" name="green(3:0)" />
          <blockpin signalname="rgb(3:0)" name="blue(3:0)" />
        </block>
        <block symbolname="constant" name="XLXI_2">
          <attr value="10" name="CValue"><trait delete="all:1" /></attr>
          <blockpin signalname="k(4:0)" name="O" />
        </block>
        <block symbolname="and2" name="XLXI_3">
          <blockpin signalname="XLXN_1" name="I0" />
          <blockpin signalname="k(4)" name="I1" />
          <blockpin signalname="hs" name="O" />
        </block>
      </netlist></drawing>
      """;

  private static final String BLOCKS =
      """
      {"design": {
        "ports": {"clk": {"direction": "I"}, "resetn": {"direction": "I"},
          "hs": {"direction": "O"}, "vs": {"direction": "O"},
          "rgb": {"direction": "O", "left": "11", "right": "0"}},
        "components": {
          "wizard": {"vlnv": "xilinx.com:ip:clk_wiz:6.0", "xci_name": "board_wizard_0",
            "parameters": {"CLKOUT1_REQUESTED_OUT_FREQ": {"value": "25.000"}}},
          "calm": {"vlnv": "xilinx.com:ip:proc_sys_reset:5.0", "xci_name": "board_calm_0"},
          "picture": {"vlnv": "xilinx.com:module_ref:drawing:1.0"},
          "gate": {"vlnv": "xilinx.com:module_ref:gate:1.0", "parameters": {"MASK": {"value": "0xFFF"}}}},
        "nets": {
          "a": {"ports": ["clk", "wizard/clk_in1"]},
          "b": {"ports": ["wizard/clk_out1", "picture/clk", "calm/slowest_sync_clk"]},
          "c": {"ports": ["resetn", "calm/ext_reset_in"]},
          "d": {"ports": ["calm/peripheral_aresetn", "gate/lit"]},
          "e": {"ports": ["picture/hsync", "hs"]},
          "f": {"ports": ["picture/vsync", "vs"]},
          "g": {"ports": ["picture/red", "gate/r"]},
          "h": {"ports": ["picture/green", "gate/g"]},
          "i": {"ports": ["picture/blue", "gate/b"]},
          "j": {"ports": ["gate/y", "rgb"]}}}}
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeTheDesign() {
    Specimen.tinyBuiltin("vhd").writeTo(folder.resolve("p"));
  }

  private Verdict check(String name, String text) {
    Specimen.write(folder.resolve("p").resolve(name), text);
    Path expected = Specimen.save(Specimen.project(Specimen.TINY), folder);
    return Verdict.of(folder.resolve("p"), "--simulator", "builtin", "--expect", expected);
  }

  @Test
  void anIseSchematicIsReadFromItsNetlist() {
    check("board.sch", SHEET).hasNoFaults().says("The top unit is board");
  }

  @Test
  void aSchematicThatIsCutOffIsRefused() {
    check("board.sch", SHEET.replace("</netlist>", "")).isRefused("board.sch", "cut off");
  }

  @Test
  void aBlockDesignNeedsNeitherItsWrapperNorItsCoresFiles() {
    Specimen.write(
        folder.resolve("p/gate.v"),
        "module gate #(parameter MASK = 0) (input lit, input [3:0] r, g, b, output [11:0] y);"
            + " assign y = lit ? {r, g, b} & MASK : 0; endmodule");
    Specimen.write(
        folder.resolve("p/game.xpr"),
        """
        <Project><FileSet Name="sources_1" Type="DesignSrcs">
        <File Path="$PPRDIR/board.bd"></File><File Path="$PGENDIR/hdl/board_wrapper.v"></File>
        <Option Name="TopModule" Val="board_wrapper"/></FileSet></Project>
        """);

    check("board.bd", BLOCKS).hasNoFaults().says("The top unit is board", "a clock of 25 MHz");
  }

  @Test
  void aBenchLeftAsItsTemplateIsNotTakenForABrokenTop() {
    check(
            "test.vhd",
            "entity test is end; architecture b of test is begin uut: drawing port map (clk); <clock> <= '0'; end;")
        .hasNoFaults();
  }
}
