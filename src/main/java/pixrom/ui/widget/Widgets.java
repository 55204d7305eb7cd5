package pixrom.ui.widget;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Spinner;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** The small controls of forms and panels, made alike everywhere and given accessible names. */
public final class Widgets {
  private Widgets() {}

  /** Gives a control a tooltip, which is made when the pointer first comes: popups are costly. */
  public static void tip(Control control, ObservableValue<String> text) {
    control.addEventHandler(
        MouseEvent.MOUSE_ENTERED,
        event -> {
          if (control.getTooltip() == null) {
            Tooltip tooltip = new Tooltip();
            tooltip.textProperty().bind(text);
            tooltip.setShowDelay(javafx.util.Duration.millis(400));
            control.setTooltip(tooltip);
          }
        });
  }

  /** Gives a control an accessible name, and the same words as a tooltip. */
  public static <T extends Control> T named(T control, String name) {
    control.setAccessibleText(name);
    tip(control, control.accessibleTextProperty());
    return control;
  }

  /** A panel's title, with its buttons at the right. */
  public static HBox header(String title, Node... buttons) {
    Label label = new Label(title);
    label.setMinWidth(Region.USE_PREF_SIZE);
    label.getStyleClass().add("panel-title");
    HBox header = new HBox(label, spacer());
    header.getChildren().addAll(buttons);
    header.getStyleClass().add("panel-header");
    return header;
  }

  /** Controls side by side, centred on one line. */
  public static HBox row(Node... controls) {
    HBox row = new HBox(6, controls);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  /** Takes up the spare width of a row. */
  public static Region spacer() {
    Region spacer = new Region();
    HBox.setHgrow(spacer, Priority.ALWAYS);
    return spacer;
  }

  /** Quiet text that wraps: a hint, or what an empty panel says. */
  public static Label hint(String text) {
    Label label = new Label(text);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    label.getStyleClass().add(Styles.TEXT_MUTED);
    return label;
  }

  /** A whole-number field, whose value follows its {@link LiveText}. */
  public static Spinner<Integer> number(String name, int min, int max, int value) {
    return named(new NumberField(min, max, value), name);
  }

  /** Takes some keys past a control that would swallow them, so that they work as shortcuts. */
  static void leaveToMenus(Control control, Predicate<KeyEvent> keys) {
    control.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          Parent parent = control.getParent();
          if (keys.test(event) && parent != null) {
            event.consume();
            // A spinner sends its editor a copy of each key, which must not run the command again.
            if (event.getTarget() == control) {
              parent.fireEvent(event.copyFor(parent, parent));
            }
          }
        });
  }

  /** Puts text on the system's clipboard. */
  public static void copy(String text) {
    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
  }

  /** A drop-down list. */
  public static <T> ComboBox<T> choice(
      String name, List<T> choices, Function<T, String> label, T chosen) {
    ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(choices));
    box.setConverter(
        new StringConverter<>() {
          @Override
          public String toString(@Nullable T choice) {
            return choice == null ? "" : label.apply(choice);
          }

          @Override
          public T fromString(String text) {
            return box.getValue();
          }
        });
    box.setValue(chosen);
    return named(box, name);
  }

  /** A button that drops down a menu of actions. */
  public static MenuButton menu(String name, Ikon icon, MenuItem... items) {
    MenuButton button = new MenuButton(null, new FontIcon(icon), items);
    button.getStyleClass().addAll(Styles.FLAT, Tweaks.NO_ARROW, "tool-button");
    button.setFocusTraversable(false);
    return named(button, name);
  }

  /** Shows a node, and gives it room, only while a condition holds. */
  public static <T extends Node> T shownWhen(T node, ObservableValue<Boolean> condition) {
    node.visibleProperty().bind(condition);
    node.managedProperty().bind(node.visibleProperty());
    return node;
  }

  /** Gives a part of a view the keyboard, each time that the view comes into a window. */
  public static void focusOnArrival(Node view, Supplier<Node> part) {
    view.sceneProperty()
        .subscribe(
            (was, scene) -> {
              if (scene != null) {
                Platform.runLater(() -> part.get().requestFocus());
              }
            });
  }

  /** Adds the style sheet of this name from the resources of a class's package. */
  public static void style(Parent view, Class<?> owner, String sheet) {
    view.getStylesheets().add(Objects.requireNonNull(owner.getResource(sheet)).toExternalForm());
  }
}
