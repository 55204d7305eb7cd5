package pixrom.ui.widget;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * Something that the user can do. One declaration gives the menu item, the shortcut, any button
 * with its tooltip, and the entry in the list of commands.
 */
public final class Action {
  private final String label;
  private final BooleanProperty enabled = new SimpleBooleanProperty(true);
  private final Runnable work;
  private final List<KeyCombination> keys = new ArrayList<>();
  private BooleanSupplier allowed = () -> true;
  private Runnable prelude = () -> {};
  private @Nullable Ikon icon;
  private @Nullable ObservableValue<Boolean> checked;

  private Action(String label, Runnable work) {
    this.label = label;
    this.work = work;
  }

  /** An action whose label is in sentence case, ending in "…" if it asks for more. */
  public static Action of(String label, Runnable work) {
    return new Action(label, work);
  }

  /** An action that switches something on and off, and shows which it is. */
  public static Action toggle(String label, BooleanProperty state) {
    return of(label, () -> state.set(!state.get())).checkedWhen(state);
  }

  public Action icon(Ikon newIcon) {
    icon = newIcon;
    return this;
  }

  /**
   * Adds shortcuts such as {@code "Shortcut+Shift+S"}; the first is the one shown. Actions may
   * share a key if at most one of them is enabled at a time.
   */
  public Action keys(String... combinations) {
    Arrays.stream(combinations).map(KeyCombination::keyCombination).forEach(keys::add);
    return this;
  }

  public Action enabledWhen(ObservableValue<Boolean> condition) {
    enabled.bind(condition);
    return this;
  }

  /** Names a last check before the work, which tells the user itself if it says no. */
  public Action guardedBy(BooleanSupplier guard) {
    allowed = guard;
    return this;
  }

  /** Names what comes before the work, such as bringing its view into sight. */
  public Action precededBy(Runnable first) {
    prelude = first;
    return this;
  }

  /** Shows the action with a tick, or its button as pressed, while a condition holds. */
  public Action checkedWhen(ObservableValue<Boolean> condition) {
    checked = condition;
    return this;
  }

  public String label() {
    return label;
  }

  public ReadOnlyBooleanProperty enabledProperty() {
    return enabled;
  }

  public List<KeyCombination> shortcuts() {
    return List.copyOf(keys);
  }

  public boolean hasShortcut(KeyEvent event) {
    return keys.stream().anyMatch(each -> each.match(event));
  }

  /** The first shortcut as this platform writes it, or nothing. */
  public String shortcutText() {
    return keys.isEmpty() ? "" : keys.get(0).getDisplayText();
  }

  /** Does the work, if the action is enabled. */
  public void run() {
    LiveText.endUsedEntries();
    if (enabled.get() && allowed.getAsBoolean()) {
      prelude.run();
      work.run();
    }
  }

  /** A menu item that shows the shortcut. The window's own key handler is what obeys it. */
  public MenuItem menuItem() {
    MenuItem item;
    if (checked == null) {
      item = new MenuItem();
      item.setGraphic(icon == null ? null : new FontIcon(icon));
      item.setOnAction(event -> run());
    } else {
      CheckMenuItem check = new CheckMenuItem();
      check.setOnAction(followChecked(checked, check.selectedProperty()));
      item = check;
    }
    item.setMnemonicParsing(false);
    item.setText(label);
    item.disableProperty().bind(enabled.not());
    item.setAccelerator(keys.isEmpty() ? null : keys.get(0));
    return item;
  }

  /** A {@link #menuItem} for each action. */
  public static MenuItem[] menuItems(List<Action> actions) {
    return actions.stream().map(Action::menuItem).toArray(MenuItem[]::new);
  }

  /** An {@link #iconButton} for each action. */
  public static Node[] iconButtons(List<Action> actions) {
    return actions.stream().map(Action::iconButton).toArray(Node[]::new);
  }

  /** A flat button with the icon alone. Clicking it leaves the keyboard where it was. */
  public ButtonBase iconButton() {
    ButtonBase button = button();

    button.setText(null);
    button.getStyleClass().addAll(Styles.FLAT, "tool-button");
    button.setFocusTraversable(false);
    return button;
  }

  /** A button with the label, and the icon if there is one. */
  public ButtonBase button() {
    ButtonBase button;
    if (checked == null) {
      button = new Button();
      button.setOnAction(event -> run());
    } else {
      ToggleButton toggle = new ToggleButton();
      toggle.setOnAction(followChecked(checked, toggle.selectedProperty()));
      button = toggle;
    }
    button.setGraphic(icon == null ? null : new FontIcon(icon));
    button.setMnemonicParsing(false);
    button.setText(label);
    button.setAccessibleText(label);
    button.disableProperty().bind(enabled.not());
    Widgets.tip(
        button,
        new SimpleStringProperty(keys.isEmpty() ? label : label + " (" + shortcutText() + ")"));
    return button;
  }

  /** A check box for an action that is {@link #checkedWhen checked}. */
  public CheckBox checkBox() {
    CheckBox box = new CheckBox(label);
    box.setAccessibleText(label);
    box.setOnAction(followChecked(Objects.requireNonNull(checked), box.selectedProperty()));
    return box;
  }

  /** A control ticks itself when clicked; this keeps its tick true to the state instead. */
  private EventHandler<ActionEvent> followChecked(
      ObservableValue<Boolean> state, BooleanProperty tick) {
    state.subscribe(tick::set);
    return event -> {
      run();
      tick.set(state.getValue());
    };
  }
}
