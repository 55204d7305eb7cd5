package pixrom.board.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pixrom.board.Boards;
import pixrom.hdl.Language;
import pixrom.model.PlacedSprite;
import pixrom.model.VideoMode;
import pixrom.video.FrameState;
import pixrom.video.Hardware;
import pixrom.video.LineBudget;
import pixrom.video.Pose;
import pixrom.video.Raster;
import pixrom.video.StagedScene;

/**
 * An array whose copies meet each other, and overfill lines. Every pin is what the raster gives,
 * and the rules are told what a {@link Referee} finds.
 */
class CrowdKitTest {
  private static final int FRAMES = 16;
  private static final int COPIES = 9;

  @TempDir Path folder;

  private final ScriptedRules rules = new ScriptedRules();
  private final List<List<Pose>> script = new ArrayList<>();

  @Test
  void oneRandomCrowd() throws IOException {
    randomCrowds(0, Language.LUCID);
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("pixrom.board.kit.MapKitTest#seeds")
  void randomCrowds(int seed, Language language) throws IOException {
    GameStages dice = new GameStages(seed, seed % 2 == 0 ? 100_000_000 : 50_000_000);
    StagedScene stage =
        rules.withNews(
            dice.crowd(COPIES),
            Stream.of(GamePorts.Answer.values())
                .map(answer -> new GamePorts.Meeting("enemy", "enemy", answer).net())
                .toList());
    writeScript(stage.scene().mode(), dice);
    Files.createDirectories(folder.resolve("rtl"));
    Files.writeString(folder.resolve(GameSource.rulesPath(language)), rules.source(language));
    WrittenKit kit =
        WrittenKit.game(
            folder,
            stage,
            Boards.find("alchitry-au"),
            language,
            Kit.PIXEL_FORMATS.get(seed / 2 % 2));

    List<Raster> expected = new ArrayList<>();
    List<Optional<List<Integer>>> found = new ArrayList<>(List.of(Optional.empty()));
    for (int frame = 0; frame < FRAMES; frame++) {
      FrameState state = state(stage, frame, found.get(frame));
      expected.add(new Raster(stage, state, Hardware.IDEAL));
      found.add(new Referee(stage, state).overlap("enemy"));
    }

    assertThat(found.subList(1, FRAMES)).anyMatch(Optional::isPresent).anyMatch(Optional::isEmpty);
    assertThat(LineBudget.perLine(stage, (PlacedSprite) stage.scene().things().get(0)))
        .isBetween(2, COPIES - 1);
    assertThat(kit.simulate(FRAMES).firstDifference(FRAMES, expected::get)).isEmpty();
    kit.assertClean();
  }

  /** The copies are scattered, on one line, or heaped on one of the picture's edges, in turn. */
  private void writeScript(VideoMode mode, GameStages dice) {
    for (int frame = 0; frame < FRAMES; frame++) {
      int way = frame % 8;
      int line = dice.between(0, mode.height() - 1);
      List<Pose> poses = new ArrayList<>();
      while (poses.size() < COPIES) {
        int x =
            switch (way) {
              case 4 -> dice.between(-14, 0);
              case 5 -> mode.width() + dice.between(-1, 2);
              default -> dice.x();
            };
        int y =
            switch (way) {
              case 2, 3 -> line;
              case 6 -> dice.between(-12, -1);
              case 7 -> mode.height() - frame / 8;
              default -> dice.y();
            };
        boolean visible = way == 2 || dice.between(0, 2) > 0;
        poses.add(new Pose(x, y, dice.between(0, 2), dice.between(0, 1) == 1, false, visible));
      }
      script.add(poses);
    }
    play(Control.X, Pose::x);
    play(Control.Y, Pose::y);
    play(Control.FRAME, Pose::frame);
    play(Control.FLIP_H, pose -> pose.flipH() ? 1 : 0);
    play(Control.FLIP_V, pose -> 0);
    play(Control.VISIBLE, pose -> pose.visible() ? 1 : 0);
  }

  private void play(Control control, ToIntFunction<Pose> value) {
    int[][] values = new int[FRAMES][];
    Arrays.setAll(values, frame -> script.get(frame).stream().mapToInt(value).toArray());
    rules.play("enemy" + control.suffix(), control.type(), "enemy_copy", values);
  }

  private FrameState state(StagedScene stage, int frame, Optional<List<Integer>> told) {
    List<Integer> copies = told.orElse(List.of(0, 0));
    int[] news = {told.isPresent() ? 1 : 0, copies.get(0), copies.get(1)};
    Stream<List<Pose>> numbers =
        IntStream.range(0, news.length)
            .mapToObj(
                n ->
                    List.of(
                        new Pose(
                            stage.scene().things().get(n + 1).x(),
                            0,
                            news[n],
                            false,
                            false,
                            true)));
    return new FrameState(frame, Stream.concat(Stream.of(script.get(frame)), numbers).toList());
  }
}
