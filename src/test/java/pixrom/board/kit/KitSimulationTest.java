package pixrom.board.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import pixrom.board.Board;
import pixrom.board.Boards;
import pixrom.hdl.Language;
import pixrom.memory.PixelFormat;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Grid;
import pixrom.model.Item;
import pixrom.model.Limits;
import pixrom.model.PlacedBox;
import pixrom.model.PlacedScreen;
import pixrom.model.PlacedSprite;
import pixrom.model.Rgb444;
import pixrom.model.TextScreen;
import pixrom.testing.Result;
import pixrom.video.Modes;
import pixrom.video.StagedScene;

/** Kits in GHDL and Icarus: every pin on every clock is what the preview's raster gives. */
class KitSimulationTest {
  private static final int FRAMES = 10;
  private static final long MHZ = 1_000_000;

  @TempDir Path folder;

  /** A test to run in both of the languages that have a simulator. */
  @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @EnumSource(names = {"VHDL", "VERILOG"})
  @interface InBothLanguages {}

  private WrittenKit kit(StagedScene stage, String board, Language language) {
    return WrittenKit.of(folder, stage, Boards.find(board), language);
  }

  @Tag("long")
  @InBothLanguages
  void theBirdOnAZedBoard(Language language) {
    StagedScene stage = Stages.sample("bird");
    PinRecord pins = kit(stage, "zedboard", language).simulate(1);

    assertThat(stage.scene().mode()).isEqualTo(Modes.LECTURE);
    assertThat(pins.firstDifference(1)).isEmpty();
    assertThat(pins.onMonitor()).isEqualTo(stage.picture());
  }

  @Tag("long")
  @InBothLanguages
  void aTextScreenAt640x480(Language language) {
    StagedScene stage = Stages.sample("text-game");
    PinRecord pins = kit(stage, "icebreaker", language).simulate(1);

    assertThat(stage.scene().mode()).isEqualTo(Modes.VGA);
    assertThat(pins.firstDifference(1)).isEmpty();
    assertThat(pins.onMonitor()).isEqualTo(stage.picture());
  }

  static Stream<Arguments> randomScenes() {
    return IntStream.range(1, 16)
        .boxed()
        .flatMap(
            seed ->
                Stream.of(Arguments.of(seed, Language.VHDL), Arguments.of(seed, Language.VERILOG)));
  }

