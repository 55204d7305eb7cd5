package pixrom.board.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import pixrom.board.Board;
import pixrom.board.Boards;
import pixrom.hdl.Language;
import pixrom.memory.PixelFormat;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.PlacedMap;
import pixrom.model.PlacedSprite;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.testing.Programs;
import pixrom.testing.Result;
import pixrom.video.LineBudget;
import pixrom.video.Modes;
import pixrom.video.StagedScene;

/** Kits through Yosys, nextpnr and IceStorm. */
class KitSynthesisTest {
  private static final Board ICEBREAKER = Boards.find("icebreaker");

  @TempDir Path folder;

  private static StagedScene showing(Sprite sprite) {
    return Stages.of(Modes.VGA, List.of(sprite), new PlacedSprite(sprite.name(), 9, 9));
  }

  static Stream<Arguments> scenes() {
    StagedScene bird = Stages.sample("bird");
    return Stream.of(
        Arguments.of("basys3", Named.of("a level", MapKitTest.level()), PixelFormat.RGB444),
        Arguments.of("icebreaker", Named.of("a level", MapKitTest.level()), PixelFormat.INDEX),
        Arguments.of("zedboard", Named.of("the bird", bird), PixelFormat.RGB444),
        Arguments.of("basys3", Named.of("text", Stages.sample("text-game")), PixelFormat.RGB444),
        Arguments.of(
            "icebreaker", Named.of("text", Stages.sample("text-game")), PixelFormat.RGB444),
        Arguments.of(
            "basys3", Named.of("160x120", showing(Stages.noise(160, 120, 99))), PixelFormat.RGB444),
        Arguments.of(
            "icebreaker", Named.of("70x55", showing(Stages.noise(70, 55, 99))), PixelFormat.RGB444),
        Arguments.of(
            "icebreaker",
            Named.of("160x100", showing(Stages.noise(160, 100, 30))),
            PixelFormat.INDEX));
  }

