package pixrom.board.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.board.Boards;
import pixrom.hdl.Language;
import pixrom.video.StagedScene;

/** The engine and GHDL give the same pins at every clock of our VHDL kits. */
@Tag("long")
class VhdlKitPinsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"bird, zedboard", "text-game, icebreaker", "coin, icebreaker"})
  void samples(String sample, String board) {
    compare(Stages.sample(sample), board, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void randomScenes(int seed) {
    compare(Stages.random(seed, 25_000_000, 9), Boards.NAMES.get(seed % Boards.NAMES.size()), 8);
  }

  private void compare(StagedScene stage, String board, int frames) {
    WrittenKit kit = WrittenKit.of(folder, stage, Boards.find(board), Language.VHDL);
    PinRecord theirs = kit.simulate(frames);
    PinRecord ours = EnginePins.of(kit, kit.units(), theirs.clocks().length, 0);

    assertThat(Arrays.mismatch(ours.clocks(), theirs.clocks()))
        .as("the first clock to differ")
        .isEqualTo(-1);
  }
}
