package pixrom.ui.shell;

import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** Gives a window its first size, no larger than the screen. */
public final class WindowSize {
  /** A little over GTK's default width, which no window of ours is useful at. */
  private static final int COLLAPSED_WIDTH = 220;

  private WindowSize() {}

  /**
   * Under GTK, JavaFX 21 races with the window manager while a window opens, and can leave it at
   * 200×200 or at its minimum size. So there is no minimum, and a collapsed window is set again.
   */
  public static void set(Stage stage, double width, double height) {
    Rectangle2D room = Screen.getPrimary().getVisualBounds();
    Runnable resize =
        () -> {
          stage.setWidth(Math.min(room.getWidth(), width));
          stage.setHeight(Math.min(room.getHeight(), height));
        };
    resize.run();
    stage
        .widthProperty()
        .subscribe(
            (was, now) ->
                Platform.runLater(
                    () -> {
                      if (stage.getWidth() < COLLAPSED_WIDTH) {
                        resize.run();
                      }
                    }));
  }
}
