package pixrom.board.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import pixrom.board.Boards;
import pixrom.hdl.Language;
import pixrom.memory.PixelFormat;
import pixrom.model.PlacedMap;
import pixrom.model.Tileset;
import pixrom.model.VideoMode;
import pixrom.testing.TileArt;
import pixrom.video.Modes;
import pixrom.video.StagedScene;

/**
 * Kits with maps, arrays and numbers: every pin on every clock is what the preview's raster gives.
 */
class MapKitTest {
  private static final int FRAMES = 6;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"VERILOG", "LUCID"})
  void oneRandomScene(Language language) {
    randomScenes(0, language);
  }

  static Stream<Arguments> seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("pixrom.seeds", 4))
        .boxed()
        .flatMap(
            seed ->
                Stream.of(Language.VHDL, Language.VERILOG, Language.LUCID)
                    .map(language -> Arguments.of(seed, language)));
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("seeds")
  void randomScenes(int seed, Language language) {
    StagedScene stage = new GameStages(seed, seed % 2 == 0 ? 100_000_000 : 50_000_000).stage();
    WrittenKit kit =
        WrittenKit.of(
            folder,
            stage,
            Boards.find("alchitry-au"),
            language,
            Optional.of(Kit.PIXEL_FORMATS.get(seed / 2 % 2)));

    assertThat(kit.simulate(FRAMES).firstDifference(FRAMES)).isEmpty();
    kit.assertClean();
  }

  /** Five 16x16 tiles, in a level of 1280x240 pixels. */
  static StagedScene level() {
    Random random = new Random(1);
    Tileset tiles = TileArt.random(random, 16, 16, 5);
    return Stages.of(
        Modes.VGA,
        List.of(tiles, TileArt.random(random, tiles, 80, 15)),
        PlacedMap.filling("level", Modes.VGA)
            .withScale(2)
            .withScroll(new PlacedMap.Scroll(0, 0, 16, 0)));
  }

  @Test
  void aPlatformersLevelTakesAtMostTwoBlocks() {
    assertThat(Kit.demand(level(), PixelFormat.RGB444).on(Boards.find("basys3")).blocks())
        .isLessThanOrEqualTo(2);
  }

  @Test
  void aModeWithNoTimeToScrollInIsRefused() {
    VideoMode cramped =
        Modes.withTimings(
            50_000_000,
            new VideoMode.Axis(40, 2, 4, 3, false),
            new VideoMode.Axis(24, 0, 1, 0, true));
    StagedScene stage = level().withScene(level().scene().withMode(cramped));

    assertThatThrownBy(() -> WrittenKit.of(folder, stage, Boards.find("basys3"), Language.VHDL))
        .hasMessageContaining("too little blanking");
  }
}
