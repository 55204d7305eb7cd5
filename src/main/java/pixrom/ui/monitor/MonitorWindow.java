package pixrom.ui.monitor;

import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import pixrom.ui.kit.Action;
import pixrom.ui.shell.Place;
import pixrom.ui.shell.Workbench;

/**
 * The monitor in a window of its own, for a second screen or a projector. It is built when first
 * shown.
 */
final class MonitorWindow {
  /** The window's width for each point of its text, so that a projector's text is large. */
  private static final double WIDTH_PER_POINT = 100;

  private final Workbench bench;
  private final Supplier<MonitorPane> content;
  private @Nullable Stage window;

  /** Whether the window was opened only to fill the screen, and so should close on leaving it. */
  private boolean onlyForFullScreen;

  MonitorWindow(Workbench bench, Supplier<MonitorPane> content) {
    this.bench = bench;
    this.content = content;
  }

  void show() {
    onlyForFullScreen = false;
    Stage stage = window();
    stage.show();
    stage.setIconified(false);
    stage.toFront();
  }

  void toggleFullScreen() {
    Stage stage = window();
    if (!stage.isShowing()) {
      onlyForFullScreen = true;
      stage.setFullScreen(true);
      stage.show();
    } else {
      stage.setFullScreen(!stage.isFullScreen());
    }
  }

  private Stage window() {
    if (window == null) {
      window = build();
    }
    return window;
  }

  private Stage build() {
    MonitorPane pane = content.get();
    Stage stage = bench.dialogs().window("Monitor - pixrom", pane, 1180, 800);
    stage.setMinWidth(720);
    stage.setMinHeight(480);
    pane.styleProperty()
        .bind(
            stage
                .getScene()
                .widthProperty()
                .map(
                    width ->
                        "-fx-font-size: "
                            + Math.max(12, (int) (width.doubleValue() / WIDTH_PER_POINT))
                            + "px;"));
    pane.screen().markedProperty().bind(stage.fullScreenProperty().not());
    stage.getScene().addEventHandler(KeyEvent.KEY_PRESSED, this::obey);
    stage
        .fullScreenProperty()
        .subscribe(
            (was, now) -> {
              if (!now && onlyForFullScreen) {
                Platform.runLater(stage::hide);
              }
            });
    stage.setOnShown(event -> pane.screen().requestFocus());
    return stage;
  }

  /** Only the commands whose result can be seen here have their keys here. */
  private void obey(KeyEvent event) {
    Stream.of(Place.BEAM, Place.MONITOR_VIEW, Place.EDIT_UNDO)
        .flatMap(place -> bench.actions().in(place).stream())
        .filter(action -> action.shortcuts().stream().anyMatch(keys -> keys.match(event)))
        .findFirst()
        .ifPresent(Action::run);
  }
}
