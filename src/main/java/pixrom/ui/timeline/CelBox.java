package pixrom.ui.timeline;

import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import pixrom.edit.Focus;
import pixrom.model.Grid;
import pixrom.model.Sprite;

/** One layer in one frame: a dot if anything is drawn there, and a ring if not. */
final class CelBox extends Region {
  /** What is on show. */
  private record Entry(String layer, int frame, boolean filled) {}

  private @Nullable Entry shown;
  private @Nullable Grid checked;
  private boolean filled;

  CelBox() {
    getStyleClass().add("cel");
  }

  @SuppressWarnings("ReferenceEquality") // A cel that a stroke leaves alone is the same object.
  void show(Sprite sprite, Focus focus, int layer, int frame) {
    Grid cel = sprite.cel(layer, frame);
    if (cel != checked) {
      checked = cel;
      filled = !cel.equals(Grid.clear(cel.width(), cel.height()));
    }
    Entry entry = new Entry(sprite.layers().get(layer).name(), frame, filled);
    if (!entry.equals(shown)) {
      shown = entry;
      pseudoClassStateChanged(Marks.FILLED, filled);
      setAccessibleText(entry.layer() + ", frame " + (frame + 1) + (filled ? "" : ", empty"));
    }
    boolean inRow = layer == focus.layer();
    boolean inColumn = focus.frames().contains(frame);
    pseudoClassStateChanged(Marks.IN_LINE, inRow || inColumn);
    pseudoClassStateChanged(Marks.SELECTED, inRow && inColumn);
    pseudoClassStateChanged(Marks.CURRENT, inRow && frame == focus.frame());
  }
}
