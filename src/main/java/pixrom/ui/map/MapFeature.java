package pixrom.ui.map;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import pixrom.edit.EditState;
import pixrom.edit.Point;
import pixrom.edit.Turn;
import pixrom.edit.tiles.TileEdits;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Lists;
import pixrom.model.Rect;
import pixrom.model.Sprite;
import pixrom.model.TileMap;
import pixrom.model.Tileset;
import pixrom.ui.canvas.CanvasFeature;
import pixrom.ui.canvas.CanvasPane;
import pixrom.ui.canvas.CanvasView;
import pixrom.ui.palette.PaletteFeature;
import pixrom.ui.shell.Actions;
import pixrom.ui.shell.Dialogs;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.Feature;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.shell.Workbench;
import pixrom.ui.widget.Action;

/** Adds the editors of maps and tilesets, and their commands. */
public final class MapFeature implements Feature {
  private final CanvasFeature canvases;
  private final PaletteFeature palette;
  private final MapViewModel model = new MapViewModel();

  /** The map's two canvases, for cells and for pixels, once they are built. */
  private List<CanvasView> views = List.of();

  public MapFeature(CanvasFeature canvases, PaletteFeature palette) {
    this.canvases = canvases;
    this.palette = palette;
  }

  @Override
  public void install(Workbench bench) {
    Document document = bench.document();
    MapForms forms = new MapForms(bench);
    Actions actions = bench.actions();
    actions.add(
        PanelPlace.PROJECT_ADD,
        Action.of("New tile map…", forms::newMap).icon(MaterialDesignM.MAP_OUTLINE));
    actions.add(
        PanelPlace.SPRITE_CONVERT,
        Action.of("Cut into tiles…", forms::cutSprite).enabledWhen(document.selects(Sprite.class)));
    ObservableValue<Boolean> onMap = document.selects(TileMap.class);
    ObservableValue<Boolean> drawing = document.derive(MapViewModel::drawsPixels);
    ObservableValue<Boolean> placing =
        document.derive(
            state -> state.item(TileMap.class).isPresent() && !MapViewModel.drawsPixels(state));
    List<Action> modes =
        List.of(
            Action.of("Place tiles", () -> placeTiles(bench))
                .keys("T")
                .checkedWhen(placing)
                .enabledWhen(onMap),
            Action.of("Draw pixels", () -> drawPixels(bench))
                .keys("P")
                .checkedWhen(drawing)
                .enabledWhen(onMap));
    List<Action> turns =
        List.of(
            turn(bench, "Mirror the stamp", Turn.FLIP_H)
                .icon(MaterialDesignF.FLIP_HORIZONTAL)
                .keys("X"),
            turn(bench, "Flip the stamp", Turn.FLIP_V)
                .icon(MaterialDesignF.FLIP_VERTICAL)
                .keys("Y"),
            turn(bench, "Rotate the stamp", Turn.RIGHT)
                .icon(MaterialDesignR.ROTATE_RIGHT)
                .keys("Shift+R"));
    List<Action> overlays =
        List.of(
            Action.toggle("Show flags", bench.remember("map.flags", model.showsFlags))
                .icon(MaterialDesignF.FLAG_OUTLINE),
            Action.toggle(
                    "Show the screen's edges", bench.remember("map.screen", model.showsScreen))
                .icon(MaterialDesignM.MONITOR));
    Action size =
        Action.of("Map size and tileset…", forms::resize)
            .icon(MaterialDesignR.RESIZE)
            .keys("C")
            .enabledWhen(onMap);
    actions.addAll(PanelPlace.MAP, Lists.appended(modes, size));
    List<Action> whilePlacing = Stream.concat(turns.stream(), overlays.stream()).toList();
    whilePlacing.forEach(action -> actions.add(PanelPlace.MAP_STAMP, action.enabledWhen(placing)));
    TileActions tiles = new TileActions(bench, model);
    bench
        .views()
        .addEditor(
            Item.Kind.MAP,
            () -> mapEditor(bench, tiles, bar(modes, Lists.appended(whilePlacing, size))));
    bench.views().addEditor(Item.Kind.TILESET, () -> tilesetEditor(bench, tiles));
  }

  private Action turn(Workbench bench, String label, Turn turn) {
    return Action.of(
        label,
        () -> {
          Tileset tiles = TileEdits.tiles(bench.document().state());
          try {
            model.lifted.set(turn.applyToTiles(model.stamp(tiles), tiles));
          } catch (InputException refusal) {
            bench.notices().status(Dialogs.sentence(refusal.getMessage()));
          }
        });
  }

  private void placeTiles(Workbench bench) {
    Document document = bench.document();
    if (MapViewModel.drawsPixels(document.state())) {
      Point corner = drawnCorner(document.state());
      document.refocus(MapViewModel::placingTiles);
      views.get(0).lookLike(views.get(1), -corner.x(), -corner.y());
      bench.notices().status("");
    }
  }

  private void drawPixels(Workbench bench) {
    Document document = bench.document();
    if (MapViewModel.drawsPixels(document.state())) {
      return;
    }
    CanvasView cells = views.get(0);
    Rect whole = MapViewModel.map(document.state()).cells().bounds();
    Point around =
        cells
            .cursor()
            .orElse(cells.cellAt(cells.getWidth() / 2, cells.getHeight() / 2))
            .within(whole);
    document.refocus(focus -> MapViewModel.drawingPixels(focus, around));
    Point corner = drawnCorner(document.state());
    views.get(1).lookLike(cells, corner.x(), corner.y());
    if (MapViewModel.drawnArea(document.state()).equals(whole)) {
      bench.notices().status("Every copy of a tile changes, and an empty cell gets a new tile");
    } else {
      bench
          .notices()
          .status(
              "The map is large, so this is the part around cell "
                  + around.x()
                  + ", "
                  + around.y());
    }
  }

  /** The map's pixel at the top left of the canvas for pixels. */
  private static Point drawnCorner(EditState state) {
    Rect area = MapViewModel.drawnArea(state);
    Tileset tiles = TileEdits.tiles(state);
    return new Point(area.x() * tiles.tileWidth(), area.y() * tiles.tileHeight());
  }

  private static Node bar(List<Action> modes, List<Action> commands) {
    ToolBar bar = new ToolBar();
    bar.getStyleClass().add("options-bar");
    modes.forEach(mode -> bar.getItems().add(mode.button()));
    bar.getItems().addAll(Action.iconButtons(commands));
    return bar;
  }

  private Node mapEditor(Workbench bench, TileActions actions, Node bar) {
    Document document = bench.document();
    CanvasPane cells = canvases.newPane(bench, new CellTarget(model, document));
    CanvasPane pixels = canvases.newPane(bench, new InPlaceTarget(palette.paints(), document));
    views = List.of(cells.view(), pixels.view());
    Stream.of(model.lifted, model.showsFlags, model.showsScreen)
        .forEach(value -> value.subscribe((was, now) -> cells.view().refresh()));
    return new MapView(
        document,
        cells,
        pixels,
        bar,
        palette.newPanel(bench),
        new TilesPanel(document, model, actions, MapView.SIDE_WIDTH));
  }

  private Node tilesetEditor(Workbench bench, TileActions actions) {
    Document document = bench.document();
    Region side =
        MapView.side(
            palette.newPanel(bench), new TilesPanel(document, model, actions, MapView.SIDE_WIDTH));
    return new BorderPane(
        canvases.newPane(bench, new SheetTarget(palette.paints(), document)),
        null,
        side,
        null,
        null);
  }
}
