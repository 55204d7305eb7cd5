package pixrom.board.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.board.Board;
import pixrom.board.Boards;
import pixrom.circuit.lucid.LucidUnits;
import pixrom.circuit.verilog.VerilogUnits;
import pixrom.hdl.Language;
import pixrom.memory.PixelFormat;
import pixrom.model.VideoMode;
import pixrom.syntax.HdlText;
import pixrom.syntax.TextFinder;
import pixrom.syntax.lucid.LucidFile;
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

    assertThat(run(kit, version, 6).firstDifference(6)).isEmpty();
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
    assertThat(run(kit, LucidVersion.V2, 1).firstDifference(1)).isEmpty();

    kit.edit("rtl/vga_scene.luc", ".fill(12h135)", ".fill(12h935)");
    assertThat(run(kit, LucidVersion.V2, 1).firstDifference(1)).isPresent();
  }

  private PinRecord run(WrittenKit kit, LucidVersion version, int frames) {
    List<HdlText> sources = kit.sources("rtl").stream().map(kit::read).toList();
    Predicate<HdlText> isLucid = text -> text.name().endsWith(".luc");
    List<HdlText> lucid = sources.stream().filter(isLucid).toList();
    assertThat(lucid)
        .allMatch(
            text -> LucidFile.parse(text, version).spelling().isEmpty(),
            "is spelled for both versions");
    LucidUnits units = LucidUnits.parse(lucid, version);
    VerilogUnits roms =
        VerilogUnits.parse(
            sources.stream().filter(isLucid.negate()).toList(), Map.of(), TextFinder.NONE);
    VideoMode mode = kit.stage().scene().mode();
    int clocks =
        (frames + 1) * mode.v().total() * mode.h().total() * kit.kit().clocking().divisor();
    return EnginePins.of(
        kit, request -> units.find(request.unit()).or(() -> roms.find(request.unit())), clocks);
  }
}
