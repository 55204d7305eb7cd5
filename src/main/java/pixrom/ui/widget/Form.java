package pixrom.ui.widget;

import java.util.Objects;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;

/** Labelled fields, one to a row. */
public final class Form extends GridPane {
  public Form() {
    setHgap(10);
    setVgap(8);
  }

  /** The first free row. {@link #getRowCount} leaves out the rows that are hidden. */
  public int nextRow() {
    return getChildren().stream()
        .mapToInt(node -> Objects.requireNonNullElse(getRowIndex(node), 0) + 1)
        .max()
        .orElse(0);
  }

  /** Adds a row, and returns its field. The label is the field's accessible name too. */
  public <T extends Node> T field(String name, T field) {
    Label label = new Label(name);
    label.setLabelFor(field);
    label.setMinWidth(USE_PREF_SIZE);
    if (field.getAccessibleText() == null) {
      field.setAccessibleText(name);
    }
    addRow(nextRow(), label, field);
    return field;
  }

  /** Adds a row that is there only while it applies. */
  public <T extends Node> T fieldWhen(ObservableValue<Boolean> applies, String name, T field) {
    field(name, Widgets.shownWhen(field, applies));
    Widgets.shownWhen(getChildren().get(getChildren().size() - 2), applies);
    return field;
  }

  /** Adds a row with no label, across both columns. */
  public <T extends Node> T wide(T node) {
    add(node, 0, nextRow(), 2, 1);
    return node;
  }
}
