package pixrom.ui.welcome;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import pixrom.format.project.ProjectFile;
import pixrom.model.Feedback;
import pixrom.model.Project;
import pixrom.model.Sprite;
import pixrom.ui.kit.Picture;
import pixrom.video.Modes;
import pixrom.video.Staging;

/** A project that ships with pixrom. It opens without a file, so saving cannot change it. */
record Sample(String fileName, String title, String description) {
  static final List<Sample> ALL =
      List.of(
          new Sample("bird.pixrom", "Bird", "Exercise 5.4"),
          new Sample("text-game.pixrom", "Text game", "Glyphs on a screen"),
          new Sample("red-square.pixrom", "Red square", "A first scene"),
          new Sample("colour-bars.pixrom", "Colour bars", "A test picture"));

  Project read() {
    try (InputStream in = Sample.class.getResourceAsStream("/pixrom/samples/" + fileName)) {
      return ProjectFile.read(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Its first sprite, or else what the monitor shows. */
  Picture thumbnail() {
    Project project = read();
    return project.all(Sprite.class).stream()
        .findFirst()
        .map(sprite -> Picture.of(sprite, 0))
        .orElseGet(() -> screen(project));
  }

  private static Picture screen(Project project) {
    var shown = Staging.DEFAULT.stage(project, Modes.VGA, Feedback.NONE).picture();
    return new Picture(shown.width(), shown.height(), shown::argb);
  }
}
