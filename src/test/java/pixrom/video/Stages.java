package pixrom.video;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.model.Thing;
import pixrom.model.VideoMode;

/** Short ways to set a scene up and look at the result. */
final class Stages {
  private Stages() {}

  static StagedScene of(VideoMode mode, Rgb444 background, Project project, Thing... things) {
    return new StagedScene(
        project, new Scene("scene", mode, Modes.usualOrigin(mode), background, List.of(things)));
  }

  static PinTrace pins(StagedScene stage, Hardware hardware) {
    PinTrace trace = new PinTrace();
    new Raster(stage, 0, hardware).drive(trace);
    return trace;
  }

  static VideoFrame capture(StagedScene stage, Mistake... mistakes) {
    return new Raster(stage, 0, new Hardware(ColorDepth.FULL, Set.of(mistakes))).capture();
  }

  static int[] row(ScreenImage picture, int x, int y, int count) {
    return IntStream.range(x, x + count).map(column -> picture.rgb(column, y)).toArray();
  }

  static int[] litColumns(ScreenImage picture, int y, int count) {
    return IntStream.range(0, count).filter(x -> picture.rgb(x, y) != 0).toArray();
  }

  /** For how many ticks the pins pass a test. */
  static long ticksWhere(PinTrace trace, IntPredicate test) {
    return IntStream.range(0, trace.size())
        .filter(run -> test.test(trace.pins(run)))
        .mapToLong(run -> trace.end(run) - trace.start(run))
        .sum();
  }
}
