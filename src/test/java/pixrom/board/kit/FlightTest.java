package pixrom.board.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pixrom.board.Boards;
import pixrom.circuit.Circuit;
import pixrom.circuit.Instantiation;
import pixrom.circuit.RunningUnit;
import pixrom.circuit.UnitLibrary;
import pixrom.hdl.Language;
import pixrom.memory.PixelFormat;
import pixrom.model.VideoMode;
import pixrom.syntax.Place;
import pixrom.video.Modes;

/**
 * The sample game under the same presses in GHDL, Icarus and our engine. The first two are too slow
 * for a whole game's pictures, so they run its first frames, and many games of the rules alone.
 */
class FlightTest {
  private static final int RULES_FRAMES = 2000;
  private static final List<String> INPUTS =
      List.of("btn_up_pressed", "btn_center_pressed", "bird_hits_level", "level_at_tail_goal");
  private static final List<String> OUTPUTS =
      List.of(
          "scene",
          "bird_y",
          "bird_flip_v",
          "level_scroll_x",
          "hills_scroll_x",
          "level_at_tail_x",
          "level_at_tail_y",
          "score_value",
          "leds");

  @TempDir Path folder;

  private WrittenKit flight(String board, Language language) throws IOException {
    Path kit = folder.resolve(language.name());
    Path rules = kit.resolve(GameSource.rulesPath(language));
    Files.createDirectories(rules.getParent());
    Files.copy(Path.of("samples/flight").resolve(rules.getFileName()), rules);
    return WrittenKit.game(
        kit, Stages.sample("flight"), Boards.find(board), language, PixelFormat.RGB444);
  }

  /**
   * The title, the first picture of play, and the next, in which the bird and the level have moved.
   */
  @Tag("long")
  @ParameterizedTest
  @EnumSource(names = {"VHDL", "VERILOG"})
  void theFirstFramesAreTheSameOnEveryClock(Language language) throws IOException {
    WrittenKit kit = flight("icebreaker", language);
    VideoMode mode = Modes.VGA;
    int frame = mode.h().total() * mode.v().total();
    int[] theirs = kit.simulatePressing(3, frame / 2).clocks();

    int[] ours = EnginePins.of(kit, kit.units(), theirs.length, frame / 2).clocks();
    int[] unplayed = EnginePins.of(kit, kit.units(), theirs.length, 0).clocks();

    assertThat(Arrays.mismatch(ours, theirs)).as("the first clock to differ").isEqualTo(-1);
    assertThat(Arrays.mismatch(unplayed, theirs)).as("where the press shows").isPositive();
  }

  @Test
  void theRulesPlayTheSameGamesInEveryLanguageAndSimulator() throws IOException {
    List<String> script = script();
    WrittenKit verilog = flight("alchitry-au", Language.VERILOG);
    WrittenKit vhdl = flight("alchitry-au", Language.VHDL);
    Path bench = Path.of("src/test/resources/pixrom/board/kit").toAbsolutePath();
    for (WrittenKit kit : List.of(verilog, vhdl)) {
      Files.write(kit.folder().resolve("rtl/script.txt"), script);
    }

    verilog.run("iverilog", "-o", "../player.vvp", bench.resolve("flight_player.v"), "game.v").ok();
    List<String> icarus = verilog.run("vvp", "-n", "../player.vvp").ok().lines().toList();
    String ghdl =
        vhdl.run(
                "ghdl",
                "-c",
                "--std=08",
                "constants.vhd",
                "game.vhd",
                bench.resolve("flight_player.vhd"),
                "-r",
                "flight_player")
            .ok();

    assertThat(icarus.stream().map(line -> line.split(" ")[0]).distinct()).as("scenes").hasSize(3);
    assertThat(icarus).as("some score").anyMatch(line -> line.endsWith(" 3 3"));
    assertThat(ghdl.lines()).containsExactlyElementsOf(icarus);
    for (WrittenKit kit : List.of(verilog, vhdl, flight("alchitry-au", Language.LUCID))) {
      assertThat(played(kit.units(), script)).as(kit.language().name()).isEqualTo(icarus);
    }
  }

  /**
   * A line for each frame, with a bit for each input. Regular flaps keep the bird off the ground.
   */
  private static List<String> script() {
    Random random = new Random(5);
    List<String> lines = new ArrayList<>();
    for (int frame = 0; frame < RULES_FRAMES; frame++) {
      lines.add(
          (frame % 36 == 0 ? "1" : "0")
              + Stream.of(200, 300, 30)
                  .map(odds -> random.nextInt(odds) == 0 ? "1" : "0")
                  .collect(Collectors.joining()));
    }
    return lines;
  }

  private static List<String> played(UnitLibrary units, List<String> script) {
    Instantiation game =
        new Instantiation("game", new Circuit().top(), List.of(), List.of(), Place.NOWHERE);
    RunningUnit rules = new RunningUnit(units.find(game).orElseThrow(), units).set("new_frame", 1);
    List<String> lines = new ArrayList<>();
    for (String inputs : script) {
      for (int n = 0; n < INPUTS.size(); n++) {
        rules.set(INPUTS.get(n), inputs.charAt(n) - '0');
      }
      rules.tick(1);
      lines.add(
          OUTPUTS.stream()
              .map(port -> String.valueOf(rules.get(port)))
              .collect(Collectors.joining(" ")));
    }
    return lines;
  }
}
