package pixrom.cli;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import pixrom.model.Feedback;
import pixrom.model.Project;
import pixrom.model.VideoMode;
import pixrom.video.Modes;
import pixrom.video.StagedScene;
import pixrom.video.Staging;

/** The options that say which picture an input gives, shared by the commands that need one. */
final class PictureOptions {
  @Option(
      names = "--item",
      paramLabel = "NAME",
      description =
          "The scene, sprite, map, screen or font to show. Default: the first, in that order.")
  private @Nullable String item;

  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description =
          "A mode such as 1024x600 or 800x600@72; `pixrom modes` lists them. Default: the scene's, else the board's usual one, else 640x480.")
  private @Nullable String mode;

  @Option(
      names = "--at",
      paramLabel = "X,Y",
      description = "Where the top-left corner of a sprite with no scene goes. Default: centred.")
  private @Nullable String at;

  @Option(
      names = "--scale",
      paramLabel = "N",
      description = "Enlarges a sprite or map with no scene N times. Default: 1.")
  private @Nullable Integer scale;

  @Option(
      names = "--scroll",
      paramLabel = "X,Y",
      description = "The pixel of a map with no scene that is at the top left. Default: 0,0.")
  private @Nullable String scroll;

  /** The mode that was asked for, if one was. */
  Optional<VideoMode> mode() {
    return Optional.ofNullable(mode).map(Modes::named);
  }

  /** What the project shows, in {@code usualMode} unless an option or a scene says otherwise. */
  StagedScene stage(Project project, VideoMode usualMode, Feedback feedback) {
    return staging().stage(project, usualMode, feedback);
  }

  Staging staging() {
    return new Staging(
        Optional.ofNullable(item),
        mode(),
        Optional.ofNullable(at).map(Staging.Position::parse),
        scale == null ? OptionalInt.empty() : OptionalInt.of(scale),
        Optional.ofNullable(scroll).map(Staging.Position::parse));
  }
}
