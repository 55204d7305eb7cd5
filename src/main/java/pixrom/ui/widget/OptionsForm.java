package pixrom.ui.widget;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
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
  private final List<Consumer<Options>> updates = new ArrayList<>();
  private List<Option<?>> declared = List.of();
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

  /** Shows a control for each of these options: fields first, then check boxes. */
  public void show(List<? extends Option<?>> options) {
    if (declared.equals(options)) {
      return;
    }
    declared = List.copyOf(options);
    updates.clear();
    getChildren().clear();
    int cell = 0;
    for (Option<?> option :
        declared.stream().sorted(Comparator.comparing(Option.Flag.class::isInstance)).toList()) {
      place(option, 2 * (cell % columns), cell / columns);
      cell++;
    }
    update(value.get());
  }

  private void place(Option<?> option, int column, int row) {
    Control control = control(option);
    control.setAccessibleText(option.label());
    control.setAccessibleHelp(option.help());
    Widgets.tip(control, control.accessibleHelpProperty());
    if (option instanceof Option.Flag) {
      add(control, column, row, 2, 1);
      return;
    }
    Label label = new Label(option.label());
    label.setLabelFor(control);
    label.setMinWidth(USE_PREF_SIZE);
    control.setPrefWidth(FIELD_WIDTH);
    control.setMaxWidth(Double.MAX_VALUE);
    add(label, column, row);
    add(control, column + 1, row);
  }

  private Control control(Option<?> option) {
    if (option instanceof Option.Choice<?> choice) {
      ComboBox<String> box =
          new ComboBox<>(FXCollections.observableArrayList(choice.choices().keySet()));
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

  private Control textField(Option.Text<?> option) {
    TextField field = new TextField();
    Control control = field;
    if (option.suggestions().isEmpty()) {
      field.setPromptText(option.placeholder());
    } else {
      ComboBox<String> box =
          new ComboBox<>(FXCollections.observableArrayList(option.suggestions()));
      box.setEditable(true);
      box.setPromptText(option.placeholder());
      field = box.getEditor();
      control = box;
    }
    TextField typedIn = field;
    Control marked = control;
    link(option, "", typedIn.textProperty(), typedIn::setText);
    typedIn
        .textProperty()
        .subscribe(
            text -> marked.pseudoClassStateChanged(Styles.STATE_DANGER, !isReadable(option, text)));
    return control;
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
    updates.add(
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
      updates.forEach(update -> update.accept(options));
    } finally {
      updating = false;
    }
  }
}
