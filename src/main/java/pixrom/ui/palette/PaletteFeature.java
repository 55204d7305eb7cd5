package pixrom.ui.palette;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignG;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import pixrom.edit.EditState;
import pixrom.edit.Gamut;
import pixrom.edit.PaletteEdits;
import pixrom.edit.SwapEdits;
import pixrom.model.Grid;
import pixrom.model.Item;
import pixrom.model.Sprite;
import pixrom.ui.shell.Actions;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;

/** Adds the Colour menu and the editor for palette items, and makes the sprite editor's panel. */
public final class PaletteFeature implements Feature {
  private final Paints paints = new Paints();
  private final ObjectProperty<Gamut> gamut = new SimpleObjectProperty<>(Gamut.RGB444);
  private final List<Action> buttons = new ArrayList<>();

  private final Action editEntry =
      Action.toggle("Edit this entry", paints.editingProperty())
          .icon(MaterialDesignP.PENCIL_OUTLINE)
          .keys("F4");

  private @Nullable Action removeSwap;

  public Paints paints() {
    return paints;
  }

  @Override
  public void install(Workbench bench) {
    Document document = bench.document();
    paints.follow(document);
    PaletteCommands commands = new PaletteCommands(bench, paints, gamut);
    ObservableValue<Boolean> any =
        document.derive(state -> PaletteEdits.paletteOf(state).isPresent());
    ObservableValue<Boolean> entry =
        any.flatMap(
            has -> paints.choiceProperty().map(choice -> has && choice.primary() != Grid.CLEAR));
    Actions actions = bench.actions();
    actions.add(
        PanelPlace.COLOR_PICK,
        Action.of("Swap colours", paints::swap)
            .icon(MaterialDesignS.SWAP_HORIZONTAL)
            .keys("X")
            .enabledWhen(any));
    actions.add(
        PanelPlace.COLOR_PICK,
        Action.of("Previous colour", () -> paints.step(-1)).keys("Open Bracket").enabledWhen(any));
    actions.add(
        PanelPlace.COLOR_PICK,
        Action.of("Next colour", () -> paints.step(1)).keys("Close Bracket").enabledWhen(any));

    buttons.add(
        actions.add(
            PanelPlace.COLOR_ENTRIES,
            Action.of("Add colour", commands::add)
                .icon(MaterialDesignP.PLUS)
                .keys("A")
                .enabledWhen(any)));
    actions.add(PanelPlace.COLOR_PICK, editEntry.enabledWhen(entry));
    buttons.add(
        actions.add(
            PanelPlace.COLOR_ENTRIES,
            Action.of("Remove colour", commands::remove)
                .icon(MaterialDesignT.TRASH_CAN_OUTLINE)
                .enabledWhen(entry)));
    actions.add(
        PanelPlace.COLOR_ENTRIES,
        Action.of("Move colour earlier", () -> commands.move(-1))
            .keys("Shortcut+Open Bracket")
            .enabledWhen(entry));
    actions.add(
        PanelPlace.COLOR_ENTRIES,
        Action.of("Move colour later", () -> commands.move(1))
            .keys("Shortcut+Close Bracket")
            .enabledWhen(entry));
    actions.add(
        PanelPlace.COLOR_ENTRIES,
        Action.of("Make a ramp…", commands::ramp)
            .icon(MaterialDesignG.GRADIENT_HORIZONTAL)
            .enabledWhen(entry));
    for (PaletteEdits.Order order : PaletteEdits.Order.values()) {
      String label = "Sort by " + order.name().toLowerCase(Locale.ROOT);
      actions.add(
          PanelPlace.COLOR_ENTRIES,
          document.action(label, state -> PaletteEdits.sort(state, order)).enabledWhen(any));
    }
    actions.add(
        PanelPlace.COLOR_ENTRIES,
        document.action("Remove unused colours", PaletteEdits::removeUnused).enabledWhen(any));

    installPaletteActions(actions, document, commands, any);
    installSwapActions(actions, document, commands);
    bench.views().addEditor(Item.Kind.PALETTE, () -> paletteEditor(bench));
  }

  private void installSwapActions(Actions actions, Document document, PaletteCommands commands) {
    buttons.add(
        actions.add(
            PanelPlace.COLOR_PALETTE,
            Action.of("Add a palette swap", commands::addSwap)
                .icon(MaterialDesignP.PALETTE_SWATCH_OUTLINE)
                .enabledWhen(document.derive(SwapEdits::applyTo))));
    removeSwap =
        actions.add(
            PanelPlace.COLOR_PALETTE,
            Action.of("Remove this palette swap", commands::removeSwap)
                .icon(MaterialDesignT.TRASH_CAN_OUTLINE)
                .enabledWhen(paints.swapOnShow().map(swap -> !swap.isEmpty())));
  }

  private static void installPaletteActions(
      Actions actions, Document document, PaletteCommands commands, ObservableValue<Boolean> any) {
    ObservableValue<Boolean> sprite = document.selects(Sprite.class);
    ObservableValue<Boolean> shared =
        document.derive(
            state -> state.painting().filter(drawn -> drawn.palette().isShared()).isPresent());
    ObservableValue<Boolean> painting = document.derive(state -> state.painting().isPresent());
    actions.add(
        PanelPlace.COLOR_PALETTE,
        Action.of("Use another palette…", commands::choosePalette)
            .icon(MaterialDesignP.PALETTE_OUTLINE)
            .enabledWhen(painting));
    actions.add(
        PanelPlace.COLOR_PALETTE,
        Action.of("Share this palette", commands::toggleSharing)
            .checkedWhen(shared)
            .enabledWhen(painting));
    actions.add(
        PanelPlace.COLOR_PALETTE,
        Action.of("Add colours from a file…", commands::addFromFile).enabledWhen(any));
    actions.add(
        PanelPlace.COLOR_PALETTE, Action.of("Save the palette…", commands::save).enabledWhen(any));
    actions.add(
        PanelPlace.EDIT_EFFECTS,
        Action.of("Replace colour…", commands::replace).keys("Shift+R").enabledWhen(sprite));
  }

  public Region newPanel(Workbench bench) {
    List<Action> more =
        Stream.of(PanelPlace.COLOR_ENTRIES, PanelPlace.COLOR_PALETTE)
            .flatMap(place -> bench.actions().in(place).stream())
            .filter(action -> !buttons.contains(action))
            .toList();
    List<Node> header = new ArrayList<>(buttons.stream().map(Action::iconButton).toList());
    header.add(
        Widgets.menu("Palette commands", MaterialDesignD.DOTS_VERTICAL, Action.menuItems(more)));
    return new PalettePanel(
        bench.document(),
        paints,
        gamut,
        header,
        editEntry,
        new SwapStrip(bench.document(), paints, Objects.requireNonNull(removeSwap)));
  }

  private Node paletteEditor(Workbench bench) {
    Label users = Widgets.hint("");
    users.textProperty().bind(bench.document().derive(PaletteFeature::describeUsers));
    users.setPadding(new Insets(8));
    Region panel = newPanel(bench);
    VBox.setVgrow(panel, Priority.ALWAYS);
    return new VBox(panel, users);
  }

  private static String describeUsers(EditState state) {
    List<String> names =
        state.project().usersOf(state.focus().item()).stream().map(Item::name).toList();
    return names.isEmpty()
        ? "No sprite draws with this palette yet. Select a sprite and choose Colour > Use another palette."
        : "Shared by " + String.join(", ", names) + ". A change here recolours them all.";
  }
}
