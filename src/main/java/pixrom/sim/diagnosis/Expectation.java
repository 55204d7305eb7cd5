package pixrom.sim.diagnosis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import pixrom.model.VideoMode;
import pixrom.video.Modes;
import pixrom.video.StagedScene;

/**
 * What a design is meant to show, as far as the user has said.
 *
 * @param stage the scene to compare with, given the mode to use if the scene has none of its own
 * @param alternative another scene that is right too. A design that shows neither is held to {@code
 *     stage}.
 */
public record Expectation(
    Optional<VideoMode> mode,
    Optional<Function<VideoMode, StagedScene>> stage,
    Optional<Function<VideoMode, StagedScene>> alternative) {
  public static final Expectation NONE =
      new Expectation(Optional.empty(), Optional.empty(), Optional.empty());

  /** The modes that the monitor should know, since a scene's may be a custom one. */
  public List<VideoMode> modes() {
    return Stream.concat(
            mode.stream(), stage.map(each -> each.apply(Modes.VGA).scene().mode()).stream())
        .toList();
  }
}
