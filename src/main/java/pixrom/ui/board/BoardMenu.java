package pixrom.ui.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import pixrom.board.Board;
import pixrom.board.Boards;
import pixrom.model.InputException;
import pixrom.model.ProjectBoard;
import pixrom.model.Scene;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;

/** The list of boards, from which the project's is chosen. */
public final class BoardMenu {
  private final Workbench bench;
  private final BoardChoice choice;

  public BoardMenu(Workbench bench, BoardChoice choice) {
    this.bench = bench;
    this.choice = choice;
  }

  /** A button that names the board, and opens the list. */
  public MenuButton button() {
    MenuButton button = Widgets.named(new MenuButton(), "The project's board");
    button.setMnemonicParsing(false);
    button.textProperty().bind(choice.chosenProperty().map(any -> choice.board().title()));
    button.setOnShowing(event -> button.getItems().setAll(items()));
    return button;
  }

  Menu submenu() {
    return new Menu("Board", null, items().toArray(MenuItem[]::new));
  }

  private List<MenuItem> items() {
    List<MenuItem> items = new ArrayList<>();
    for (Board board : Boards.all()) {
      items.add(
          Action.of(board.title(), () -> choose(board.name()))
              .checkedWhen(choice.chosenProperty().map(Optional.of(board)::equals))
              .menuItem());
    }
    items.add(new SeparatorMenuItem());
    items.add(Action.of("From a board file…", this::pickFile).menuItem());
    return items;
  }

  private void pickFile() {
    try {
      bench.picker().open("Use a board file").map(BoardChoice::nameOf).ifPresent(this::choose);
    } catch (InputException refusal) {
      bench.dialogs().error("That board file cannot be used", refusal);
    }
  }

  private void choose(String nameOrPath) {
    Board board = Boards.find(nameOrPath);
    choice.choose(new ProjectBoard(nameOrPath, board.usualMode()));
    boolean otherModes =
        bench.document().project().all(Scene.class).stream()
            .anyMatch(scene -> !scene.mode().equals(board.usualMode()));
    bench
        .notices()
        .status(
            "This project is for the %s, at %s.%s"
                .formatted(
                    board.title(),
                    board.usualMode().name(),
                    otherModes ? " Its scenes keep their own modes." : ""));
  }
}
