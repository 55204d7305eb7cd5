package pixrom.ui.map;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import pixrom.edit.EditState;
import pixrom.edit.tiles.TileEdits;
import pixrom.model.Tileset;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;
import pixrom.ui.widget.Widgets;
import pixrom.video.Units;

/** The commands for the tileset in use and its chosen tiles. */
final class TileActions {
  private final Workbench bench;
  private final Document document;
  private final MapViewModel model;
  private final Action addFlag;
  private final List<Action> buttons;
  private final List<Action> others;

  TileActions(Workbench bench, MapViewModel model) {
    this.bench = bench;
    this.model = model;
    document = bench.document();
    TileForms forms = new TileForms(bench, model);
    addFlag = Action.of("Add a flag…", forms::addFlag);
    buttons =
        List.of(
            Action.of("Add a tile", () -> append("Add tile", TileEdits::add))
                .icon(MaterialDesignP.PLUS),
            onFirst(
                    "Duplicate the tile",
                    tile -> append("Duplicate tile", state -> TileEdits.duplicate(state, tile)))
                .icon(MaterialDesignC.CONTENT_DUPLICATE),
            onFirst("Remove the tile", tile -> remove()).icon(MaterialDesignT.TRASH_CAN_OUTLINE));
    others =
        List.of(
            onFirst("Move the tile earlier", tile -> move(tile, tile - 1)),
            onFirst("Move the tile later", tile -> move(tile, tile + 1)),
            onFirst("Animate the tile…", forms::animate),
            addFlag,
            Action.of("Rename or remove flags…", forms::editFlags),
            Action.of("Merge equal tiles", () -> tidy("Merge equal tiles", TileEdits::mergeEqual)),
            Action.of(
                "Remove unused tiles", () -> tidy("Remove unused tiles", TileEdits::removeUnused)),
            Action.of("Tiles in a row…", forms::arrange));
    ObservableValue<Boolean> any = document.derive(state -> TileEdits.tilesOf(state).isPresent());
    Stream.concat(buttons.stream(), others.stream())
        .forEach(action -> bench.actions().add(PanelPlace.TILES, action.enabledWhen(any)));
  }

  Action addFlag() {
    return addFlag;
  }

  Node[] headerButtons() {
    Node more =
        Widgets.menu("Tile commands", MaterialDesignD.DOTS_VERTICAL, Action.menuItems(others));
    return Stream.concat(buttons.stream().map(Action::iconButton), Stream.of(more))
        .toArray(Node[]::new);
  }

  private Tileset tiles() {
    return TileEdits.tiles(document.state());
  }

  private Action onFirst(String label, IntConsumer work) {
    return Action.of(
        label,
        () ->
            model.chosen(tiles()).stream()
                .findFirst()
                .ifPresentOrElse(work, () -> bench.notices().status("Choose a tile first")));
  }

  private void append(String name, UnaryOperator<EditState> change) {
    document.change(name, change);
    model.choose(tiles().size() - 1);
  }

  private void move(int from, int to) {
    if (to >= 0 && to < tiles().size()) {
      document.change("Move tile", state -> TileEdits.move(state, from, to));
      model.choose(to);
    }
  }

  private void remove() {
    BitSet chosen = model.chosen(tiles());
    if (!chosen.intersects(TileEdits.used(document.state()))
        || bench
            .dialogs()
            .confirm(
                "Remove the tile",
                "A map shows it. Its cells will become empty, and animations will lose it as a frame.",
                "Remove")) {
      document.change("Remove tile", state -> TileEdits.remove(state, chosen));
      model.choose(Math.min(chosen.nextSetBit(0), tiles().size() - 1));
    }
  }

  private void tidy(String name, UnaryOperator<EditState> change) {
    int before = tiles().size();
    document.change(name, change);
    model.choose(0);
    bench
        .notices()
        .status(
            "Removed "
                + Units.count(before - tiles().size(), "tile")
                + ", and no map looks different");
  }
}
