package pixrom.ui.items;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TextField;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import pixrom.edit.EditState;
import pixrom.edit.ItemEdits;
import pixrom.model.Item;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.EditorTask;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Views;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Form;

/** Adds the project panel. */
public final class ItemsFeature implements Feature {
  @Override
  public void install(Workbench bench) {
    Document document = bench.document();
    ObservableValue<Boolean> any = document.selects(Item.class);
    ObservableValue<Boolean> notFirst = document.derive(state -> position(state) > 0);
    ObservableValue<Boolean> notLast =
        document.derive(state -> position(state) < state.project().items().size() - 1);
    bench
        .actions()
        .addAll(
            PanelPlace.PROJECT_ITEM,
            List.of(
                Action.of("Rename…", () -> rename(bench))
                    .icon(MaterialDesignR.RENAME_BOX)
                    .keys("F2")
                    .enabledWhen(any),
                document
                    .action("Duplicate", ItemEdits::duplicate)
                    .icon(MaterialDesignC.CONTENT_DUPLICATE)
                    .enabledWhen(any),
                Action.of("Move up", () -> move(document, -1))
                    .icon(MaterialDesignA.ARROW_UP)
                    .enabledWhen(notFirst),
                Action.of("Move down", () -> move(document, 1))
                    .icon(MaterialDesignA.ARROW_DOWN)
                    .enabledWhen(notLast),
                Action.of("Delete", () -> delete(bench))
                    .icon(MaterialDesignT.TRASH_CAN_OUTLINE)
                    .enabledWhen(any),
                Action.of("Previous item", () -> select(document, -1))
                    .keys("Shortcut+Page Up")
                    .enabledWhen(notFirst),
                Action.of("Next item", () -> select(document, 1))
                    .keys("Shortcut+Page Down")
                    .enabledWhen(notLast)));
    bench
        .views()
        .addPanel(
            Views.Side.LEFT,
            () -> new ItemsPanel(bench, () -> rename(bench), () -> delete(bench)),
            bench.views().shows(EditorTask.PLAY).not(),
            bench.panelSwitch("project", "Project"));
  }

  private static int position(EditState state) {
    return state.project().indexOf(state.focus().item());
  }

  private static void select(Document document, int offset) {
    document.select(document.project().items().get(position(document.state()) + offset).name());
  }

  private static void move(Document document, int offset) {
    document.change(
        "Reorder items", state -> ItemEdits.move(state, position(state), position(state) + offset));
  }

  private static void rename(Workbench bench) {
    Item item = bench.document().state().item().orElseThrow();
    Form form = new Form();
    TextField name = form.field("Name", new TextField(item.name()));
    bench
        .dialogs()
        .edit(
            bench.document(),
            "Rename " + item.kind().word(),
            "Rename",
            form,
            now -> ItemEdits.rename(now, name.getText().strip()));
  }

  /** Asks first only if more than the item itself would go. */
  private static void delete(Workbench bench) {
    EditState state = bench.document().state();
    String name = state.focus().item();
    List<String> affected = ItemEdits.dependants(state);
    String question =
        "It is used by "
            + String.join(", ", affected)
            + ". What cannot do without it goes too. You can undo this.";
    if (affected.isEmpty() || bench.dialogs().confirm("Delete " + name + "?", question, "Delete")) {
      bench.document().change("Delete " + name, ItemEdits::delete);
    }
  }
}
