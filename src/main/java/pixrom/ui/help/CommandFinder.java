package pixrom.ui.help;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;

/** A searchable list of every command, which runs the one chosen. */
final class CommandFinder {
  private final TextField query = new TextField();
  private final ListView<CommandEntry> list = new ListView<>();
  private final Dialog<Action> dialog;

  CommandFinder(Workbench bench) {
    List<CommandEntry> entries = CommandEntry.all(bench.actions());
    query.setPromptText("Type part of a name, a menu or a shortcut");
    query.setAccessibleText("Search commands");
    query
        .textProperty()
        .subscribe(
            text -> {
              list.getItems().setAll(CommandEntry.search(entries, text));
              select(0);
            });
    query.addEventFilter(KeyEvent.KEY_PRESSED, this::moveWithArrows);
    list.setAccessibleText("Commands");
    list.setPrefSize(560, 360);
    list.setFocusTraversable(false);
    list.getStyleClass().add("panel-list");
    list.setPlaceholder(Widgets.hint("No command matches. Try fewer words."));
    list.setCellFactory(view -> new Row());
    VBox.setVgrow(list, Priority.ALWAYS);
    dialog = bench.dialogs().dialog("Find a command", new VBox(8, query, list));
    addButtons();
  }

  private void addButtons() {
    ButtonType run = new ButtonType("Run", ButtonData.OK_DONE);
    dialog.getDialogPane().getButtonTypes().addAll(run, ButtonType.CANCEL);
    ObservableValue<CommandEntry> chosen = list.getSelectionModel().selectedItemProperty();
    Button button = (Button) dialog.getDialogPane().lookupButton(run);
    button.disableProperty().bind(chosen.map(entry -> !entry.isEnabled()).orElse(true));
    dialog.setResultConverter(pressed -> pressed == run ? chosen.getValue().action() : null);
    list.setOnMouseClicked(
        event -> {
          query.requestFocus();
          if (event.getClickCount() == 2) {
            button.fire();
          }
        });
  }

  void show() {
    Platform.runLater(query::requestFocus);
    dialog.showAndWait().ifPresent(Action::run);
  }

  private void moveWithArrows(KeyEvent event) {
    if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
      int step = event.getCode() == KeyCode.UP ? -1 : 1;
      select(list.getSelectionModel().getSelectedIndex() + step);
      event.consume();
    }
  }

  private void select(int index) {
    if (index >= 0 && index < list.getItems().size()) {
      list.getSelectionModel().select(index);
      list.scrollTo(Math.max(0, index - 6));
    }
  }

  private static final class Row extends ListCell<CommandEntry> {
    @Override
    protected void updateItem(@Nullable CommandEntry entry, boolean empty) {
      super.updateItem(entry, empty);
      setGraphic(empty || entry == null ? null : describe(entry));
      setAccessibleText(empty || entry == null ? null : entry.action().label());
    }

    private static Node describe(CommandEntry entry) {
      Label menu = new Label(entry.menuPath());
      menu.getStyleClass().add(Styles.TEXT_MUTED);
      HBox row =
          Widgets.row(
              new Label(entry.action().label()), menu, Widgets.spacer(), new Label(entry.keys()));
      row.setOpacity(entry.isEnabled() ? 1 : 0.45);
      return row;
    }
  }
}
