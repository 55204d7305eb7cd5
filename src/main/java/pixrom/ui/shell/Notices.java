package pixrom.ui.shell;

import atlantafx.base.controls.Notification;
import atlantafx.base.theme.Styles;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import pixrom.ui.widget.Wording;

/**
 * What the window tells the user without interrupting: the status bar, and warnings in a corner.
 */
public final class Notices {
  private static final int MOST_WARNINGS = 3;

  private final StringProperty status = new SimpleStringProperty("");
  private final StringProperty pointer = new SimpleStringProperty("");
  private final VBox warnings = new VBox(8);

  Notices() {
    warnings.setId("warnings");
    warnings.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
    warnings.setPickOnBounds(false);
  }

  /** Says in the status bar what was just done. */
  public void status(String message) {
    status.set(Wording.of(message));
  }

  public ReadOnlyStringProperty statusProperty() {
    return status;
  }

  /** The status bar's right-hand part: position, colour and zoom, set by the editor on show. */
  public StringProperty pointerProperty() {
    return pointer;
  }

  /** Shows a loss or an assumption until the user closes it. */
  public void warn(String message) {
    String worded = Wording.of(message);
    Notification notice = new Notification(worded, new FontIcon(MaterialDesignA.ALERT_OUTLINE));
    notice.getStyleClass().addAll(Styles.WARNING, Styles.ELEVATED_1);
    notice.setAccessibleText(worded);
    notice.setOnClose(event -> warnings.getChildren().remove(notice));
    if (warnings.getChildren().size() == MOST_WARNINGS) {
      warnings.getChildren().remove(0);
    }
    warnings.getChildren().add(notice);
  }

  VBox warnings() {
    return warnings;
  }
}