  @Test
  void theBirdOnAnIceBreaker() {
    yosysPutsEveryRomInNoMoreBlocksThanWeEstimate(
        "icebreaker", Stages.sample("bird"), PixelFormat.RGB444);
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("scenes")
  void yosysPutsEveryRomInNoMoreBlocksThanWeEstimate(
      String board, StagedScene stage, PixelFormat pixels) {
    WrittenKit kit =
        WrittenKit.of(folder, stage, Boards.find(board), Language.VERILOG, Optional.of(pixels));
    // Each flow is stopped once it has mapped the memories; any left over would become logic.
    String synthesis = board.equals("icebreaker") ? "synth_ice40" : "synth_xilinx -flatten";
    kit.run(
            "yosys",
            "-q",
            "-p",
            synthesis + " -top vga_top -run :map_ffram; tee -o ../cells stat",
            kit.sources("rtl"))
        .ok();
    String cells = org.assertj.core.api.Assertions.contentOf(folder.resolve("cells").toFile());

    double blocks =
        count(cells, "SB_RAM40_4K") + count(cells, "RAMB36E1") + count(cells, "RAMB18E1") / 2.0;
    assertThat(cells).doesNotContain("$mem");
    // The estimate is an upper bound. On an iCE40 a map's small ROMs can come two blocks under it.
    double estimate = kit.kit().cost().blocks();
    boolean hasMap = stage.scene().things().stream().anyMatch(PlacedMap.class::isInstance);
    double slack = Math.max(estimate / 4, hasMap && board.equals("icebreaker") ? 2 : 0);
    assertThat(blocks).isPositive().isBetween(estimate - slack, estimate);
  }

  private static int count(String cells, String cell) {
    Matcher line = Pattern.compile(cell + " +(\\d+)").matcher(cells);
    return line.find() ? Integer.parseInt(line.group(1)) : 0;
  }

  @Tag("long")
  @ParameterizedTest
  @EnumSource(names = {"VHDL", "VERILOG"})
  void theIceBreakersMakefileMeetsItsClockAndGivesABitstream(Language language) {
    Programs.require("ghdl", "yosys", "nextpnr-ice40", "icepack");
    StagedScene random = Stages.random(3, 25_000_000, 4);
    WrittenKit.of(
        folder, random.withScene(random.scene().withMode(Modes.VGA)), ICEBREAKER, language);

    Result build = Programs.run(folder, "make");

    assertThat(build.ok() + build.err()).contains("PASS at 25.12 MHz", "ICESTORM_PLL:     1");
    assertThat(folder.resolve("build/vga.bin").toFile().length()).isGreaterThan(100_000);
  }

  /** Left alone, the copies' places would be constants, and much of the design would fold away. */
  @Tag("long")
  @Test
  void sixtyFourCopiesThatAllMoveMeetTheIceBreakersClock() throws IOException {
    Programs.require("yosys", "nextpnr-ice40", "icepack");
    Sprite noise = Stages.noise(16, 16, 15);
    Grid cel = noise.flatten(0);
    Sprite sprite =
        Sprite.animated(
            "enemy",
            new Palette(
                "",
                noise.palette().swatches().stream()
                    .map(
                        entry ->
                            entry.withColorIn("hit", new Rgb444(entry.color().value() ^ 0xF0F)))
                    .toList(),
                List.of("hit")),
            List.of(cel, Grid.of(16, 16, (x, y) -> x < y ? Grid.CLEAR : cel.get(y, x))),
            List.of(1, 1));
    StagedScene stage =
        Stages.of(
            Modes.VGA,
            List.of(sprite),
            new PlacedSprite("enemy", 20, 20).withCopies(new PlacedSprite.Copies(64, 16, 36, 100)));
    Files.copy(
        Path.of("src/test/resources/pixrom/board/kit/swarm.v"),
        Files.createDirectories(folder.resolve("rtl")).resolve("game.v"));
    WrittenKit kit =
        WrittenKit.game(folder, stage, ICEBREAKER, Language.VERILOG, PixelFormat.RGB444);

    Result build = Programs.run(folder, "make");

    assertThat(LineBudget.warnings(stage)).isEmpty();
    assertThat(build.ok() + build.err()).contains("PASS at 25.12 MHz");
    // The rules' own RAM takes two blocks more than the kit's memories.
    assertThat(count(build.err(), "ICESTORM_RAM:"))
        .isBetween(10, (int) kit.kit().cost().blocks() + 2);
  }

  /** A design can simulate well and still be read otherwise by a synthesiser. */
  @Test
  void synthesisedVerilogStillShowsThePreview() {
    synthesiseAndCompare(Language.VERILOG);
  }

  @Tag("long")
  @Test
  void synthesisedVhdlStillShowsThePreview() {
    synthesiseAndCompare(Language.VHDL);
  }

  @Tag("long")
  @ParameterizedTest
  @EnumSource(names = {"VHDL", "VERILOG"})
  void soDoMapsArraysAndPaletteSwaps(Language language) {
    GameStages dice = new GameStages(11, 25_000_000);
    synthesiseAndCompare(dice.withSwaps(dice.stage()), language);
  }

  private void synthesiseAndCompare(Language language) {
    synthesiseAndCompare(Stages.random(5, 25_000_000, 9), language);
  }

  private void synthesiseAndCompare(StagedScene stage, Language language) {
    Programs.require("ghdl");
    WrittenKit kit = WrittenKit.of(folder, stage, ICEBREAKER, language);
    List<String> verilog = kit.sources("rtl");
    if (language == Language.VHDL) {
      Programs.run(folder, "make", "build/vga_top.v").ok();
      verilog = List.of("../build/vga_top.v");
    }
    kit.run(
            "yosys",
            "-q",
            "-p",
            "prep -flatten -top vga_top; write_verilog -noattr ../netlist.v",
            verilog)
        .ok();

    assertThat(kit.simulateVerilog(List.of("../netlist.v"), 6).firstDifference(6)).isEmpty();
  }

  @Test
  void theXilinxPllMatchesYosyssModelOfThePrimitive() {
    StagedScene stage = Stages.of(Modes.named("1280x720"), List.of());
    WrittenKit kit = WrittenKit.of(folder, stage, Boards.find("basys3"), Language.VERILOG);
    String library = "read_verilog -lib +/xilinx/cells_sim.v +/xilinx/cells_xtra.v; ";

    String report =
        kit.run(
                "yosys",
                "-p",
                library + "hierarchy -check -top board_top; stat",
                kit.sources("rtl", "vendor"))
            .ok();

    assertThat(count(report, "MMCME2_BASE")).isOne();
  }
}
