package pixrom.ui.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import pixrom.model.Feedback;
import pixrom.model.Project;
import pixrom.ui.shell.Document;
import pixrom.workspace.UnsavedArt;

/** The editor's project at one moment, for use off the UI thread. */
record OpenProject(
    Optional<Project> project, BiFunction<List<Path>, Feedback, Map<String, String>> art) {
  /** What {@code pixrom play} has, with no editor. */
  static final OpenProject NONE = new OpenProject(Optional.empty(), (files, feedback) -> Map.of());

  static OpenProject of(Document document, UnsavedArt art) {
    Project project = document.settledProjectProperty().get();
    Optional<Path> file = document.fileProperty().get();
    return new OpenProject(
        Optional.of(project), (files, feedback) -> art.of(project, file, files, feedback));
  }
}
