package pixrom.ui.shell;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import pixrom.ui.widget.Widgets;
import pixrom.workspace.Settings;

/** Puts the window together: menus, the task with its side panels, status bar. */
final class MainWindow {
  private static final int WIDTH = 1440;
  private static final int HEIGHT = 860;

  private static final int MIN_WIDTH = 800;
  private static final int MIN_HEIGHT = 500;

  private MainWindow() {}

  static void build(Workbench bench, FileChanges changes) {
    // A game has the full screen to itself.
    ObservableValue<Boolean> framed =
        bench.stage().fullScreenProperty().and(bench.views().shows(EditorTask.PLAY)).not();
    BorderPane frame = new BorderPane(new Docks(bench));
    frame.setTop(
        Widgets.shownWhen(new VBox(new TaskBar(bench), new FileChangeBar(changes)), framed));
    frame.setBottom(
        Widgets.shownWhen(
            new StatusLine(
                bench.notices(),
                bench.jobs(),
                () -> RecentMessages.show(bench.notices(), bench.dialogs()),
                bench.views().shows(EditorTask.DRAW)),
            framed));

    Scene scene = new Scene(new StackPane(frame));
    Theme.apply(scene);
    handleKeys(scene, bench);
    followFocus(scene, bench.views());
    acceptDrops(scene, bench.files());
    bench.stage().setScene(scene);
    bench.stage().addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> changes.stop());
    manage(bench.stage(), bench);
  }

  private static void handleKeys(Scene scene, Workbench bench) {
    scene.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE && bench.document().cancelDraft()) {
            event.consume();
          }
        });
    // Escape backs out of things, so it never leads to another task.
    scene
        .getRoot()
        .addEventHandler(
            KeyEvent.KEY_PRESSED,
            event -> {
              if (event.getCode() == KeyCode.ESCAPE
                  && bench.views().taskProperty().get() != EditorTask.DRAW) {
                event.consume();
              }
            });
    bench.actions().obeyIn(scene, PanelPlace.values());
  }

  /** Draw gets the keyboard back where it was. The other tasks' views take it as they arrive. */
  private static void followFocus(Scene scene, Views views) {
    ObjectProperty<@Nullable Node> inDraw = new SimpleObjectProperty<>();
    scene
        .focusOwnerProperty()
        .subscribe(
            owner -> {
              if (views.taskProperty().get() == EditorTask.DRAW && owner != null) {
                inDraw.set(owner);
              }
            });
    views
        .taskProperty()
        .subscribe(
            (was, now) -> {
              if (now == EditorTask.DRAW) {
                Optional.ofNullable(inDraw.get())
                    .filter(node -> node.getScene() != null)
                    .or(() -> Optional.ofNullable(scene.lookup("#canvas")))
                    .ifPresent(Node::requestFocus);
              }
            });
  }

  private static void acceptDrops(Scene scene, ProjectFiles files) {
    scene.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    scene.setOnDragDropped(
        event -> {
          event.getDragboard().getFiles().forEach(file -> files.open(file.toPath()));
          event.setDropCompleted(true);
        });
  }

  private static void manage(Stage stage, Workbench bench) {
    Document document = bench.document();
    Settings settings = bench.settings();
    stage
        .titleProperty()
        .bind(
            Bindings.createStringBinding(
                () ->
                    (document.modifiedProperty().get() ? "*" : "")
                        + bench.files().title()
                        + " - pixrom",
                document.modifiedProperty(),
                document.fileProperty()));
    WindowSize.set(
        stage,
        Math.max(MIN_WIDTH, settings.getInt("window.width", WIDTH)),
        Math.max(MIN_HEIGHT, settings.getInt("window.height", HEIGHT)));
    stage.setMaximized(settings.getBoolean("window.maximized", false));
    stage.setOnCloseRequest(
        event -> {
          if (!bench.files().mayClose()) {
            event.consume();
          }
        });
    stage.addEventHandler(
        WindowEvent.WINDOW_HIDING,
        event -> {
          List.copyOf(bench.jobs().running()).forEach(job -> job.cancel());
          settings.put("window.maximized", stage.isMaximized());
          if (!stage.isMaximized()) {
            settings.put("window.width", (int) stage.getWidth());
            settings.put("window.height", (int) stage.getHeight());
          }
        });
  }
}
