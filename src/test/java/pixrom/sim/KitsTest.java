package pixrom.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import pixrom.board.Boards;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Scene;
import pixrom.model.Thing;
import pixrom.sim.run.Simulator;
import pixrom.testing.Pixrom;
import pixrom.testing.Programs;

/** Every kit that can be simulated passes {@code check --expect}. */
class KitsTest {
  @TempDir Path folder;

  static Stream<Arguments> kits() {
    return Boards.NAMES.stream()
        .flatMap(
            board -> Stream.of("vhdl", "verilog").map(language -> Arguments.of(board, language)));
  }

  @ParameterizedTest
  @CsvSource({"basys3, vhdl", "icebreaker, verilog"})
  void aMovingSceneInEachLanguage(String board, String language) {
    aMovingSceneOnEachBoard(board, language);
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("kits")
  void aMovingSceneOnEachBoard(String board, String language) {
    Programs.require("ghdl", "iverilog");
    Thing moving =
        new PlacedSprite("flag", 80, 50).withMotion(new PlacedSprite.Motion(0, true, 7, -3));
    Path project = Specimen.save(Specimen.project(Specimen.TINY, moving), folder);
    Path kit = folder.resolve("kit");
    Pixrom.run("kit", project, "--board", board, "--lang", language, "-o", kit).ok();

    Verdict.of(
            kit,
            "--expect",
            project,
            "--board",
            board,
            "--frames",
            3,
            "--simulator",
            language.equals("vhdl") ? "ghdl" : "icarus")
        .hasNoFaults()
        .says("\"top\": \"vga_top\"");
  }

  @ParameterizedTest
  @CsvSource({"de10-lite, vhdl", "icebreaker, verilog"})
  void aMovingSceneInTheBuiltinSimulator(String board, String language) {
    Thing moving =
        new PlacedSprite("flag", 80, 50).withMotion(new PlacedSprite.Motion(0, true, 7, -3));
    Path project = Specimen.save(Specimen.project(Specimen.TINY, moving), folder);
    Path kit = folder.resolve("kit");
    Pixrom.run("kit", project, "--board", board, "--lang", language, "-o", kit).ok();

    Verdict.of(kit, "--expect", project, "--frames", 3, "--simulator", "builtin").hasNoFaults();
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("kits")
  void everyKitInTheBuiltinSimulator(String board, String language) {
    aMovingSceneInTheBuiltinSimulator(board, language);
  }

  @Test
  void aNamedSpriteIsRightWhereItsSceneOrItsOwnKitPutsItAndNowhereElse() {
    Programs.require("ghdl");
    Project flag = Specimen.project(Specimen.TINY);
    Scene scene = flag.get(Scene.class, "scene");
    Specimen design = Specimen.tiny(Simulator.GHDL);
    design.checkTiny(folder, "--item", "flag").hasNoFaults();

    Path moved =
        Specimen.save(
            flag.with(scene.withThings(List.of(scene.things().get(0).movedTo(23, 10)))), folder);
    design.check(folder, "--expect", moved, "--item", "flag").hasOnlyFaults("picture-shifted -3 0");

    Path kit = folder.resolve("kit");
    Pixrom.run("kit", moved, "--item", "flag", "--board", "icebreaker", "--lang", "vhdl", "-o", kit)
        .ok();
    Verdict.of(kit, "--expect", moved, "--item", "flag").hasNoFaults();
  }

  @Test
  void theBirdAtFullSize() {
    Programs.require("ghdl");
    Pixrom.run("kit", "samples/bird.pixrom", "--board", "zedboard", "--lang", "vhdl", "-o", folder)
        .ok();
    assertThat(
            Verdict.of(folder, "--expect", "samples/bird.pixrom")
                .hasNoFaults()
                .hasMode("1024x600@60")
                .notes())
        .isEmpty();
  }

  @Tag("long")
  @Test
  void aTextScreenBehindAPllFromItsRtlFolderAlone() {
    Programs.require("verilator");
    Pixrom.run(
            "kit",
            "samples/text-game.pixrom",
            "--board",
            "icebreaker",
            "--lang",
            "verilog",
            "-o",
            folder)
        .ok();
    Verdict.of(
            folder.resolve("rtl"), "--expect", "samples/text-game.pixrom", "--board", "icebreaker")
        .hasNoFaults()
        .hasMode("640x480@60");
  }
}
