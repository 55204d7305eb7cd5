package pixrom.ui.shell;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import pixrom.workspace.Settings;

/**
 * Puts the window together: menus, the start page or the editor with its side panels, status bar.
 */
final class MainWindow {
  private static final int WIDTH = 1440;
  private static final int HEIGHT = 860;

  private static final int MIN_WIDTH = 800;
  private static final int MIN_HEIGHT = 500;

  private MainWindow() {}

  static void build(Workbench bench, FileChanges changes) {
    Docks docks = new Docks(bench);
    BorderPane frame = new BorderPane();
    frame.setTop(
        new VBox(new Menus(bench.actions(), bench.document()), new FileChangeBar(changes)));
    frame.setBottom(
        new StatusLine(
            bench.notices(),
            bench.jobs(),
            () -> RecentMessages.show(bench.notices(), bench.dialogs())));
    bench
        .document()
        .stateProperty()
        .subscribe(
            state ->
                frame.setCenter(
                    state.item().map(docks::around).orElseGet(bench.views()::startPage)));

    Scene scene = new Scene(new StackPane(frame));
    Theme.apply(scene);
    handleKeys(scene, bench);
    acceptDrops(scene, bench.files());
    bench.stage().setScene(scene);
    bench.stage().addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> changes.stop());
    manage(bench.stage(), bench, docks);
  }

  private static void handleKeys(Scene scene, Workbench bench) {
    scene.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE && bench.document().cancelDraft()) {
            event.consume();
          }
        });
    bench.actions().obeyIn(scene, PanelPlace.values());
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

  private static void manage(Stage stage, Workbench bench, Docks docks) {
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
          docks.remember();
        });
  }
}
