package pixrom.ui.board;

import java.nio.file.Path;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import pixrom.board.Board;
import pixrom.board.Boards;
import pixrom.model.InputException;
import pixrom.model.ProjectBoard;
import pixrom.ui.shell.Document;
import pixrom.workspace.ChosenBoard;
import pixrom.workspace.Settings;

/** The open project's board, which the cost, the monitor and kits all follow. */
public final class BoardChoice {
  private final Document document;
  private final Settings settings;
  private final ReadOnlyObjectWrapper<Optional<Board>> chosen =
      new ReadOnlyObjectWrapper<>(Optional.empty());

  public BoardChoice(Document document, Settings settings) {
    this.document = document;
    this.settings = settings;
    document
        .projectProperty()
        .subscribe(
            (was, now) -> {
              if (was == null || !was.board().equals(now.board())) {
                read();
              }
            });
    settings.onChange(ChosenBoard.KEY, () -> Platform.runLater(this::read));
    read();
  }

  private void read() {
    try {
      chosen.set(name().map(ChosenBoard::find));
    } catch (InputException fileIsGoneOrBroken) {
      chosen.set(Optional.empty());
    }
  }

  /** Empty until a board is chosen, or if its file cannot be used. */
  public ReadOnlyObjectProperty<Optional<Board>> chosenProperty() {
    return chosen.getReadOnlyProperty();
  }

  /** The chosen board, else the first that is built in. */
  public Board board() {
    return chosen.get().orElseGet(() -> Boards.find(Boards.NAMES.get(0)));
  }

  Optional<String> name() {
    return ChosenBoard.nameIn(document.project(), settings);
  }

  /** Makes a built-in board, or the one in a file, the project's, and the default for others. */
  void choose(ProjectBoard board) {
    settings.put(ChosenBoard.KEY, board.name());
    document.edit("Choose board", project -> project.withBoard(board));
    read();
  }

  static String nameOf(Path boardFile) {
    return boardFile.toAbsolutePath().normalize().toString();
  }
}
