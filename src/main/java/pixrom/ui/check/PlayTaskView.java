package pixrom.ui.check;

import atlantafx.base.theme.Styles;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignO;
import pixrom.ui.shell.Actions;
import pixrom.ui.shell.EditorTask;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Visibility;
import pixrom.ui.widget.Widgets;

/**
 * The Play task. The design can move out to a window of its own, to be watched while its art is
 * drawn, and comes back when that closes.
 */
final class PlayTaskView extends StackPane {
  private final Workbench bench;
  private final CheckModel model;
  private final CheckView view;
  private final BooleanProperty apart = new SimpleBooleanProperty();
  private @Nullable Stage window;

  PlayTaskView(Workbench bench, CheckModel model, CheckView view) {
    this.bench = bench;
    this.model = model;
    this.view = view;
    setMinSize(0, 0);
    view.addCommand(
        Action.toggle("Play in its own window", apart).icon(MaterialDesignO.OPEN_IN_NEW));
    // These keys stay the project's while the design is in the editor's window.
    view.leaveKeys(
        event ->
            !apart.get()
                && Stream.of(PanelPlace.FILE_OPEN, PanelPlace.FILE_SAVE)
                    .flatMap(place -> bench.actions().in(place).stream())
                    .anyMatch(action -> action.hasShortcut(event)));
    // A key that misses the game's controls must not choose a tool, and so leave the game.
    addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (!model.options.paths.isEmpty()
              && Actions.isPlain(event)
              && event.getCode() != KeyCode.TAB) {
            event.consume();
          }
        });
    apart.subscribe(this::place);
    Visibility.of(view).subscribe(model::setWatched);
  }

  CheckModel model() {
    return model;
  }

  void bringIntoSight() {
    if (window == null) {
      bench.views().show(EditorTask.PLAY);
    } else {
      window.setIconified(false);
      window.toFront();
    }
  }

  /** While nothing is being played, a project that is a whole design offers itself. */
  private Node offer() {
    VBox offer = new VBox();
    for (Action play : bench.actions().in(PanelPlace.PLAY_PROJECT)) {
      ButtonBase button = play.button();
      button.getStyleClass().add(Styles.ACCENT);
      offer.getChildren().add(Widgets.shownWhen(button, button.disableProperty().not()));
    }
    offer.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    setAlignment(offer, Pos.TOP_LEFT);
    setMargin(offer, new Insets(48, 0, 0, 12));
    return Widgets.shownWhen(offer, Bindings.isEmpty(model.options.paths));
  }

  private void place(boolean outside) {
    if (outside) {
      Node back = Action.of("Bring it back", () -> apart.set(false)).button();
      VBox note = new VBox(8, Widgets.hint("The design is playing in its own window."), back);
      note.setAlignment(Pos.CENTER);
      getChildren().setAll(note);
      Stage own =
          bench.dialogs().window("", new StackPane(view), CheckWindow.WIDTH, CheckWindow.HEIGHT);
      own.titleProperty().bind(CheckWindow.title(model));
      own.setOnHidden(event -> apart.set(false));
      window = own;
      own.show();
      if (!bench.document().project().items().isEmpty()) {
        bench.views().show(EditorTask.DRAW);
      }
    } else {
      getChildren().setAll(view, offer());
      if (window != null) {
        window.close();
        window = null;
      }
    }
  }
}
