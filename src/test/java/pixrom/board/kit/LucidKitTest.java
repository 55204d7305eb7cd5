package pixrom.board.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.board.Board;
import pixrom.board.Boards;
import pixrom.hdl.Language;
import pixrom.memory.PixelFormat;
import pixrom.syntax.lucid.LucidVersion;
import pixrom.testing.Pixrom;
import pixrom.video.StagedScene;

/**
 * Lucid kits in our own engine, read as each version of Lucid: every pin on every clock is what the
 * preview's raster gives.
 */
class LucidKitTest {
  private static final Path INPUTS = Path.of("src/test/resources/pixrom/board/kit/lucid");

  @TempDir Path folder;

  private WrittenKit kit(StagedScene stage, PixelFormat pixels) {
    Board board = Boards.find(INPUTS.resolve("dac-au.json").toString());
    return WrittenKit.of(folder, stage, board, Language.LUCID, Optional.of(pixels));
  }

  @ParameterizedTest
  @CsvSource({"0, V1, INDEX", "1, V2, RGB444"})
  void aRandomSceneMovesAsInThePreview(int seed, LucidVersion version, PixelFormat pixels) {
    WrittenKit kit = kit(Stages.random(seed, 25_000_000, 9), pixels);

    assertThat(kit.simulateLucid(version, 6).firstDifference(6)).isEmpty();
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8, 9})
  void moreRandomScenes(int seed) {
    for (LucidVersion version : LucidVersion.values()) {
      aRandomSceneMovesAsInThePreview(seed, version, Kit.PIXEL_FORMATS.get(seed % 2));
    }
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(strings = {"bird", "coin", "text-game"})
  void aSamplesWholeKitPassesCheck(String sample) {
    Path project = Path.of("samples", sample + ".pixrom");
    Pixrom.run(
            "kit",
            project,
            "--board",
            INPUTS.resolve("dac-au.json"),
            "--lang",
            "lucid",
            "-o",
            folder)
        .ok();

    assertThat(Pixrom.run("check", folder, "--expect", project).ok()).contains("no faults");
  }

  @Test
  void theComparisonCatchesAFault() {
    WrittenKit kit = kit(Stages.of(Stages.tiny(50_000_000), List.of()), PixelFormat.INDEX);
    assertThat(kit.simulateLucid(LucidVersion.V2, 1).firstDifference(1)).isEmpty();

    kit.edit("rtl/vga_scene.luc", ".fill(12h135)", ".fill(12h935)");
    assertThat(kit.simulateLucid(LucidVersion.V2, 1).firstDifference(1)).isPresent();
  }
}
