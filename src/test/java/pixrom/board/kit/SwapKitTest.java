package pixrom.board.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import pixrom.board.Board;
import pixrom.board.Boards;
import pixrom.hdl.Language;
import pixrom.memory.PixelFormat;
import pixrom.model.Palette;
import pixrom.model.PlacedSprite;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.model.Thing;
import pixrom.video.Modes;
import pixrom.video.StagedScene;

/** Kits of sprites in palette swaps. {@link ScriptedGameTest} has rules choose them. */
class SwapKitTest {
  private static final Board AU = Boards.find("alchitry-au");

  @TempDir Path folder;

  /** Overlapping things that show one sprite of 16 colours, every other in its swap. */
  private static StagedScene enemies(int count, int width, int height) {
    Sprite noise = Stages.noise(width, height, 15);
    Palette colors =
        new Palette(
            "",
            noise.palette().swatches().stream()
                .map(
                    entry ->
                        entry.withColorIn("Sky blue", new Rgb444(entry.color().value() ^ 0xF0F)))
                .toList(),
            List.of("Sky blue"));
    return Stages.of(
        Modes.VGA,
        List.of(noise.withPalette(colors)),
        IntStream.range(0, count)
            .mapToObj(n -> new PlacedSprite("noise", 5 * n, 3 * n).withSwap(colors.swapName(n % 2)))
            .toArray(Thing[]::new));
  }

  private static long pixelRoms(WrittenKit kit) {
    String scene = kit.read(Dialect.of(kit.language()).fileName(SceneUnit.NAME)).text();
    return Pattern.compile("\"noise\"[,)]|noise_memory ")
        .matcher(scene.replaceAll("(--|//).*", ""))
        .results()
        .count();
  }

  @Test
  void oneRandomScene() {
    randomScenesShowThePreview(0, Language.VHDL);
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("pixrom.board.kit.MapKitTest#seeds")
  void randomScenesShowThePreview(int seed, Language language) {
    GameStages dice = new GameStages(seed + 50, seed % 2 == 0 ? 100_000_000 : 50_000_000);
    WrittenKit kit = WrittenKit.of(folder, dice.withSwaps(dice.stage()), AU, language);

    assertThat(kit.kit().files()).containsKey("rtl/" + Dialect.of(language).fileName("row_cache"));
    assertThat(kit.simulate(4).firstDifference(4)).isEmpty();
    kit.assertClean();
  }

  @ParameterizedTest
  @EnumSource(names = {"VHDL", "VERILOG", "LUCID"})
  void eightEnemiesShareOneRomOfPixelsAndANinthTakesAnother(Language language) {
    assertThat(pixelRoms(WrittenKit.of(folder.resolve("8"), enemies(8, 16, 16), AU, language)))
        .isOne();
    assertThat(pixelRoms(WrittenKit.of(folder.resolve("9"), enemies(9, 16, 16), AU, language)))
        .isEqualTo(2);
  }

  @Test
  void yosysBuildsThePixelsOnce() {
    WrittenKit kit =
        WrittenKit.of(folder, enemies(2, 32, 256), Boards.find("icebreaker"), Language.VERILOG);

    kit.run(
            "yosys",
            "-q",
            "-p",
            "synth_ice40 -top vga_top -run :map_ffram; tee -o ../cells stat",
            kit.sources("rtl"))
        .ok();

    // 8,192 indices of 4 bits fill eight blocks, and each thing's palettes take one.
    assertThat(contentOf(folder.resolve("cells").toFile()))
        .containsPattern("SB_RAM40_4K +10\\b")
        .doesNotContain("$mem");
    assertThat(kit.kit().cost().blocks()).isEqualTo(10);
  }

  @Test
  void swapsThatNothingShowsChangeNoFile() {
    StagedScene stage = enemies(1, 16, 16);
    Sprite plain = stage.project().get(Sprite.class, "noise").in(Palette.NO_SWAP);
    Kit with = WrittenKit.of(folder.resolve("with"), stage, AU, Language.VERILOG).kit();
    Kit without =
        WrittenKit.of(
                folder.resolve("without"),
                new StagedScene(stage.project().with(plain), stage.scene()),
                AU,
                Language.VERILOG)
            .kit();

    assertThat(with.files().keySet()).isEqualTo(without.files().keySet());
    with.files()
        .forEach(
            (path, content) ->
                assertThat(content.toText()).isEqualTo(without.files().get(path).toText()));
  }

  @Test
  void aGamesConstantsNameTheSwaps() {
    WrittenKit kit =
        WrittenKit.game(folder, enemies(1, 16, 16), AU, Language.VERILOG, PixelFormat.RGB444);

    assertThat(kit.read("constants.vh").text())
        .contains("NOISE_SWAPS = 2;", "NOISE_SWAP_SKY_BLUE = 1;");
  }
}
