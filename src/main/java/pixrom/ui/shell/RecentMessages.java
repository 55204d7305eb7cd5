package pixrom.ui.shell;

import atlantafx.base.theme.Styles;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import pixrom.ui.widget.Widgets;

/** The dialog in which the last messages can be read again, whole. */
public final class RecentMessages {
  private static final int WIDTH = 600;
  private static final int HEIGHT = 300;

  private RecentMessages() {}

  /** Opens it, which counts as reading every warning. */
  public static void show(Notices notices, Dialogs dialogs) {
    VBox list = new VBox(10);
    list.setId("messages");
    notices.recent().forEach(message -> list.getChildren().add(row(message)));
    if (list.getChildren().isEmpty()) {
      list.getChildren().add(Widgets.hint("There have been no messages."));
    }
    notices.dismiss();
    ScrollPane page = new ScrollPane(list);
    page.setFitToWidth(true);
    page.setPrefSize(WIDTH, HEIGHT);
    Dialog<ButtonType> dialog = dialogs.dialog("Recent messages", page);
    dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
    dialog.show();
  }

  private static Label row(Notices.Message message) {
    Label row =
        new Label(
            message.text(),
            new FontIcon(
                message.warning()
                    ? MaterialDesignA.ALERT_OUTLINE
                    : MaterialDesignI.INFORMATION_OUTLINE));
    row.setWrapText(true);
    row.setGraphicTextGap(8);
    row.setMinHeight(Region.USE_PREF_SIZE);
    if (message.warning()) {
      row.getStyleClass().add(Styles.WARNING);
    }
    return row;
  }
}
