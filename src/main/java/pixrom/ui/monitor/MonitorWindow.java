package pixrom.ui.monitor;

import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import pixrom.ui.shell.PanelPlace;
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
  private final BooleanProperty pictureAlone = new SimpleBooleanProperty();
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

  boolean isShowing() {
    return window != null && window.isShowing();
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

  /** Fills the screen with the picture and nothing else, or brings the instruments back. */
  void togglePictureAlone() {
    pictureAlone.set(!pictureAlone.get());
    if (!window().isShowing() || !window().isFullScreen()) {
      toggleFullScreen();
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
    pictureAlone.subscribe(pane::showPictureAlone);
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
    // Only the commands whose result can be seen here have their keys here.
    bench
        .actions()
        .obeyIn(stage.getScene(), PanelPlace.BEAM, PanelPlace.MONITOR_VIEW, PanelPlace.EDIT_UNDO);
    // JavaFX's own hint freezes every window if this one closes before the hint has faded.
    stage.setFullScreenExitHint("");
    stage
        .fullScreenProperty()
        .subscribe(
            (was, now) -> {
              pane.hint(now ? "Esc leaves the full screen" : "");
              pictureAlone.set(now && pictureAlone.get());
              if (!now && onlyForFullScreen) {
                Platform.runLater(stage::hide);
              }
            });
    stage.setOnShown(event -> pane.screen().requestFocus());
    return stage;
  }
}
