package pixrom.board.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static pixrom.testing.OtherSimulator.GHDL_5;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.board.Boards;
import pixrom.hdl.Language;
import pixrom.memory.PixelFormat;

/**
 * A kit's own bench passes in GHDL 5, as {@link KitSimulationTest} shows that it does in GHDL 2.
 */
@Tag("long")
class Ghdl5KitTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "1, basys3, RGB444",
    "2, zedboard, INDEX",
    "3, de2-115, RGB444",
    "4, de10-lite, INDEX"
  })
  void aBusyScenePassesItsBench(int seed, String board, PixelFormat pixels) {
    WrittenKit.of(
        folder,
        Stages.random(seed, 25_000_000, 19),
        Boards.find(board),
        Language.VHDL,
        Optional.of(pixels));

    assertThat(GHDL_5.run(folder, "make", "-s", "-C", "sim").ok()).contains("PASS");
  }
}
