package pixrom.ui.map;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import pixrom.edit.Focus;
import pixrom.edit.Transforms;
import pixrom.edit.tiles.TileCut;
import pixrom.edit.tiles.TileEdits;
import pixrom.edit.tiles.TileSizes;
import pixrom.edit.tiles.Tiling;
import pixrom.model.Grid;
import pixrom.model.Limits;
import pixrom.model.Lists;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.Rect;
import pixrom.model.Sprite;
import pixrom.model.TileMap;
import pixrom.model.Tileset;
import pixrom.ui.palette.PaletteChoices;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Form;
import pixrom.ui.widget.Widgets;
import pixrom.video.Modes;

/** The forms that make a map, and change its size. */
final class MapForms {
  private static final int USUAL_TILE = 16;
  private static final String NEW_TILESET = "A new tileset";

  private final Workbench bench;
  private final Document document;

  MapForms(Workbench bench) {
    this.bench = bench;
    document = bench.document();
  }

  private static Spinner<Integer> number(Form form, String name, int max, int value) {
    return form.field(name, Widgets.number(name, 1, max, value));
  }

  void newMap() {
    Project project = document.project();
    Form form = new Form();
    TextField name = form.field("Name", new TextField(project.freeName("level")));
    Spinner<Integer> columns =
        number(form, "Columns", Limits.MAX_MAP_SIDE, Modes.VGA.width() / USUAL_TILE);
    Spinner<Integer> rows =
        number(form, "Rows", Limits.MAX_MAP_SIDE, Modes.VGA.height() / USUAL_TILE);
    // No item's name is empty, so that stands for a new tileset.
    List<String> sets =
        Lists.appended(project.all(Tileset.class).stream().map(Tileset::name).toList(), "");
    String usual = TileEdits.tilesOf(document.state()).map(Tileset::name).orElse(sets.get(0));
    ComboBox<String> set =
        form.field(
            "Tileset",
            Widgets.choice("Tileset", sets, each -> each.isEmpty() ? NEW_TILESET : each, usual));
    Spinner<Integer> width = number(form, "Tile width", Limits.MAX_SIDE, USUAL_TILE);
    Spinner<Integer> height = number(form, "Tile height", Limits.MAX_SIDE, USUAL_TILE);
    ComboBox<PaletteChoices.Offer> palette = form.field("Palette", PaletteChoices.picker(project));
    Stream.of(width, height, palette)
        .forEach(field -> field.disableProperty().bind(set.valueProperty().isNotEqualTo("")));
    bench
        .dialogs()
        .edit(
            document,
            "New map",
            "Create",
            form,
            state -> {
              TileMap map =
                  TileMap.blank(
                      name.getText().strip(), set.getValue(), columns.getValue(), rows.getValue());
              return set.getValue().isEmpty()
                  ? new Tiling(
                          map,
                          firstTile(
                              map.name() + " tiles",
                              palette.getValue().palette(),
                              width.getValue(),
                              height.getValue()))
                      .addedTo(state)
                  : state.adding(map);
            });
  }

  /** A blank tile would look like a pencil that does not work, so this one has a colour. */
  private static Tileset firstTile(String name, Palette palette, int width, int height) {
    int color =
        IntStream.range(0, palette.size())
            .filter(i -> !palette.get(i).transparent() && palette.get(i).color().value() != 0)
            .findFirst()
            .orElse(Grid.CLEAR);
    return Tileset.of(name, palette, width, height, 1, (tile, x, y) -> color);
  }

  void resize() {
    TileMap map = MapViewModel.map(document.state());
    Form form = new Form();
    Spinner<Integer> columns = number(form, "Columns", Limits.MAX_MAP_SIDE, map.columns());
    Spinner<Integer> rows = number(form, "Rows", Limits.MAX_MAP_SIDE, map.rows());
    CheckBox right = form.wide(new CheckBox("Change the left edge, not the right"));
    CheckBox bottom = form.wide(new CheckBox("Change the top edge, not the bottom"));
    List<String> sets = document.project().all(Tileset.class).stream().map(Tileset::name).toList();
    ComboBox<String> set =
        form.field("Tileset", Widgets.choice("Tileset", sets, each -> each, map.tileset()));
    bench
        .dialogs()
        .edit(
            document,
            "Map size and tileset",
            "Change",
            form,
            state -> {
              Rect kept =
                  new Rect(
                      right.isSelected() ? map.columns() - columns.getValue() : 0,
                      bottom.isSelected() ? map.rows() - rows.getValue() : 0,
                      columns.getValue(),
                      rows.getValue());
              TileMap changed =
                  new TileMap(map.name(), set.getValue(), Transforms.crop(map.cells(), kept));
              changed.checkAgainst(state.project().get(Tileset.class, set.getValue()));
              return state.with(changed).withFocus(Focus.on(map));
            });
  }

  /** Looks for the cheapest tile size first, which takes a while on a large sprite. */
  void cutSprite() {
    Sprite sprite = document.state().sprite();
    bench
        .jobs()
        .run(
            "Finding the best tile size",
            feedback -> TileSizes.cheapest(TileCut.Raw.of(sprite)),
            best -> askToCut(sprite, best));
  }

  private void askToCut(Sprite sprite, Optional<Tiling> best) {
    Form form = new Form();
    Spinner<Integer> width =
        number(
            form,
            "Tile width",
            sprite.width(),
            best.map(cut -> cut.tiles().tileWidth()).orElse(sprite.width()));
    Spinner<Integer> height =
        number(
            form,
            "Tile height",
            sprite.height(),
            best.map(cut -> cut.tiles().tileHeight()).orElse(sprite.height()));
    CheckBox sheet =
        form.wide(new CheckBox("It is a sheet of tiles: keep them all, and make no map"));
    best.ifPresent(cut -> form.wide(Widgets.hint(TileSizes.describe(cut))));
    bench
        .dialogs()
        .edit(
            document,
            "Cut into tiles",
            "Cut",
            form,
            state -> {
              TileCut.Raw art =
                  TileCut.Raw.of(
                      sprite.withName(sprite.name() + (sheet.isSelected() ? " tiles" : " map")));
              return sheet.isSelected()
                  ? state.adding(TileCut.sheet(art, width.getValue(), height.getValue()))
                  : TileCut.of(art, width.getValue(), height.getValue()).addedTo(state);
            });
  }
}
