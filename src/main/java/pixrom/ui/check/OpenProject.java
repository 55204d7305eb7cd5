package pixrom.ui.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Parameter;
import pixrom.model.Project;
import pixrom.model.ProjectBoard;
import pixrom.sim.project.FileKind;
import pixrom.ui.shell.Document;
import pixrom.workspace.ChosenBoard;
import pixrom.workspace.RecipeRun;
import pixrom.workspace.Recipes;
import pixrom.workspace.UnsavedArt;

/** The editor's project at one moment, for use off the UI thread. */
record OpenProject(
    Optional<Project> project,
    Optional<Path> file,
    BiFunction<List<Path>, Feedback, Map<String, String>> art) {
  /** What {@code pixrom play} has, with no editor. */
  static final OpenProject NONE =
      new OpenProject(Optional.empty(), Optional.empty(), (files, feedback) -> Map.of());

  static OpenProject of(Document document, UnsavedArt art) {
    Project project = document.settledProjectProperty().get();
    Optional<Path> file = document.fileProperty().get();
    return new OpenProject(
        Optional.of(project), file, (files, feedback) -> art.of(project, file, files, feedback));
  }

  Optional<String> board() {
    return project.flatMap(Project::board).map(ProjectBoard::name);
  }

  /**
   * The project's board, for a design that is the project's own and has no constraints to tell its
   * board by. Someone else's design would be given a clock that it was not written for.
   */
  Optional<String> boardFor(CheckOptions.Filled design, List<Path> files) {
    boolean tells =
        files.stream()
            .map(FileKind::of)
            .anyMatch(kind -> kind == FileKind.CONSTRAINTS || kind == FileKind.PROJECT);
    return board().filter(name -> !tells && isUsable(name) && owns(design, files));
  }

  private static boolean isUsable(String board) {
    try {
      ChosenBoard.find(board);
      return true;
    } catch (InputException reportedWhenTheProjectOpened) {
      return false;
    }
  }

  /** Whether the design is compared with it, lies around its file, or reads one of its exports. */
  private boolean owns(CheckOptions.Filled design, List<Path> files) {
    Set<Path> places = files.stream().map(Recipes::located).collect(Collectors.toSet());
    return design.options().containsKey(Parameter.ITEM)
        || file.filter(
                own ->
                    design.paths().stream()
                        .map(Path::toAbsolutePath)
                        .map(Path::normalize)
                        .anyMatch(own::startsWith))
            .isPresent()
        || exports().stream().map(Recipes::located).anyMatch(places::contains);
  }

  private List<Path> exports() {
    try {
      return project.map(open -> RecipeRun.prepare(open, file).files()).orElse(List.of());
    } catch (InputException noneThatCanRun) {
      return List.of();
    }
  }
}
