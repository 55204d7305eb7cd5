package pixrom.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;
import pixrom.ui.widget.Wording;

/**
 * The strip under the menus that asks what to do about a file that has changed on disk. A dialog
 * would come unbidden, and take a keystroke that was meant for something else as its answer.
 */
final class FileChangeBar extends HBox {
  FileChangeBar(FileChanges changes) {
    getStyleClass().add("file-change-bar");
    managedProperty().bind(visibleProperty());
    ObservableValue<Optional<FileChanges.Trouble>> trouble = changes.troubleProperty();
    trouble.subscribe(
        now -> {
          setVisible(now.isPresent());
          now.ifPresentOrElse(shown -> show(shown, changes), getChildren()::clear);
        });
  }

  private void show(FileChanges.Trouble trouble, FileChanges changes) {
    Label message =
        new Label(Wording.of(trouble.message()), new FontIcon(MaterialDesignA.ALERT_OUTLINE));
    message.setMnemonicParsing(false);
    message.setWrapText(true);
    getChildren().setAll(message, Widgets.spacer());
    if (trouble.reloadable()) {
      getChildren().add(button("Reload", changes::reload));
    }
    getChildren().add(button(trouble.reloadable() ? "Keep mine" : "Dismiss", changes::dismiss));
  }

  private static ButtonBase button(String label, Runnable work) {
    ButtonBase button = Action.of(label, work).button();
    button.getStyleClass().add(Styles.SMALL);
    button.setMinWidth(USE_PREF_SIZE);
    return button;
  }
}
