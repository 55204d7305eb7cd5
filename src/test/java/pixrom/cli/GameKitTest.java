package pixrom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.format.project.ProjectFile;
import pixrom.model.Feedback;
import pixrom.model.Lists;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.Thing;
import pixrom.model.ThingRole;
import pixrom.testing.Pixrom;
import pixrom.testing.Programs;
import pixrom.testing.Result;
import pixrom.workspace.InputFiles;

/** {@code pixrom kit --game}, as a student uses it over a term. */
class GameKitTest {
  private static final Path FLIGHT = Path.of("samples/flight.pixrom");
  private static final Map<String, String> RULES =
      Map.of("vhdl", "game.vhd", "verilog", "game.v", "lucid", "game.luc");

  @TempDir Path folder;

  private Result kit(Path project, String board, String language, Object... more) {
    return Pixrom.run(
        Stream.concat(
                Stream.of(
                    "kit",
                    project,
                    "--board",
                    board,
                    "--lang",
                    language,
                    "-o",
                    folder.resolve(language)),
                Stream.of(more))
            .toArray());
  }

  private Path flight(String board, String language) throws IOException {
    Path rtl = Files.createDirectories(folder.resolve(language).resolve("rtl"));
    Path rules =
        Files.copy(
            Path.of("samples/flight", RULES.get(language)), rtl.resolve(RULES.get(language)));
    kit(FLIGHT, board, language, "--game").ok();
    return rules;
  }

