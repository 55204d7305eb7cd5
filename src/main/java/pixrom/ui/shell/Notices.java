package pixrom.ui.shell;

import java.util.HashSet;
import java.util.List;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableSet;
import javafx.util.Duration;
import pixrom.ui.widget.Wording;

/**
 * What the window tells the user without interrupting. A message shows in the status bar for a
 * while, and can be read again from there.
 */
public final class Notices {
  private static final int MOST_KEPT = 30;
  private static final Duration SHOWN_FOR = Duration.seconds(15);

  /** How long a warning is safe from the news of the work that raised it. */
  private static final Duration WARNING_HELD_FOR = Duration.seconds(3);

  /** Something that was said, in the window's words. */
  record Message(String text, boolean warning) {
    static final Message NONE = new Message("", false);
  }

  private final StringProperty status = new SimpleStringProperty("");
  private final StringProperty pointer = new SimpleStringProperty("");
  private final ObjectProperty<Message> shown = new SimpleObjectProperty<>(Message.NONE);
  private final ObservableList<Message> recent = FXCollections.observableArrayList();
  private final ObservableSet<Message> unread = FXCollections.observableSet(new HashSet<>());
  private final ObservableValue<Number> unreadCount = Bindings.size(unread);
  private final PauseTransition expiry = new PauseTransition(SHOWN_FOR);

  Notices() {
    expiry.setOnFinished(event -> shown.set(Message.NONE));
  }

  /** Says in the status bar what was just done. */
  public void status(String message) {
    status.set(Wording.of(message));
    Message news = new Message(status.get(), false);
    keep(news);
    if (!shown.get().warning() || expiry.getCurrentTime().greaterThan(WARNING_HELD_FOR)) {
      show(news);
    }
  }

  /** The last thing given to {@link #status}, even if it has left the status bar. */
  public ReadOnlyStringProperty statusProperty() {
    return status;
  }

  /** The status bar's right-hand part: position, colour and zoom, set by the editor on show. */
  public StringProperty pointerProperty() {
    return pointer;
  }

  /** Shows a loss or an assumption, which counts as unread until the user opens the messages. */
  public void warn(String message) {
    Message warning = new Message(Wording.of(message), true);
    keep(warning);
    unread.add(warning);
    show(warning);
  }

  private void show(Message message) {
    shown.set(message);
    expiry.playFromStart();
  }

  private void keep(Message message) {
    if (!message.text().isBlank()) {
      recent.remove(message);
      recent.add(0, message);
    }
    if (recent.size() > MOST_KEPT) {
      unread.remove(recent.remove(MOST_KEPT));
    }
  }

  /** Takes the message out of the status bar, and counts every warning as read. */
  void dismiss() {
    unread.clear();
    expiry.stop();
    shown.set(Message.NONE);
  }

  ObservableValue<Message> shown() {
    return shown;
  }

  /** The newest first, each of them once. */
  List<Message> recent() {
    return List.copyOf(recent);
  }

  ObservableValue<Number> unreadCount() {
    return unreadCount;
  }

  /** The wait after which the message on show goes. */
  Animation expiry() {
    return expiry;
  }
}
