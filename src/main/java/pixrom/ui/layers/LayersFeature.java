package pixrom.ui.layers;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import pixrom.edit.EditState;
import pixrom.edit.LayerEdits;
import pixrom.model.Sprite;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Form;

/** Adds the Layer menu, and makes the panel that the sprite editor shows. */
public final class LayersFeature implements Feature {
  private final List<Action> buttons = new ArrayList<>();

  @Override
  public void install(Workbench bench) {
    Document document = bench.document();
    ObservableValue<Boolean> sprite = document.selects(Sprite.class);
    ObservableValue<Boolean> several =
        document.whenSprite((drawn, focus) -> drawn.layers().size() > 1);
    ObservableValue<Boolean> notTop =
        document.whenSprite((drawn, focus) -> focus.layer() < drawn.layers().size() - 1);
    ObservableValue<Boolean> notBottom = document.whenSprite((drawn, focus) -> focus.layer() > 0);
    Action add =
        document
            .action("New layer", LayerEdits::add)
            .icon(MaterialDesignP.PLUS)
            .keys("Shift+N")
            .enabledWhen(sprite);
    Action delete =
        document
            .action("Delete layer", LayerEdits::delete)
            .icon(MaterialDesignT.TRASH_CAN_OUTLINE)
            .enabledWhen(several);
    Action merge =
        document
            .action("Merge down", LayerEdits::mergeDown)
            .icon(MaterialDesignA.ARROW_COLLAPSE_DOWN)
            .enabledWhen(notBottom);
    buttons.addAll(List.of(add, merge, delete));
    bench
        .actions()
        .addAll(
            PanelPlace.LAYER,
            List.of(
                add,
                document.action("Duplicate layer", LayerEdits::duplicate).enabledWhen(sprite),
                Action.of("Rename layer…", () -> rename(bench)).enabledWhen(sprite),
                Action.of(
                        "Hide layer",
                        () -> LayersPanel.toggleVisible(document, document.focus().layer()))
                    .keys("Shift+X")
                    .checkedWhen(
                        document.whenSprite(
                            (drawn, focus) -> !drawn.layers().get(focus.layer()).visible()))
                    .enabledWhen(sprite),
                Action.of(
                        "Lock layer",
                        () -> LayersPanel.toggleLocked(document, document.focus().layer()))
                    .checkedWhen(
                        document.whenSprite(
                            (drawn, focus) -> drawn.layers().get(focus.layer()).locked()))
                    .enabledWhen(sprite),
                document.action("Raise layer", state -> move(state, 1)).enabledWhen(notTop),
                document.action("Lower layer", state -> move(state, -1)).enabledWhen(notBottom),
                merge,
                delete,
                Action.of(
                        "Go to the layer above",
                        () -> document.refocus(focus -> focus.withLayer(focus.layer() + 1)))
                    .keys("Page Up")
                    .enabledWhen(notTop),
                Action.of(
                        "Go to the layer below",
                        () -> document.refocus(focus -> focus.withLayer(focus.layer() - 1)))
                    .keys("Page Down")
                    .enabledWhen(notBottom)));
  }

  public Region newPanel(Workbench bench) {
    return new LayersPanel(
        bench.document(), buttons, bench.actions().in(PanelPlace.LAYER), () -> rename(bench));
  }

  private static EditState move(EditState state, int offset) {
    return LayerEdits.move(state, state.focus().layer(), state.focus().layer() + offset);
  }

  private static void rename(Workbench bench) {
    Document document = bench.document();
    int layer = document.focus().layer();
    Form form = new Form();
    TextField field =
        form.field("Name", new TextField(document.state().sprite().layers().get(layer).name()));
    bench
        .dialogs()
        .edit(
            document,
            "Rename layer",
            "Rename",
            form,
            state -> LayerEdits.change(state, layer, old -> old.withName(field.getText().strip())));
  }
}
