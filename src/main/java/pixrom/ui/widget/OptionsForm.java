package pixrom.ui.widget;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import pixrom.format.Option;
import pixrom.format.Options;
import pixrom.model.InputException;

/**
 * A form made from declared options. It shows a value and changes it as the user types, keeping in
 * it only what differs from the defaults. Text that cannot be read is marked, but is passed on.
 */
public final class OptionsForm extends GridPane {
  private static final int FIELD_WIDTH = 96;

  private final ObjectProperty<Options> value;
  private final int columns;
  private final Map<Option<?>, List<Node>> rows = new HashMap<>();
  private final Map<Option<?>, Consumer<Options>> updates = new HashMap<>();
  private boolean updating;

  /** An empty form with this many options side by side. */
  public OptionsForm(ObjectProperty<Options> value, int columns) {
    this.value = value;
    this.columns = columns;
    setHgap(6);
    setVgap(5);
    for (int i = 0; i < columns; i++) {
      ColumnConstraints fields = new ColumnConstraints();
      fields.setHgrow(Priority.ALWAYS);
      getColumnConstraints().addAll(new ColumnConstraints(), fields);
    }
    value.subscribe((was, now) -> update(now));
  }

  /**
   * Shows a control for each of these options: fields first, then check boxes. A control that is
   * already there stays, with the keyboard if it has that.
   */
  public void show(List<? extends Option<?>> options) {
    rows.keySet().retainAll(options);
    updates.keySet().retainAll(options);
    List<Node> wanted = new ArrayList<>();
    int cell = 0;
    for (Option<?> option :
        options.stream().sorted(Comparator.comparing(Option.Flag.class::isInstance)).toList()) {
      List<Node> row = rows.computeIfAbsent(option, this::row);
      for (int i = 0; i < row.size(); i++) {
        setConstraints(row.get(i), 2 * (cell % columns) + i, cell / columns, 2 / row.size(), 1);
      }
      wanted.addAll(row);
      cell++;
    }
    getChildren().retainAll(wanted);
    for (int i = 0; i < wanted.size(); i++) {
      if (!getChildren().contains(wanted.get(i))) {
        getChildren().add(i, wanted.get(i));
      }
    }
    update(value.get());
  }

  /** A check box, or a label and a field. */
  private List<Node> row(Option<?> option) {
    Control control = control(option);
    control.setAccessibleText(option.label());
    control.setAccessibleHelp(option.help());
    Widgets.tip(control, control.accessibleHelpProperty());
    if (option instanceof Option.Flag) {
      return List.of(control);
    }
    Label label = new Label(option.label());
    label.setLabelFor(control);
    label.setMinWidth(USE_PREF_SIZE);
    control.setPrefWidth(FIELD_WIDTH);
    control.setMaxWidth(Double.MAX_VALUE);
    return List.of(label, control);
  }

  private Control control(Option<?> option) {
    if (option instanceof Option.Choice<?> choice) {
      ComboBox<String> box = listBox(choice);
      link(option, choice.defaultWord(), box.valueProperty(), box::setValue);
      return box;
    }
    if (option instanceof Option.Whole whole) {
      Spinner<Integer> spinner =
          Widgets.number(whole.label(), whole.min(), whole.max(), whole.defaultValue());
      link(
          option,
          whole.defaultValue().toString(),
          spinner.valueProperty(),
          text ->
              spinner
                  .getValueFactory()
                  .setValue(spinner.getValueFactory().getConverter().fromString(text)));
      return spinner;
    }
    if (option instanceof Option.Text<?> text) {
      return textField(text);
    }
    CheckBox box = new CheckBox(option.label());
    link(
        option,
        "false",
        box.selectedProperty(),
        text -> box.setSelected(Boolean.parseBoolean(text)));
    return box;
  }

  private static <T> ComboBox<String> listBox(Option.Choice<T> choice) {
    return Widgets.choice(
        choice.label(),
        List.copyOf(choice.choices().keySet()),
        word ->
            choice.choices().containsKey(word) ? choice.title().apply(choice.parse(word)) : word,
        choice.defaultWord());
  }

  private Control textField(Option.Text<?> option) {
    TextField field = new TextField();
    Control control = field;
    if (option.suggestions().isEmpty()) {
      field.setPromptText(option.whenEmpty());
    } else {
      ComboBox<String> box =
          new ComboBox<>(
              FXCollections.observableArrayList(
                  option.suggestions().stream().map(Option.Suggestion::title).toList()));
      box.setEditable(true);
      box.setPromptText(option.whenEmpty());
      field = box.getEditor();
      control = box;
    }
    TextField typedIn = field;
    Control marked = control;
    ObservableValue<String> typed = typedIn.textProperty().map(shown -> textFor(option, shown));
    link(option, "", typed, text -> typedIn.setText(titleFor(option, text)));
    typed.subscribe(
        text -> marked.pseudoClassStateChanged(Styles.STATE_DANGER, !isReadable(option, text)));
    return control;
  }

  private static String textFor(Option.Text<?> option, String shown) {
    return option.suggestions().stream()
        .filter(each -> each.title().equals(shown))
        .map(Option.Suggestion::text)
        .findFirst()
        .orElse(shown);
  }

  private static String titleFor(Option.Text<?> option, String text) {
    return option.suggestions().stream()
        .filter(each -> each.text().equals(text))
        .map(Option.Suggestion::title)
        .findFirst()
        .orElse(text);
  }

  private static boolean isReadable(Option<?> option, @Nullable String text) {
    try {
      if (text != null && !text.isBlank()) {
        option.parse(text);
      }
      return true;
    } catch (InputException refusal) {
      return false;
    }
  }

  /** Ties a control to its option's text, which is {@code usual} while the option is left out. */
  private void link(
      Option<?> option, String usual, ObservableValue<?> shown, Consumer<String> show) {
    Supplier<String> text = () -> Objects.toString(shown.getValue(), "").strip();
    updates.put(
        option,
        options -> {
          String wanted = options.texts().getOrDefault(option.name(), usual);
          if (!wanted.equals(text.get())) {
            show.accept(wanted);
          }
        });
    shown.subscribe(
        (was, now) -> {
          if (!updating) {
            value.set(
                text.get().equals(usual)
                    ? value.get().without(option)
                    : value.get().with(option, text.get()));
          }
        });
  }

  private void update(Options options) {
    updating = true;
    try {
      updates.values().forEach(update -> update.accept(options));
    } finally {
      updating = false;
    }
  }
}
