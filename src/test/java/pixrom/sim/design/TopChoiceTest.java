package pixrom.sim.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.sim.project.DesignFolder;

/** Which design is found in a folder, and from which files. Nothing is run. */
class TopChoiceTest {
  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  /** A module with a monitor's pins, and an instance of each of some others. */
  private void unit(String file, String name, String... parts) throws IOException {
    write(
        file,
        "module %s(input clk, output hsync, vsync, output [2:0] rgb); assign {hsync, vsync, rgb} = clk;\n%s\nendmodule"
            .formatted(
                name,
                String.join(
                    "\n", Stream.of(parts).map(part -> part + " u_" + part + "(clk);").toList())));
  }

  private ChosenDesign choose(Path given) {
    return new FolderSurvey(new DesignFolder(List.of(given), true), Map.of())
        .choose(Optional.empty());
  }

  private List<String> files(ChosenDesign design) {
    return design.unitFiles().stream()
        .map(file -> folder.relativize(file).toString().replace('\\', '/'))
        .toList();
  }

  static Stream<Arguments> projects() {
    return Stream.of(
        Arguments.of(
            "p.xpr",
            """
            <FileSet Name="sources_1" Type="DesignSrcs">
              <File Path="$PPRDIR/../../Users/me/src/game.v"><FileInfo/></File>
              <File Path="$PPRDIR/a/sync.v"><FileInfo><Attr Name="UserDisabled" Val="1"/></FileInfo></File>
              <File Path="$PSRCDIR/b/SYNC.v"/>
              <Config><Option Name="TopModule" Val="game"/><Verilog_Define Name="FAST"/></Config>
            </FileSet>
            <FileSet Name="sim_1" Type="SimulationSrcs"><Option Name="TopModule" Val="other"/></FileSet>
            """),
        Arguments.of(
            "game.qsf",
            """
            set_global_assignment -name VERILOG_FILE "C:/My Files/src/game.v"
            #set_global_assignment -name VERILOG_FILE a/sync.v
            set_global_assignment -name QIP_FILE b/core.qip
            set_global_assignment -name VERILOG_MACRO "FAST=1"
            """),
        Arguments.of(
            "p.xise",
            """
            <file xil_pn:name="..\\src\\game.v"><association xil_pn:name="Implementation"/></file>
            <file xil_pn:name="a/sync.v"><association xil_pn:name="BehavioralSimulation"/></file>
            <file xil_pn:name="b/sync.v"><association xil_pn:name="Implementation"/></file>
            <property xil_pn:name="Implementation Top" xil_pn:value="Module|game"/>
            <property xil_pn:name="Verilog Macros" xil_pn:value="FAST"/>
            """),
        Arguments.of(
            "p.alp", "<project><src top=\"true\">game.v</src><src>b/sync.v</src></project>"),
        Arguments.of(
            "p.alp",
            """
            {"project": {"sourceFiles": [{"file": {"type": "DiskFile", "path": "src/game.v"}, "top": true},
              {"file": {"type": "DiskFile", "path": "b/sync.v"}}]}}
            """),
        Arguments.of(
            "info.yaml",
            """
            project:
              top_module:  "game" # the top
              source_files:
                - "game.v"
                - b/sync.v
            """));
  }

  @ParameterizedTest
  @MethodSource("projects")
  void theProjectFileDecidesEvenWithStalePaths(String name, String text) throws IOException {
    unit("src/game.v", "game", "sync");
    unit("src/other.v", "other", "sync", "extra");
    unit("src/extra.v", "extra");
    unit("a/sync.v", "sync");
    unit("b/sync.v", "sync");
    write(
        "b/core.qip",
        "set_global_assignment -name VERILOG_FILE [file join $::quartus(qip_path) \"sync.v\"]");
    write(name, text);

    for (Path given : List.of(folder, folder.resolve(name))) {
      ChosenDesign design = choose(given);
      assertThat(files(design)).containsExactly("src/game.v", "b/sync.v");
      assertThat(design.defines().containsKey("FAST")).isEqualTo(text.contains("FAST"));
      assertThat(String.join(" ", design.assumptions())).contains(name, "here too: other");
    }
  }

  @Test
  void withNoProjectTheLargestDesignIsTakenWithItsNearestParts() throws IOException {
    unit("game/top.v", "top", "sync", "ball");
    unit("game/sync.v", "sync");
    unit("game/sync - Copy.v", "sync", "lost");
    unit("game/ball.v", "ball");
    unit("game/top_sim_netlist.v", "top", "sync", "ball", "lut");
    unit("lab1/demo.v", "demo", "sync");
    unit("lab1/sync.v", "sync");
    unit("old/top2.v", "top2", "sync", "ball", "demo2");
    write("game/bench.v", "module bench; top t(); endmodule");

    assertThat(files(choose(folder))).containsExactly("game/top.v", "game/sync.v", "game/ball.v");
  }

  @Test
  void aTopThatWasLeftSetToAPartIsPassedOver() throws IOException {
    unit("game.v", "game", "counter");
    write("counter.v", "module counter(input clk, output [3:0] q); endmodule");
    write(
        "p.qsf",
        "set_global_assignment -name TOP_LEVEL_ENTITY counter\n"
            + "set_global_assignment -name VERILOG_FILE game.v");

    ChosenDesign design = choose(folder);

    assertThat(design.top()).isEqualTo("game");
    assertThat(String.join(" ", design.assumptions())).contains("names counter as the top");
  }

