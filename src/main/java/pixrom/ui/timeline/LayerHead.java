package pixrom.ui.timeline;

import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import pixrom.edit.Focus;
import pixrom.model.Layer;
import pixrom.model.Sprite;
import pixrom.ui.widget.Action;

/** The start of a layer's row: its eye, its lock and its name. */
final class LayerHead extends Label {
  /** What is on show. It leaves out the pixels, so that strokes do not disturb the row. */
  private record Entry(String name, boolean visible, boolean locked) {}

  private final ButtonBase eye;
  private final ButtonBase lock;
  private int index;
  private @Nullable Entry shown;

  LayerHead(LayerCommands commands) {
    getStyleClass().add("layer-head");
    eye = Action.of("Show or hide", () -> commands.toggleVisible(index)).iconButton();
    lock = Action.of("Lock or unlock", () -> commands.toggleLocked(index)).iconButton();
    setGraphic(new HBox(eye, lock));
  }

  void show(Sprite sprite, Focus focus, int layerIndex) {
    index = layerIndex;
    pseudoClassStateChanged(Marks.CURRENT, index == focus.layer());
    Layer layer = sprite.layers().get(index);
    Entry entry = new Entry(layer.name(), layer.visible(), layer.locked());
    if (entry.equals(shown)) {
      return;
    }
    shown = entry;
    eye.setGraphic(
        new FontIcon(
            layer.visible() ? MaterialDesignE.EYE_OUTLINE : MaterialDesignE.EYE_OFF_OUTLINE));
    lock.setGraphic(
        new FontIcon(
            layer.locked() ? MaterialDesignL.LOCK : MaterialDesignL.LOCK_OPEN_VARIANT_OUTLINE));
    lock.setOpacity(layer.locked() ? 1 : 0.5);
    setText(Marks.oneLine(layer.name()));
    setAccessibleText(
        layer.name() + (layer.visible() ? "" : ", hidden") + (layer.locked() ? ", locked" : ""));
  }
}
