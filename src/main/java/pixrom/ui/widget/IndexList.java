package pixrom.ui.widget;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;

/**
 * A list of the numbers 0, 1, … whose cells look up what to show, and whose selection follows a
 * value kept elsewhere. It suits immutable models: there is no second copy of the data to keep in
 * step.
 */
public final class IndexList extends ListView<Integer> {
  private boolean showing;

  /** {@code chosen} is told when the user selects a row. */
  public IndexList(String name, IntConsumer chosen) {
    setAccessibleText(name);
    getStyleClass().add("panel-list");
    setMinHeight(0);
    getSelectionModel()
        .selectedIndexProperty()
        .subscribe(
            (was, now) -> {
              if (!showing && now.intValue() >= 0) {
                chosen.accept(now.intValue());
              }
            });
    // A list would swallow Enter, F2 and Esc for editing, which here belong to the menus.
    Widgets.leaveToMenus(
        this, key -> !key.getCode().isNavigationKey() && key.getCode() != KeyCode.TAB);
  }

  /** Gives the list this many rows, with one selected and in sight. */
  public void show(int count, int selected) {
    showing = true;
    resize(getItems(), count);
    if (getSelectionModel().getSelectedIndex() != selected) {
      getSelectionModel().select(selected);
      if (lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
        layout();
        flow.scrollTo(selected);
      }
    }
    showing = false;
  }

  /** Makes a list of consecutive numbers longer or shorter, leaving the rest of it alone. */
  public static void resize(ObservableList<Integer> numbers, int count) {
    if (numbers.size() > count) {
      numbers.remove(count, numbers.size());
    } else if (numbers.size() < count) {
      numbers.addAll(IntStream.range(numbers.size(), count).boxed().toList());
    }
  }

  /** A row that shows itself anew when its number changes, or the value that it follows does. */
  public abstract static class Row<S> extends ListCell<Integer> {
    private final ObservableValue<S> source;

    protected Row(ObservableValue<S> source) {
      this.source = source.when(sceneProperty().isNotNull());
      this.source.subscribe((was, now) -> refresh());
      setMnemonicParsing(false);
    }

    /** Runs a command when the row is double-clicked. */
    protected final void onDoubleClick(Runnable command) {
      setOnMouseClicked(
          event -> {
            if (event.getClickCount() == 2 && !isEmpty()) {
              command.run();
            }
          });
    }

    /** Shows row {@code index}, or returns false if the value has no such row. */
    protected abstract boolean show(S value, int index);

    @Override
    protected final void updateItem(@Nullable Integer item, boolean empty) {
      super.updateItem(item, empty);
      refresh();
    }

    private void refresh() {
      if (isEmpty() || getItem() == null || !show(source.getValue(), getItem())) {
        setText(null);
        setGraphic(null);
        setAccessibleText(null);
      }
    }
  }
}