  @Test
  void aPartIsNeverTakenForAWholeThatCannotBeRead() throws IOException {
    unit("sync.v", "sync");
    write("board.sch", "<drawing><block symbolname=\"sync\"/></drawing>");
    assertThatThrownBy(() -> choose(folder)).hasMessageContaining("board.sch: sync is a part");

    Files.delete(folder.resolve("board.sch"));
    write(
        "p.xise",
        "<file name=\"board.v\"/><property name=\"Implementation Top\" value=\"Module|board\"/>");
    assertThatThrownBy(() -> choose(folder)).hasMessageContaining("board, whose file is not here");

    Files.delete(folder.resolve("p.xise"));
    write("board.v", "module board(input clk output led);\n sync ( s(clk);\nendmodule");
    assertThatThrownBy(() -> choose(folder).build(Map.of()))
        .hasMessageContaining("board.v, line 1");
  }

  @Test
  void aSourceThatWasHandedInAsTextIsRead() throws IOException {
    unit("game.v", "game", "ball");
    unit("ball.txt", "ball");
    write("notes.txt", "module ball is the ball (see game)");

    assertThat(files(choose(folder))).containsExactly("game.v", "ball.txt");
  }

  @Test
  void aMissingUnitIsTakenFromAFileOfItsNameBesideTheOneGiven() throws IOException {
    unit("game.v", "game", "ball");
    unit("ball.v", "ball");
    unit("larger.v", "larger", "game");

    ChosenDesign design = choose(folder.resolve("game.v"));

    assertThat(files(design)).containsExactly("game.v", "ball.v");
    assertThat(String.join(" ", design.assumptions())).contains("beside those given");
  }

  @Test
  void everyMissingUnitIsAskedForAtOnce() throws IOException {
    unit("game.v", "game", "ball", "sync");
    unit("sync.v", "sync", "paddle");

    assertThatThrownBy(() -> choose(folder).build(Map.of()))
        .hasMessageContaining("game.v, line 2: no file given declares ball, paddle");
  }

  @Test
  void projectsForTryingOutPartsDoNotHideTheWhole() throws IOException {
    write("paint/paint.v", "module paint(input [9:0] x, output r, g, b); endmodule");
    write("adder/adder.v", "module adder(input a, b, output s); endmodule");
    for (String part : List.of("paint", "adder")) {
      write(part + "/" + part + ".qsf", "set_global_assignment -name TOP_LEVEL_ENTITY " + part);
    }
    unit("game/game.v", "game", "adder");

    assertThat(choose(folder).top()).isEqualTo("game");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "input clk, input [11:0] ColorIN, output HS, VS, R, G, B, output [9:0] ScanlineX, ScanlineY",
        "input clk, output hsync, vsync, video_on, output [9:0] hcount, vcount",
        "input clk, iHS, iVS, output oHS, oVS, oRed, oGreen, oBlue"
      })
  void aBareControllerIsNoDesign(String ports) throws IOException {
    write("vga.v", "module vga(" + ports + "); endmodule");

    assertThatThrownBy(() -> choose(folder)).hasMessageContaining("vga is only a part");
    FolderSurvey survey = new FolderSurvey(new DesignFolder(List.of(folder), true), Map.of());
    assertThat(survey.choose(Optional.of("vga")).whole()).isPresent();

    unit("game.v", "game");
    assertThat(choose(folder).top()).isEqualTo("game");
  }

  @Test
  void ofTwoUnitsWithOneNameTheOneWithTheRightPortsIsTaken() throws IOException {
    write(
        "game.v", "module game(input c, output hs, vs, rgb); ball b(.clk(c), .fast(c)); endmodule");
    write("ball.v", "module ball(input clk); endmodule");
    write("v2/ball.v", "module ball(input clk, fast); endmodule");
    write("work/ball/_primary.vhd", "entity ball is port (clk, fast : in bit); end ball;");

    assertThat(files(choose(folder))).containsExactly("game.v", "v2/ball.v");
  }

  @Test
  void aBoardsEmptyTemplateIsPassedOver() throws IOException {
    write(
        "devkits/Golden_Top.v",
        "module Golden_Top(input clk, output VGA_HS, VGA_VS, VGA_R, led); blink b(clk, led); endmodule");
    write("lab1/lab1.qsf", "set_global_assignment -name TOP_LEVEL_ENTITY adder");
    write("devkits/Golden_Top.qsf", "set_global_assignment -name TOP_LEVEL_ENTITY Golden_Top");
    unit("game.v", "game");

    assertThat(choose(folder).top()).isEqualTo("game");
  }

  @Test
  void aBrokenBenchIsPassedOver() throws IOException {
    unit("Driver.v", "Driver");
    write("DriverTestBench.v", "module DriverTestBench; Driver d(); always #5CLK = 1; endmodule");

    assertThat(choose(folder).top()).isEqualTo("Driver");
  }

  @Test
  void ofTwoEntitiesWithOneNameTheOneWithTheRightPortsIsTaken() throws IOException {
    write(
        "game.vhd",
        """
        entity game is port (c : in bit; hs, vs, rgb : out bit); end;
        architecture a of game is begin b : entity work.ball port map (CLK => c, Fast => c); end;\
        """);
    String ball = "entity ball is port (%s : in bit); end; architecture a of ball is begin end;";
    write("ball.vhd", ball.formatted("clk"));
    write("new/sphere.vhd", ball.formatted("clk, fast"));

    assertThat(files(choose(folder))).containsExactly("game.vhd", "new/sphere.vhd");
  }

  @Test
  void aDesignThatLeavesItsColoursAloneIsPassedOver() throws IOException {
    write(
        "top.v",
        "module top(input clk, output hsync, vsync, output [2:0] rgb); sync s(hsync, vsync);"
            + " endmodule");
    write("sync.v", "module sync(output h, v); assign {h, v} = 0; endmodule");
    unit("bars.v", "bars");

    assertThat(choose(folder).top()).isEqualTo("bars");
  }
}
