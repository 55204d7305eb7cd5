package pixrom.workspace;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import pixrom.board.Board;
import pixrom.board.Boards;
import pixrom.model.InputException;
import pixrom.model.Project;
import pixrom.model.ProjectBoard;

/** The board that the user works with: the project's, else the one last chosen on this computer. */
public final class ChosenBoard {
  /** The setting: a board's name, or the path of a board file. */
  public static final String KEY = "board";

  private ChosenBoard() {}

  /** The board's name or path, if one has ever been chosen. */
  public static Optional<String> nameIn(Project project, Settings settings) {
    return project.board().map(ProjectBoard::name).or(() -> settings.get(KEY));
  }

  /** The board of a stored name. A project may come from anyone, so no pipe or device is read. */
  public static Board find(String name) {
    if (!Boards.NAMES.contains(name) && !isFile(name)) {
      throw new InputException(
          "the board \"" + name + "\" is not built in, and there is no such board file",
          "Choose the board again.");
    }
    return Boards.find(name);
  }

  private static boolean isFile(String path) {
    try {
      return Files.isRegularFile(Path.of(path));
    } catch (InvalidPathException fromAnotherSystem) {
      return false;
    }
  }
}
