package pixrom.ui.widget;

import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The lines of a unified diff, with those that are added and removed in colour. */
public final class DiffView extends ListView<String> {
  public DiffView() {
    Widgets.named(this, "Difference");
    Widgets.style(this, DiffView.class, "diff.css");
    getStyleClass().addAll("diff", "monospace");
    setPlaceholder(new Label("There is nothing to write."));
    setPrefHeight(260);
    setCellFactory(list -> new DiffCell());
    VBox.setVgrow(this, Priority.ALWAYS);
  }

  private static final class DiffCell extends ListCell<String> {
    @Override
    protected void updateItem(@Nullable String line, boolean empty) {
      super.updateItem(line, empty);
      String text = empty || line == null ? "" : line;
      setText(text);
      pseudoClassStateChanged(PseudoClass.getPseudoClass("added"), text.startsWith("+"));
      pseudoClassStateChanged(PseudoClass.getPseudoClass("removed"), text.startsWith("-"));
    }
  }
}
