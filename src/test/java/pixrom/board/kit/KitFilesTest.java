package pixrom.board.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.board.Board;
import pixrom.board.Boards;
import pixrom.hdl.Language;
import pixrom.model.Feedback;
import pixrom.model.VideoMode;
import pixrom.testing.Programs;
import pixrom.testing.Result;
import pixrom.video.ClockPlan;
import pixrom.video.Modes;
import pixrom.video.StagedScene;

/** What a kit holds beside its design: constraints, scripts, projects and PLL settings. */
class KitFilesTest {
  @TempDir Path folder;

  private static Kit kit(String board, Language language, String mode) {
    StagedScene bird = Stages.sample("bird");
    StagedScene stage = bird.withScene(bird.scene().withMode(Modes.named(mode)));
    return Kit.of(stage, Boards.find(board), language, Optional.empty(), Feedback.NONE);
  }

  private static String text(Kit kit, String path) {
    assertThat(kit.files()).containsKey(path);
    return kit.files().get(path).toText();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          zedboard    | VHDL    | 1024x600 | constraints/zedboard.xdc    | {PACKAGE_PIN AB19 IOSTANDARD LVCMOS33} [get_ports {blue[3]}]
          zedboard    | VHDL    | 1024x600 | constraints/zedboard.xdc    | create_clock -name clk -period 10.000 [get_ports {clk}]
          basys3      | VERILOG | 800x600  | constraints/basys3.xdc      | W5   IOSTANDARD LVCMOS33} [get_ports {board_clk}]
          basys3      | VERILOG | 800x600  | constraints/basys3.xdc      | set_property CONFIG_VOLTAGE 3.3 [current_design]
          basys3      | VERILOG | 800x600  | constraints/basys3.xdc      | set_property CFGBVS VCCO [current_design]
          basys3      | VERILOG | 800x600  | build.tcl                   | set_property top board_top
          basys3      | VERILOG | 800x600  | vendor/board_top.v          | .INPUT_DIVISOR(1), .MULTIPLIER(6), .OUTPUT_DIVISOR(15)
          de2-115     | VHDL    | 640x480  | vga.qsf                     | set_location_assignment PIN_A12 -to vga_clk
          de2-115     | VHDL    | 640x480  | vga.qsf                     | MIF_FILE rtl/bird.mif
          de2-115     | VHDL    | 640x480  | rtl/bird.mif                | DEPTH = 156;
          de2-115     | VHDL    | 1024x768 | vendor/board_top.vhd        | MULTIPLIER => 13, DIVISOR => 10
          de10-lite   | VERILOG | 640x480  | vga.qsf                     | INTERNAL_FLASH_UPDATE_MODE "SINGLE IMAGE WITH ERAM"
          de1-soc     | VERILOG | 1024x768 | vendor/board_top.v          | "65.000000 MHz"
          de1-soc     | VERILOG | 1024x768 | constraints/de1-soc.sdc     | -period 20.000 [get_ports {board_clk}]
          icebreaker  | VHDL    | 640x480  | vendor/board_top.v          | .DIVR(0), .DIVF(66), .DIVQ(5), .FILTER_RANGE(1)
          icebreaker  | VERILOG | 640x480  | constraints/icebreaker.pcf  | set_io green[0]  43
          alchitry-au | LUCID   | 640x480  | constraints/alchitry-au.acf | pin red[0] A2 STANDARD(LVCMOS33)
          alchitry-au | LUCID   | 640x480  | constraints/alchitry-au.acf | pin clk CLOCK STANDARD(LVCMOS33) FREQUENCY(100MHz)
          alchitry-au | LUCID   | 800x600  | vga.alp                     | vendor/pixel_pll.v
          alchitry-au | VHDL    | 640x480  | constraints/alchitry-au.xdc | T8   IOSTANDARD LVCMOS33} [get_ports {red[0]}]
          """)
  void holds(String board, Language language, String mode, String path, String line) {
    assertThat(text(kit(board, language, mode), path)).contains(line);
  }

  @Test
  void everyBoardLanguageAndModeGivesFilesOfPlainTextAndNoVendorPartInRtl() {
    for (Board board : Boards.all()) {
      for (Language language : Kit.languagesFor(board)) {
        for (VideoMode mode : Clocking.modesOf(board)) {
          Kit kit = kit(board.name(), language, mode.name());
          assertThat(kit.clocking().pixelHz())
              .isCloseTo(mode.clockHz(), within(mode.clockHz() * 0.0075));
          assertThat(kit.files().keySet().stream().anyMatch(path -> path.startsWith("vendor/")))
              .isEqualTo(!ClockPlan.of(board.clockHz(), mode).fits());
          kit.files().keySet().stream()
              .filter(path -> path.startsWith("rtl/"))
              .forEach(
                  path ->
                      assertThat(text(kit, path)).doesNotContain("\r", "pixel_pll").endsWith("\n"));
        }
      }
    }
  }

  @Test
  void theAlchitryProjectListsEveryModuleThatIsUsed() {
    Kit kit =
        Kit.of(
            Stages.random(4, 25_000_000, 19),
            Boards.find("alchitry-au"),
            Language.LUCID,
            Optional.empty(),
            Feedback.NONE);
    JsonObject project =
        JsonParser.parseString(text(kit, "vga.alp")).getAsJsonObject().getAsJsonObject("project");
    Map<String, Boolean> isTop = new HashMap<>();
    for (JsonElement source : project.getAsJsonArray("sourceFiles")) {
      JsonObject entry = source.getAsJsonObject();
      isTop.put(entry.getAsJsonObject("file").get("path").getAsString(), entry.has("top"));
    }

    assertThat(isTop)
        .containsEntry("rtl/alchitry_top.luc", true)
        .containsEntry("rtl/vga_top.luc", false);
    Pattern instance = Pattern.compile("(?m)^ +(?!dff|sig)(\\w+) \\w+\\(");
    List<String> used =
        isTop.keySet().stream()
            .filter(path -> path.endsWith(".luc"))
            .flatMap(path -> instance.matcher(text(kit, path)).results())
            .map(match -> "rtl/" + match.group(1))
            .toList();
    assertThat(isTop.keySet())
        .map(path -> path.replaceFirst("\\.(luc|v)$", ""))
        .containsAll(used)
        .hasSize(Set.copyOf(used).size() + 1);
  }

  /** Tcl itself runs the scripts, with each of Vivado's commands replaced by one that prints it. */
  @Test
  void theVivadoScriptIsSoundTclAndNamesEveryFile() throws IOException {
    Path place = folder.resolve("a [b] $c");
    WrittenKit kit =
        WrittenKit.of(place, Stages.random(2, 40_000_000, 4), Boards.find("basys3"), Language.VHDL);
    Files.writeString(
        folder.resolve("vivado.tcl"),
        """
        proc unknown args {
          puts $args
          return [expr {"STATS.WNS" in $args ? [lindex $::argv 1] : "100%"}]
        }
        file mkdir [lindex $argv 0]/build/vga.runs/impl_1
        close [open [lindex $argv 0]/build/vga.runs/impl_1/board_top.bit w]
        source [lindex $argv 0]/build.tcl
        source constraints/basys3.xdc
        """);

    Result late = Programs.run(folder, "tclsh", "vivado.tcl", place, "-0.25");
    assertThat(late.err()).contains("too slow for its clock");
    assertThat(place.resolve("build/vga.bit")).doesNotExist();

    String commands = Programs.run(folder, "tclsh", "vivado.tcl", place, "0.25").ok();

    assertThat(commands).contains("-part xc7a35tcpg236-1", "get_ports {red[3]}");
    assertThat(commands)
        .contains(
            kit.kit().files().keySet().stream()
                .filter(path -> path.matches(".*\\.(vhd|mem|xdc)"))
                .toList());
    assertThat(place.resolve("build/vga.bit")).exists();
  }

  /** The DAC latches on its clock's rise, so the colour must not change on that same instant. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theDacSeesEveryPixelOnceAndSteady(int divisor) throws IOException {
    WrittenKit kit =
        WrittenKit.of(
            folder,
            Stages.of(Stages.tiny(50_000_000 / divisor), List.of()),
            Boards.find("de2-115"),
            Language.VERILOG);
    Files.writeString(
        folder.resolve("dac.v"),
        """
        module dac;
          reg clk = 0;
          wire vsync, vga_clk, blank_n, sync_n;
          wire [7:0] blue;
          integer lit = 0, changed = -1;
          vga_top dut (.clk(clk), .vsync(vsync), .blue(blue), .vga_clk(vga_clk), .vga_blank_n(blank_n), .vga_sync_n(sync_n));
          always #5 clk = !clk;
          always @(blue) changed = $time;
          always @(posedge vga_clk) #1 if (blank_n && !sync_n && blue == 8'h55 && changed < $time - 1) lit = lit + 1;
          initial begin
            repeat (2) @(posedge vsync);
            $display("%0d", lit);
            $finish;
          end
        endmodule
        """);

    kit.run("iverilog", "-o", "../dac.vvp", kit.sources("rtl"), "../dac.v").ok();

    assertThat(kit.run("vvp", "../dac.vvp").ok()).isEqualTo(40 * 24 + "\n");
  }
}