  @InBothLanguages
  void oneRandomScene(Language language) {
    randomScenesMoveAsInThePreviewAndAreClean(0, language);
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("randomScenes")
  void randomScenesMoveAsInThePreviewAndAreClean(int seed, Language language) {
    Board board = Boards.all().get(seed % Boards.NAMES.size());
    long clockHz = List.of(25 * MHZ, 40 * MHZ, board.clockHz() / 3).get(seed % 3);
    StagedScene stage = Stages.random(seed, clockHz, seed % 5 == 4 ? 19 : 6);
    PixelFormat pixels = Kit.PIXEL_FORMATS.get(seed / 4 % 2);
    WrittenKit kit = WrittenKit.of(folder, stage, board, language, Optional.of(pixels));

    assertThat(kit.simulate(FRAMES).firstDifference(FRAMES)).isEmpty();
    assertThat(kit.runBench().ok()).contains("PASS");
    kit.assertClean();
  }

  @InBothLanguages
  void anEmptySceneIsItsBackground(Language language) {
    WrittenKit kit = kit(Stages.of(Stages.tiny(50 * MHZ), List.of()), "de2-115", language);

    assertThat(kit.simulate(2).firstDifference(2)).isEmpty();
    kit.assertClean();
  }

  @InBothLanguages
  void theSmallestAndLargestThingsAtTheFarthestPlaces(Language language) {
    int far = Limits.MAX_POSITION;
    Font font =
        Font.of("font", 32, 32, Map.of(255, Glyph.of("", 32, 32, (x, y) -> (x + y) % 2 == 0)));
    List<Item> items =
        List.of(
            Stages.noise(Limits.MAX_SIDE, 3, 50),
            Stages.noise(1, 1, 1).withName("dot"),
            font,
            new TextScreen("wide", "font", 63, Grid.filled(256, 1, 0x2CFF)),
            new TextScreen("one", "font", 1, Grid.filled(1, 1, 0x31FF)));
    StagedScene stage =
        Stages.of(
            Stages.tiny(50 * MHZ),
            items,
            new PlacedScreen("wide", -far, -50),
            moving("noise", -far, -180, 63, 127),
            moving("noise", far, 0, 64, -127),
            moving("noise", -4000, 14, 1, -127),
            new PlacedBox(5 - far, 20 - far, far, far, Rgb444.WHITE),
            new PlacedScreen("one", 30, 18),
            moving("dot", 38, 23, 1, 1));
    WrittenKit kit = kit(stage, "de10-lite", language);

    assertThat(kit.simulate(4).firstDifference(4)).isEmpty();
    kit.assertClean();
  }

  private static PlacedSprite moving(String name, int x, int y, int scale, int vx) {
    return new PlacedSprite(
        name,
        x,
        y,
        new PlacedSprite.Look(scale, true, false, true),
        new PlacedSprite.Motion(0, true, vx, 0));
  }

  @Tag("long")
  @InBothLanguages
  void aPictureTooLargeForASimulatorsStack(Language language) {
    StagedScene stage =
        Stages.of(
            Stages.tiny(50 * MHZ),
            List.of(Stages.noise(1920, 1080, 300)),
            new PlacedSprite("noise", -1890, -1060));
    WrittenKit kit =
        WrittenKit.of(
            folder, stage, Boards.find("zedboard"), language, Optional.of(PixelFormat.RGB444));

    assertThat(kit.simulate(1).firstDifference(1)).isEmpty();
  }

  @InBothLanguages
  void aBoardWithFewOrOddColourBits(Language language) throws IOException {
    String narrow =
        new String(Boards.fileOf("de2-115"), StandardCharsets.UTF_8)
            .replaceFirst("\"red\": .*", "\"red\": [\"E12\"],")
            .replaceFirst("\"green\": .*", "\"green\": ['1', '2', '3', '4', '5', '6'],")
            .replaceFirst("\"blue\": .*", "\"blue\": ['7', '8', '9'],");
    Path file = Files.writeString(folder.resolve("narrow.json"), narrow);
    WrittenKit kit = kit(Stages.random(1, 25 * MHZ, 6), file.toString(), language);

    assertThat(kit.simulate(2).firstDifference(2)).isEmpty();
    assertThat(kit.runBench().ok()).contains("PASS");
    kit.assertClean();
  }

  /** Each fault: the language, the unit, what to change, to what, and what the bench then says. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          VERILOG | vga_top    | .LATENCY(5)       | .LATENCY(4)       | differs from the scene
          VHDL    | vga_top    | LATENCY => 5      | LATENCY => 4      | differs from the scene
          VERILOG | vga_top    | .H_FRONT(2)       | .H_FRONT(3)       | hsync is wrong
          VHDL    | vga_top    | H_SYNC => 4       | H_SYNC => 3       | hsync is wrong
          VERILOG | vga_top    | .V_SYNC(2)        | .V_SYNC(1)        | vsync is wrong
          VHDL    | vga_top    | V_FRONT => 2      | V_FRONT => 3      | vsync is wrong
          VERILOG | vga_top    | .SPEED(16'sd3)    | .SPEED(16'sd2)    | of frame 1 differs
          VHDL    | vga_top    | SPEED => 3        | SPEED => 2        | of frame 1 differs
          VERILOG | vga_output | color : 12'h000   | color : color     | not black outside
          VHDL    | vga_output | rgb <= x"000"     | rgb <= color      | not black outside
          VERILOG | vga_scene  | 12'h135           | 12'h134           | line 0 of frame 0
          VHDL    | vga_scene  | x"135"            | x"134"            | line 0 of frame 0
          """)
  void ourComparisonAndTheKitsBenchBothCatchAFault(
      Language language, String unit, String from, String to, String message) {
    StagedScene stage =
        Stages.of(
            Stages.tiny(50 * MHZ), List.of(Stages.noise(5, 4, 9)), moving("noise", 3, 3, 1, 3));
    WrittenKit kit = kit(stage, "de10-lite", language);
    kit.edit("rtl/" + Dialect.of(language, kit.board()).fileName(unit), from, to);

    Result bench = kit.runBench();

    assertThat(kit.simulate(2).firstDifference(2)).isPresent();
    assertThat(bench.exit()).isNotZero();
    assertThat(bench.out() + bench.err()).contains("FAIL", message).doesNotContain("PASS");
  }
}
