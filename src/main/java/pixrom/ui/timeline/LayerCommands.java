package pixrom.ui.timeline;

import java.util.List;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TextField;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import pixrom.edit.EditState;
import pixrom.edit.LayerEdits;
import pixrom.model.Layer;
import pixrom.model.Sprite;
import pixrom.ui.shell.Dialogs;
import pixrom.ui.shell.Document;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Form;

/** The commands for layers and their cels. */
final class LayerCommands {
  private final Document document;
  private final Dialogs dialogs;

  final Action add;
  final Action merge;
  final Action delete;
  final Action rename;
  final Action clearCels;
  final Action repeatCel;
  final Action above;
  final Action below;

  /** Those that change a layer. */
  final List<Action> menu;

  LayerCommands(Document document, Dialogs dialogs) {
    this.document = document;
    this.dialogs = dialogs;
    ObservableValue<Boolean> sprite = document.selects(Sprite.class);
    ObservableValue<Boolean> notTop =
        document.whenSprite((drawn, focus) -> focus.layer() < drawn.layers().size() - 1);
    ObservableValue<Boolean> notBottom = document.whenSprite((drawn, focus) -> focus.layer() > 0);
    add =
        document
            .action("New layer", LayerEdits::add)
            .icon(MaterialDesignL.LAYERS_PLUS)
            .keys("Shift+N")
            .enabledWhen(sprite);
    delete =
        document
            .action("Delete layer", LayerEdits::delete)
            .icon(MaterialDesignL.LAYERS_REMOVE)
            .enabledWhen(document.whenSprite((drawn, focus) -> drawn.layers().size() > 1));
    merge =
        document
            .action("Merge down", LayerEdits::mergeDown)
            .icon(MaterialDesignA.ARROW_COLLAPSE_DOWN)
            .enabledWhen(notBottom);
    rename = Action.of("Rename layer…", this::askName).keys("Shift+P").enabledWhen(sprite);
    clearCels = document.action("Clear cels", LayerEdits::clearCels).enabledWhen(sprite);
    repeatCel =
        document
            .action("Copy the cel to the selected frames", LayerEdits::repeatCel)
            .enabledWhen(document.whenSprite((drawn, focus) -> focus.frames().size() > 1));
    above = go("Go to the layer above", 1).keys("Page Up").enabledWhen(notTop);
    below = go("Go to the layer below", -1).keys("Page Down").enabledWhen(notBottom);
    menu =
        List.of(
            add,
            document.action("Duplicate layer", LayerEdits::duplicate).enabledWhen(sprite),
            rename,
            Action.of("Hide layer", () -> toggleVisible(document.focus().layer()))
                .keys("Shift+X")
                .checkedWhen(whenLayer(layer -> !layer.visible()))
                .enabledWhen(sprite),
            Action.of("Lock layer", () -> toggleLocked(document.focus().layer()))
                .checkedWhen(whenLayer(Layer::locked))
                .enabledWhen(sprite),
            document.action("Raise layer", state -> move(state, 1)).enabledWhen(notTop),
            document.action("Lower layer", state -> move(state, -1)).enabledWhen(notBottom),
            merge,
            delete);
  }

  private ObservableValue<Boolean> whenLayer(Predicate<Layer> test) {
    return document.whenSprite((drawn, focus) -> test.test(drawn.layers().get(focus.layer())));
  }

  private Action go(String label, int offset) {
    return Action.of(
        label, () -> document.refocus(focus -> focus.withLayer(focus.layer() + offset)));
  }

  void toggleVisible(int layer) {
    boolean visible = document.state().sprite().layers().get(layer).visible();
    document.change(
        visible ? "Hide layer" : "Show layer",
        state -> LayerEdits.change(state, layer, old -> old.withVisible(!visible)));
  }

  void toggleLocked(int layer) {
    boolean locked = document.state().sprite().layers().get(layer).locked();
    document.change(
        locked ? "Unlock layer" : "Lock layer",
        state -> LayerEdits.change(state, layer, old -> old.withLocked(!locked)));
  }

  private static EditState move(EditState state, int offset) {
    return LayerEdits.move(state, state.focus().layer(), state.focus().layer() + offset);
  }

  private void askName() {
    int layer = document.focus().layer();
    Form form = new Form();
    TextField field =
        form.field("Name", new TextField(document.state().sprite().layers().get(layer).name()));
    dialogs.edit(
        document,
        "Rename layer",
        "Rename",
        form,
        state -> LayerEdits.change(state, layer, old -> old.withName(field.getText().strip())));
  }
}
