package pixrom.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.concurrent.Task;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import org.controlsfx.control.StatusBar;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;

/** The status bar: the last message or the running job, and what is under the pointer. */
final class StatusLine extends StatusBar {
  private static final int HEIGHT = 26;
  private static final int READOUT_WIDTH = 440;
  private static final int READOUT_HEIGHT = 22;

  private static final PseudoClass WARNING = PseudoClass.getPseudoClass("warning");

  private final Notices notices;
  private final Button cancel = new Button("Cancel");
  private final Label pointer = new Label();

  StatusLine(Notices notices, Jobs jobs, Runnable showRecent, ObservableValue<Boolean> drawing) {
    this.notices = notices;
    setId("status");
    cancel.getStyleClass().add(Styles.SMALL);
    pointer.setId("pointer");
    // A readout of fixed size changes with every mouse move without laying out the whole window.
    pointer.setManaged(false);
    pointer.setAlignment(Pos.CENTER_RIGHT);
    pointer.resize(READOUT_WIDTH, READOUT_HEIGHT);
    notices.pointerProperty().subscribe(this::showPointer);
    Pane holder = Widgets.shownWhen(new Pane(pointer), drawing);
    holder.setMinSize(READOUT_WIDTH, READOUT_HEIGHT);
    holder.setMaxHeight(READOUT_HEIGHT);
    HBox right =
        Widgets.row(Widgets.shownWhen(cancel, Bindings.isNotEmpty(jobs.running())), holder);
    right.setMinHeight(HEIGHT);
    getRightItems().setAll(right);
    getLeftItems().setAll(messagesButton(showRecent));
    notices.shown().subscribe(message -> pseudoClassStateChanged(WARNING, message.warning()));
    jobs.running().subscribe(() -> show(jobs.running()));
    show(List.of());
  }

  /**
   * Opens the recent messages, and counts the warnings among them that have not been read there.
   */
  private Node messagesButton(Runnable showRecent) {
    ButtonBase button =
        Action.of("Recent messages", showRecent)
            .icon(MaterialDesignM.MESSAGE_TEXT_OUTLINE)
            .iconButton();
    notices
        .unreadCount()
        .subscribe(
            count -> {
              int unread = count.intValue();
              button.setText(
                  unread == 0 ? null : "Read " + unread + (unread == 1 ? " warning" : " warnings"));
              button.pseudoClassStateChanged(WARNING, unread > 0);
            });
    // Bound, since the style sheet would overrule a value that is merely set.
    button.minWidthProperty().bind(new SimpleDoubleProperty(USE_PREF_SIZE));
    return button;
  }

  /** JavaFX can lose an unmanaged node's request for layout, and then ignores all later ones. */
  private void showPointer(String text) {
    pointer.setText(text);
    pointer.layout();
  }

  private void show(List<Task<?>> running) {
    if (running.isEmpty()) {
      textProperty().bind(notices.shown().map(message -> message.text().replaceAll("\\R", " ")));
      progressProperty().unbind();
      setProgress(0);
    } else {
      Task<?> newest = running.get(running.size() - 1);
      textProperty().bind(newest.titleProperty().concat("…"));
      progressProperty().bind(newest.progressProperty());
      cancel.setOnAction(event -> newest.cancel());
    }
  }
}