  private Path changed(UnaryOperator<Project> change) throws IOException {
    Path file = folder.resolve("changed.pixrom");
    try (OutputStream out = Files.newOutputStream(file)) {
      ProjectFile.write(change.apply(InputFiles.project(FLIGHT, Feedback.NONE)), out);
    }
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"vhdl", "verilog", "lucid"})
  void theRulesAreLeftAloneAndWhatBreaksThemIsNamedByLine(String language) throws IOException {
    Path rules = flight("alchitry-au", language);
    String own = Files.readString(rules).replace("\n", "\r\n");
    Files.writeString(rules, own);

    kit(
            changed(project -> project.with(project.get(Sprite.class, "bird").withName("spare"))),
            "alchitry-au",
            language,
            "--game",
            "--force")
        .ok();
    Result renamed =
        kit(changed(project -> project.renamed("bird", "bat")), "alchitry-au", language, "--game");
    Result noScene =
        kit(changed(project -> project.renamed("over", "end")), "alchitry-au", language, "--game");
    Result notAGame = kit(FLIGHT, "alchitry-au", language);

    assertThat(Files.readString(rules)).isEqualTo(own);
    assertThat(renamed.err())
        .contains(RULES.get(language), "line " + lineOf(own, "bird_hits_level"), "bat");
    assertThat(noScene.err()).contains("line " + lineOf(own, "SCENE_OVER"), "SCENE_OVER is gone");
    assertThat(notAGame.err()).contains("--game");
    assertThat(List.of(renamed, noScene, notAGame)).allMatch(result -> result.exit() == 2);
  }

  private Path withAnother(Thing thing) throws IOException {
    return changed(
        project -> {
          Scene play = project.get(Scene.class, "play");
          return project.with(play.withThings(Lists.inserted(play.things(), 0, thing)));
        });
  }

  @Test
  void newArtLeavesTheRulesTheirOwnConstants() throws IOException {
    Path rules = flight("icebreaker", "verilog");
    Files.writeString(rules, Files.readString(rules).replace("PAUSE", "GAP_WIDTH"));
    Thing gap = new PlacedSprite("bird", 0, 0).withRole(ThingRole.NONE.withName("gap"));

    Result written = kit(withAnother(gap), "icebreaker", "verilog", "--game");

    assertThat(written.ok() + written.err()).doesNotContain("by their order");
    Programs.run(rules.getParent(), "iverilog", "-t", "null", "game.v").ok();
    assertThat(rules.resolveSibling("constants.vh")).content().contains("localparam GAP_HEIGHT");
  }

  @Test
  void aSecondThingWithTheNameOfOneThatTheRulesDriveIsWarnedOf() throws IOException {
    flight("icebreaker", "verilog");

    assertThat(
            kit(withAnother(new PlacedSprite("bird", 0, 0)), "icebreaker", "verilog", "--game")
                .err())
        .contains("bird and bird_2 only by their order");
  }

  /** The starter's own example, with the marks taken off as its comment says. */
  private Path starterWithItsExample(String board, String language) throws IOException {
    kit(Path.of("samples/coin.pixrom"), board, language, "--game").ok();
    Path rules = folder.resolve(language).resolve("rtl").resolve(RULES.get(language));
    return Files.writeString(
        rules, Files.readString(rules).replaceAll("(?m)^( +)(//|--) ", "$1").replace("\n", "\r\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"vhdl", "verilog", "lucid"})
  void aNewOutputIsRefusedByCheckUntilTheKitIsWrittenAgain(String language) throws IOException {
    Path rules = starterWithItsExample("alchitry-au", language);

    Result stale = Pixrom.run("check", folder.resolve(language));
    kit(Path.of("samples/coin.pixrom"), "alchitry-au", language, "--game").ok();

    assertThat(stale.exit()).isEqualTo(2);
    assertThat(stale.err())
        .contains(RULES.get(language), "not wired the new port coin", "Write the kit again")
        .contains("line " + lineOf(Files.readString(rules), "coin"));
    assertThat(Pixrom.run("check", folder.resolve(language), "--frames", 1).ok())
        .contains("no faults");
  }

  @ParameterizedTest
  @CsvSource({
    "icebreaker, verilog, make -n, Makefile, include $(KIT)/ports.mk",
    "icebreaker, vhdl, make -n -C sim, sim/Makefile, include $(KIT)/ports.mk",
    "basys3, vhdl, tclsh ports.tcl, build.tcl, TCL.POST [file normalize ports.tcl]",
    "de10-lite, verilog, tclsh ports.tcl, vga.qsf, quartus_sh:ports.tcl"
  })
  void aNewOutputStopsABuildUntilTheKitIsWrittenAgain(
      String board, String language, String command, String script, String hook)
      throws IOException {
    starterWithItsExample(board, language);
    Object[] words = command.split(" ");

    Result stale = Programs.run(folder.resolve(language), words);
    kit(Path.of("samples/coin.pixrom"), board, language, "--game").ok();

    assertThat(stale.exit()).isNotZero();
    assertThat(stale.err())
        .containsPattern("not wired the new port coin\\w*_x\\. Write the kit again");
    assertThat(folder.resolve(language).resolve(script)).content().contains(hook);
    Programs.run(folder.resolve(language), words).ok();
  }

  private static long lineOf(String text, String word) {
    return text.substring(0, text.indexOf(word) + 1).lines().count();
  }

  @Test
  void aPortThatGoesTheWrongWayIsRefused() throws IOException {
    Path rules = flight("basys3", "verilog");
    Files.writeString(
        rules, Files.readString(rules).replaceFirst("output( wire +bird_flip_v)", "input$1"));

    assertThat(kit(FLIGHT, "basys3", "verilog", "--game").err())
        .contains("bird_flip_v goes the wrong way", "output");
  }

  @Test
  void theSampleTakesUnderAFifthOfABasys3() throws IOException {
    flight("basys3", "vhdl");
    Matcher blocks =
        Pattern.compile("([\\d.]+) of 50").matcher(kit(FLIGHT, "basys3", "vhdl", "--game").err());

    assertThat(blocks.find()).isTrue();
    assertThat(Double.parseDouble(blocks.group(1))).isLessThan(10);
    assertThat(folder.resolve("vhdl/constraints/basys3.xdc"))
        .content()
        .containsPattern("T18 .*btn_up");
  }

  /** Each board once, and each language at least once. */
  @Tag("long")
  @ParameterizedTest
  @CsvSource({
    "zedboard, vhdl",
    "basys3, verilog",
    "nexys-a7, vhdl",
    "de2-115, verilog",
    "de10-lite, vhdl",
    "de1-soc, vhdl",
    "icebreaker, verilog",
    "alchitry-au, lucid"
  })
  void asFirstWrittenAGameShowsThePreview(String board, String language) {
    kit(FLIGHT, board, language, "--game").ok();

    assertThat(Pixrom.run("check", folder.resolve(language), "--expect", FLIGHT).ok())
        .contains("no faults");
  }

  @Tag("long")
  @Test
  void theSamePressesGiveTheSamePictureInEveryLanguage() throws IOException {
    List<Path> pictures = new ArrayList<>();
    for (String language : RULES.keySet()) {
      flight("alchitry-au", language);
      pictures.add(folder.resolve(language + ".png"));
      Pixrom.run(
              "check",
              folder.resolve(language),
              "--skip",
              12,
              "--press",
              "btn_up@1",
              "--press",
              "btn_center_n@6",
              "-o",
              folder.resolve(language + ".png"))
          .ok();
    }
    Path unplayed = folder.resolve("unplayed.png");
    Pixrom.run("check", folder.resolve("verilog"), "--skip", 12, "-o", unplayed).ok();

    assertThat(pictures)
        .allSatisfy(picture -> assertThat(picture).hasSameBinaryContentAs(pictures.get(0)));
    assertThat(Files.mismatch(unplayed, pictures.get(0))).isNotNegative();
  }

  @Tag("long")
  @Test
  void theSampleGivesAnIceBreakerBitstream() throws IOException {
    Programs.require("yosys", "nextpnr-ice40", "icepack");
    flight("icebreaker", "verilog");

    Result build = Programs.run(folder.resolve("verilog"), "make");

    assertThat(build.ok() + build.err()).contains("PASS at 25.12 MHz");
    assertThat(folder.resolve("verilog/build/vga.bin")).isNotEmptyFile();
  }
}
