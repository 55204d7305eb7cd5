package pixrom.ui.export;

import java.util.Collections;
import java.util.Objects;
import java.util.stream.Collectors;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.ObservableListBase;
import javafx.geometry.Pos;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import pixrom.ui.widget.Widgets;

/** Shows a listing with its syntax coloured. Only the lines that can be seen have nodes. */
final class CodeView extends ListView<Integer> {
  private static final int LINE_HEIGHT = 16;
  private static final KeyCombination COPY = KeyCombination.keyCombination("Shortcut+C");

  private final ObjectProperty<Listing> listing = new SimpleObjectProperty<>(Listing.EMPTY);
  private final LineNumbers numbers = new LineNumbers();

  CodeView() {
    setItems(numbers);
    setFixedCellSize(LINE_HEIGHT);
    setCellFactory(view -> new Line());
    setAccessibleText("Exported code");
    getStyleClass().add("code-view");
    getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (COPY.match(event)) {
            copySelectedLines();
            event.consume();
          }
        });
  }

  /** Shows a new listing, and stays where the reader has scrolled to. */
  void show(Listing next) {
    listing.set(next);
    numbers.resize(next.lineCount());
  }

  /** Scrolls to a line, unless it can be seen already. */
  void reveal(int line) {
    if (lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
      IndexedCell<?> first = flow.getFirstVisibleCell();
      IndexedCell<?> last = flow.getLastVisibleCell();
      if (first != null && last != null && (line < first.getIndex() || line >= last.getIndex())) {
        scrollTo(Math.max(0, line - (last.getIndex() - first.getIndex()) / 2));
      }
    }
  }

  private void copySelectedLines() {
    Listing shown = listing.get();
    if (!getSelectionModel().isEmpty()) {
      Widgets.copy(
          getSelectionModel().getSelectedIndices().stream()
              .map(shown::line)
              .collect(Collectors.joining("\n", "", "\n")));
    }
  }

  /** The list 0, 1, 2, … of any length, in no memory. */
  private static final class LineNumbers extends ObservableListBase<Integer> {
    private int size;

    void resize(int newSize) {
      int old = size;
      size = newSize;
      beginChange();
      if (newSize > old) {
        nextAdd(old, newSize);
      } else if (newSize < old) {
        nextRemove(newSize, Collections.nCopies(old - newSize, newSize));
      }
      endChange();
    }

    @Override
    public Integer get(int index) {
      return Objects.checkIndex(index, size);
    }

    @Override
    public int size() {
      return size;
    }
  }

  private final class Line extends ListCell<Integer> {
    private final HBox runs = new HBox();
    private final InvalidationListener follow = changed -> redraw();
    private String shown = "";

    Line() {
      runs.setAlignment(Pos.CENTER_LEFT);
      setGraphic(runs);
      listing.addListener(new WeakInvalidationListener(follow));
    }

    @Override
    protected void updateItem(@Nullable Integer number, boolean empty) {
      super.updateItem(number, empty);
      redraw();
    }

    /** A stroke changes few lines, and the others keep their nodes. */
    private void redraw() {
      Listing now = listing.get();
      String text =
          getIndex() >= 0 && getIndex() < now.lineCount() ? now.shownLine(getIndex()) : "";
      if (!text.equals(shown)) {
        shown = text;
        setAccessibleText(text);
        runs.getChildren()
            .setAll(Highlighter.runs(text, now.syntax()).stream().map(Line::node).toList());
      }
    }

    private static Text node(Highlighter.Run run) {
      Text text = new Text(run.text());
      text.getStyleClass().addAll("code", run.style());
      return text;
    }
  }
}
