package pixrom.ui.map;

import java.util.Optional;
import javafx.geometry.Side;
import pixrom.edit.Clip;
import pixrom.edit.EditState;
import pixrom.edit.Gesture;
import pixrom.edit.Ink;
import pixrom.edit.Point;
import pixrom.edit.Press;
import pixrom.edit.Sheet;
import pixrom.edit.Tool;
import pixrom.edit.Transforms;
import pixrom.edit.Turn;
import pixrom.edit.glyph.BlockStamp;
import pixrom.edit.tiles.TileEdits;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Palette;
import pixrom.model.PlacedMap;
import pixrom.model.Project;
import pixrom.model.Rect;
import pixrom.model.Scene;
import pixrom.model.Thing;
import pixrom.model.TileMap;
import pixrom.model.Tileset;
import pixrom.ui.canvas.CanvasTarget;
import pixrom.ui.shell.Document;
import pixrom.ui.widget.Picture;
import pixrom.video.Modes;

/** Lets the canvas put tiles in a map's cells. The right button lifts a stamp from the map. */
final class CellTarget implements CanvasTarget {
  private final MapViewModel model;
  private final Document document;

  /** The cells that the latest gesture lifted, if it was a lift. */
  private Rect lifting = Rect.EMPTY;

  CellTarget(MapViewModel model, Document document) {
    this.model = model;
    this.document = document;
  }

  @Override
  public boolean appliesTo(EditState state) {
    return state.item(TileMap.class).isPresent() && !MapViewModel.drawsPixels(state);
  }

  @Override
  public Sheet sheet(EditState state) {
    return new Sheet(MapViewModel.map(state).cells(), state.focus().selection(), Grid.CLEAR);
  }

  @Override
  public boolean opensUnshrunk() {
    return true;
  }

  @Override
  public EditState store(EditState state, Grid cells) {
    return state.with(MapViewModel.map(state).withCells(cells));
  }

  @Override
  public Artwork artwork(EditState state) {
    TileMap map = MapViewModel.map(state);
    Tileset tiles = TileEdits.tiles(state);
    Picture picture = Picture.of(map, tiles);
    return new Artwork(
        model.showsFlags.get() ? FlagOverlay.over(picture, map, tiles) : picture,
        tiles.tileWidth(),
        tiles.tileHeight(),
        model.showsScreen.get() ? screenSize(state.project(), map) : Point.ORIGIN);
  }

  /** How many of the map's pixels its window in a scene shows, or else a 640×480 screen. */
  private static Point screenSize(Project project, TileMap map) {
    for (Scene scene : project.all(Scene.class)) {
      for (Thing thing : scene.things()) {
        if (thing instanceof PlacedMap placed && placed.shows(map.name())) {
          return new Point(placed.width() / placed.scale(), placed.height() / placed.scale());
        }
      }
    }
    return new Point(Modes.VGA.width(), Modes.VGA.height());
  }

  @Override
  public Rect changed(EditState before, EditState after) {
    Grid cells = sheet(after).cells();
    return TileEdits.tiles(before) == TileEdits.tiles(after)
        ? cells.changedFrom(sheet(before).cells())
        : cells.bounds();
  }

  private Grid stamp() {
    return model.stamp(TileEdits.tiles(document.state()));
  }

  @Override
  public int value(Side side) {
    return stamp().get(0, 0);
  }

  @Override
  public Gesture begin(Tool tool, Press press, Side side) {
    lifting = Rect.EMPTY;
    if (side == Side.SECONDARY && !tool.selects()) {
      return (pointer, constrained) -> lift(press, pointer);
    }
    Grid stamp = stamp();
    boolean single = stamp.width() * stamp.height() == 1;
    Ink ink =
        (x, y, old) -> {
          int cell =
              stamp.get(
                  Math.floorMod(x - press.from().x(), stamp.width()),
                  Math.floorMod(y - press.from().y(), stamp.height()));
          return cell == Grid.CLEAR && !single ? old : cell;
        };
    Press inked = new Press(press.sheet(), press.from(), ink, press.options(), press.combine());
    return tool == Tool.PENCIL && !single
        ? new BlockStamp(inked, stamp.width(), stamp.height())
        : tool.begin(inked);
  }

  private Sheet lift(Press press, Point pointer) {
    Grid cells = press.sheet().cells();
    lifting =
        Rect.spanning(press.from().x(), press.from().y(), pointer.x(), pointer.y())
            .intersection(cells.bounds());
    if (!lifting.isEmpty()) {
      model.lifted.set(Transforms.crop(cells, lifting));
    }
    return press.sheet();
  }

  @Override
  public Optional<Ghost> ghost(EditState state, Tool tool, Point cursor, boolean dragging) {
    if (dragging) {
      return Optional.of(new Ghost(lifting, Picture.NONE)).filter(ghost -> !lifting.isEmpty());
    }
    Tileset tiles = TileEdits.tiles(state);
    Grid stamp = model.stamp(tiles);
    return tool == Tool.PENCIL
        ? Optional.of(
            new Ghost(
                stamp.bounds().moved(cursor.x(), cursor.y()),
                Picture.of(new TileMap("", "", stamp), tiles)))
        : Optional.empty();
  }

  @Override
  public Grid turned(EditState state, Grid cells, Turn turn) {
    return turn.applyToTiles(cells, TileEdits.tiles(state));
  }

  @Override
  public void pick(EditState state, Point cell, Side side) {
    lifting = Rect.EMPTY;
    model.choose(sheet(state).cells().get(cell.x(), cell.y()));
  }

  @Override
  public String describe(EditState state, Point cell) {
    return MapViewModel.describe(
        TileEdits.tiles(state), sheet(state).cells().get(cell.x(), cell.y()));
  }

  @Override
  public Optional<Palette> palette(EditState state) {
    return Optional.empty();
  }

  @Override
  public Clip clip(EditState state, Grid cells) {
    return new Clip(cells, Optional.empty(), TileEdits.tilesOf(state));
  }

  @Override
  public Received receive(EditState state, Clip clip) {
    Tileset tiles = TileEdits.tiles(state);
    Tileset from =
        clip.tiles()
            .orElseThrow(
                () ->
                    new InputException(
                        "the clipboard holds no tiles",
                        "To paste pixels into tiles, choose Draw pixels first."));
    if (!from.name().equals(tiles.name())) {
      throw new InputException(
          "these cells are of the tileset \"" + from.name() + "\"",
          "Paste them into a map that is drawn with it.");
    }
    new TileMap("", "", clip.cells()).checkAgainst(tiles);
    return new Received(state, clip.cells());
  }
}
