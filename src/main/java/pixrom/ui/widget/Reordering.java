package pixrom.ui.widget;

import java.util.OptionalInt;
import java.util.function.BiConsumer;
import javafx.css.PseudoClass;
import javafx.scene.control.IndexedCell;
import javafx.scene.input.MouseDragEvent;

/** Lets the cells of a list or a grid be dragged onto each other to change their order. */
public final class Reordering {
  private static final PseudoClass DROP_TARGET = PseudoClass.getPseudoClass("drop-target");

  private Reordering() {}

  /**
   * {@code move} is given the index of the cell dragged, and that of the cell it was dropped on.
   */
  public static void allow(IndexedCell<?> cell, BiConsumer<Integer, Integer> move) {
    cell.setOnDragDetected(
        event -> {
          if (!cell.isEmpty() && event.isPrimaryButtonDown()) {
            cell.startFullDrag();
          }
        });
    cell.setOnMouseDragEntered(
        event -> cell.pseudoClassStateChanged(DROP_TARGET, origin(event, cell).isPresent()));
    cell.setOnMouseDragExited(event -> cell.pseudoClassStateChanged(DROP_TARGET, false));
    cell.setOnMouseDragReleased(
        event -> origin(event, cell).ifPresent(from -> move.accept(from, cell.getIndex())));
  }

  private static OptionalInt origin(MouseDragEvent event, IndexedCell<?> target) {
    return event.getGestureSource() instanceof IndexedCell<?> source
            && source != target
            && source.getClass() == target.getClass()
            && !target.isEmpty()
        ? OptionalInt.of(source.getIndex())
        : OptionalInt.empty();
  }
}
