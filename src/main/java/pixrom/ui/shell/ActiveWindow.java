package pixrom.ui.shell;

import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Finds the window that a dialog should open over. */
final class ActiveWindow {
  private ActiveWindow() {}

  /** The window in use, such as the monitor's own; never a dialog, which may be about to close. */
  static Window or(Window main) {
    return Window.getWindows().stream()
        .filter(
            window ->
                window instanceof Stage stage
                    && stage.isFocused()
                    && stage.getModality() == Modality.NONE)
        .findFirst()
        .orElse(main);
  }
}
