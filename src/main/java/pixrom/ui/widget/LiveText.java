package pixrom.ui.widget;

import atlantafx.base.theme.Styles;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.event.ActionEvent;
import javafx.scene.control.Control;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import pixrom.model.InputException;

/**
 * Makes a field's text take effect with every keystroke. No field holds text that waits for Enter,
 * so saving, exporting, quitting and recovery have none to collect.
 *
 * <p>An <em>entry</em> lasts from the first keystroke until Enter, a command or leaving the field.
 * While its text cannot be used, the field is marked, and the value is what it was before the
 * entry. An entry that ends so is reported.
 *
 * <p>There is one keyboard, so the static state here is the UI thread's and serves every window.
 */
public final class LiveText {
  private static @Nullable LiveText applying;
  private static Consumer<String> dropped = message -> {};

  private final Control control;
  private final TextField field;
  private final Consumer<String> use;
  private final ReadOnlyObjectWrapper<Optional<InputException>> refusal =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private Runnable mend = () -> {};
  private @Nullable Entry entry;
  private String value;
  private boolean busy;

  /** What the keystrokes of one entry have changed. */
  public interface Entry {
    /** Keeps the change. */
    void keep();

    /** Goes back to how things were before the first keystroke. */
    void takeBack();
  }

  /**
   * Follows a field.
   *
   * @param use is given the text after every keystroke, and may throw an {@link InputException}
   */
  public LiveText(TextField field, Consumer<String> use) {
    this(field, field, use);
  }

  /** Follows a field that is the editor of another control. */
  LiveText(Control control, TextField field, Consumer<String> use) {
    this.control = control;
    this.field = field;
    this.use = use;
    value = field.getText();
    control.getProperties().put(LiveText.class, this);
    // The value that a keystroke sets comes back to the field, where it would move the caret.
    field.setTextFormatter(new TextFormatter<>(change -> isApplying() ? null : change));
    field.textProperty().subscribe((was, now) -> typed(now));
    field.addEventHandler(ActionEvent.ACTION, event -> end());
    control.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE && isRefused()) {
            showValue();
          }
        });
    control.focusedProperty().subscribe((was, focused) -> focusChanged(focused));
  }

  /** Names what tells the user of an entry that ended with text that could not be used. */
  public static void reportTo(Consumer<String> listener) {
    dropped = listener;
  }

  /** The field whose keystroke is the cause of the code that is running, if there is one. */
  public static Optional<LiveText> cause() {
    return Optional.ofNullable(applying);
  }

  /** Why the text in a field of some window cannot be used, if there is such a field. */
  public static Optional<InputException> refusedText() {
    return Window.getWindows().stream()
        .flatMap(window -> in(window).flatMap(LiveText::complaint).stream())
        .findFirst();
  }

  /** Ends every entry whose text was used, since a command may change what the field stands for. */
  static void endUsedEntries() {
    Window.getWindows().stream()
        .flatMap(window -> in(window).stream())
        .filter(typing -> typing.entry != null && !typing.isRefused() && !typing.isApplying())
        .toList()
        .forEach(LiveText::end);
  }

  /** Puts the value back in every field whose text cannot be used, once the user has agreed. */
  public static void discardRefusedText() {
    Window.getWindows().stream()
        .flatMap(window -> in(window).stream())
        .filter(LiveText::isRefused)
        .forEach(LiveText::showValue);
  }

  private static Optional<LiveText> in(Window window) {
    return Optional.ofNullable(window.getScene())
        .map(scene -> scene.getFocusOwner())
        .map(owner -> (LiveText) owner.getProperties().get(LiveText.class));
  }

  /** Gives the field the value that it stands for. Text that is being typed stays as it is. */
  public void show(String shown) {
    boolean changed = !shown.equals(value);
    value = shown;
    if (!isApplying() && (changed || (entry == null && !isRefused()))) {
      entry = null;
      showValue();
    }
  }

  /** Why the text cannot be used, while it cannot. */
  public ReadOnlyObjectProperty<Optional<InputException>> refusalProperty() {
    return refusal.getReadOnlyProperty();
  }

  /** Whether one of this field's keystrokes is being applied. */
  public boolean isApplying() {
    return applying == this;
  }

  /** Names what keeps or takes back the entry in progress, in place of whatever did. */
  public void join(Entry changes) {
    entry = changes;
  }

  /** Names what sets the value back if this entry is taken back, unless the entry has begun. */
  void beginEntry(Runnable restore) {
    if (entry == null) {
      entry =
          new Entry() {
            @Override
            public void keep() {}

            @Override
            public void takeBack() {
              restore.run();
            }
          };
    }
  }

  /** Names what makes the best of refused text when its entry ends. */
  void mendWith(Runnable mending) {
    mend = mending;
  }

  /** Turns down the keystroke that is being applied. For listeners, which cannot throw to here. */
  public void refuse(InputException reason) {
    Entry begun = entry;
    entry = null;
    if (begun != null) {
      begun.takeBack();
    }
    entry = null;
    mark(Optional.of(reason));
  }

  boolean isRefused() {
    return refusal.get().isPresent();
  }

  private void typed(String text) {
    if (busy) {
      return;
    }
    LiveText outer = applying;
    applying = this;
    try {
      mark(Optional.empty());
      use.accept(text);
    } catch (InputException reason) {
      refuse(reason);
    } finally {
      applying = outer;
    }
  }

  /** Refused text stays while another window, such as the dialog about it, has the keyboard. */
  private void focusChanged(boolean focused) {
    boolean left = control.getScene() == null || control.getScene().getFocusOwner() != control;
    if (!focused && (left || !isRefused())) {
      end();
    }
  }

  private void end() {
    Optional<InputException> complaint = complaint().filter(any -> !field.getText().isBlank());
    if (isRefused()) {
      mend.run();
    }
    Entry ended = entry;
    entry = null;
    if (ended != null) {
      ended.keep();
    }
    showValue();
    complaint.ifPresent(
        reason -> dropped.accept(reason.getMessage() + " It now holds \"" + value + "\"."));
  }

  private Optional<InputException> complaint() {
    // An accessible name may go on to explain the field.
    String name = Objects.toString(control.getAccessibleText(), "The field").split(",| \\(", 2)[0];
    return refusal
        .get()
        .map(
            reason ->
                new InputException(
                    name + " cannot be \"" + field.getText() + "\": " + reason.problem(),
                    reason.remedy()));
  }

  private void showValue() {
    mark(Optional.empty());
    if (!value.equals(field.getText())) {
      busy = true;
      field.setText(value);
      busy = false;
    }
  }

  private void mark(Optional<InputException> reason) {
    refusal.set(reason);
    control.pseudoClassStateChanged(Styles.STATE_DANGER, reason.isPresent());
    field.pseudoClassStateChanged(Styles.STATE_DANGER, reason.isPresent());
  }
}
