package pixrom.ui.layers;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonBase;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import pixrom.edit.LayerEdits;
import pixrom.model.Sprite;
import pixrom.ui.shell.Document;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.IndexList;
import pixrom.ui.widget.Reordering;
import pixrom.ui.widget.Widgets;

/** The layers, the top one first, each with its eye and its lock. */
final class LayersPanel extends VBox {
  /** What a row shows. It leaves out the pixels, so that strokes do not disturb the list. */
  private record Entry(String name, boolean visible, boolean locked) {}

  private final Document document;
  private final ObservableValue<List<Entry>> entries;

  LayersPanel(Document document, List<Action> buttons, List<Action> menu, Runnable rename) {
    this.document = document;
    entries =
        document.derive(
            state ->
                state.item(Sprite.class).stream()
                    .flatMap(sprite -> sprite.layers().stream())
                    .map(layer -> new Entry(layer.name(), layer.visible(), layer.locked()))
                    .toList());
    IndexList list =
        new IndexList("Layers", row -> document.refocus(focus -> focus.withLayer(flip(row))));
    list.setId("layers");
    Widgets.onRightClick(list, () -> menu);
    list.setPrefHeight(110);
    list.setCellFactory(unused -> new LayerRow(rename));
    document
        .stateProperty()
        .subscribe(
            state ->
                state
                    .item(Sprite.class)
                    .ifPresent(
                        sprite -> list.show(sprite.layers().size(), flip(state.focus().layer()))));
    setVgrow(list, Priority.ALWAYS);
    getChildren().addAll(Widgets.header("Layers", Action.iconButtons(buttons)), list);
  }

  /** A row's layer, or a layer's row. */
  private int flip(int index) {
    return document.state().sprite().layers().size() - 1 - index;
  }

  static void toggleVisible(Document document, int layer) {
    boolean visible = document.state().sprite().layers().get(layer).visible();
    document.change(
        visible ? "Hide layer" : "Show layer",
        state -> LayerEdits.change(state, layer, old -> old.withVisible(!visible)));
  }

  static void toggleLocked(Document document, int layer) {
    boolean locked = document.state().sprite().layers().get(layer).locked();
    document.change(
        locked ? "Unlock layer" : "Lock layer",
        state -> LayerEdits.change(state, layer, old -> old.withLocked(!locked)));
  }

  private final class LayerRow extends IndexList.Row<List<Entry>> {
    private final ButtonBase eye =
        Action.of("Show or hide", () -> toggleVisible(document, flip(getIndex()))).iconButton();
    private final ButtonBase lock =
        Action.of("Lock or unlock", () -> toggleLocked(document, flip(getIndex()))).iconButton();
    private final HBox switches = new HBox(eye, lock);

    LayerRow(Runnable rename) {
      super(entries);
      setPrefWidth(0);
      onDoubleClick(rename);
      Reordering.allow(
          this,
          (from, to) ->
              document.change(
                  "Reorder layers", state -> LayerEdits.move(state, flip(from), flip(to))));
    }

    @Override
    protected boolean show(List<Entry> layers, int row) {
      if (row >= layers.size()) {
        return false;
      }
      Entry layer = layers.get(layers.size() - 1 - row);
      eye.setGraphic(
          new FontIcon(
              layer.visible() ? MaterialDesignE.EYE_OUTLINE : MaterialDesignE.EYE_OFF_OUTLINE));
      lock.setGraphic(
          new FontIcon(
              layer.locked() ? MaterialDesignL.LOCK : MaterialDesignL.LOCK_OPEN_VARIANT_OUTLINE));
      lock.setOpacity(layer.locked() ? 1 : 0.5);
      setText(layer.name());
      setAccessibleText(
          layer.name() + (layer.visible() ? "" : ", hidden") + (layer.locked() ? ", locked" : ""));
      setGraphic(switches);
      return true;
    }
  }
}
