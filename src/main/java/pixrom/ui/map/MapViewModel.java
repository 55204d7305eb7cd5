package pixrom.ui.map;

import java.util.BitSet;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import pixrom.edit.EditState;
import pixrom.edit.Focus;
import pixrom.edit.Point;
import pixrom.edit.Selection;
import pixrom.edit.tiles.MapPicture;
import pixrom.edit.tiles.TileEdits;
import pixrom.model.Grid;
import pixrom.model.Limits;
import pixrom.model.MapCell;
import pixrom.model.Rect;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

/**
 * What the map and tileset editors keep besides the project: the stamp, and what is overlaid.
 *
 * <p>Whether a map's pixels or its cells are being edited is kept in the {@link Focus}, so that
 * undo brings it back with the selection, whose units depend on it. Its layer says which, and its
 * frame is the cell around which pixels are drawn.
 */
final class MapViewModel {
  private static final int PIXEL_LAYER = 1;

  final BooleanProperty showsFlags = new SimpleBooleanProperty();
  final BooleanProperty showsScreen = new SimpleBooleanProperty(true);

  /** Cells of a map. They may be out of date, so {@link #stamp} is what tools use. */
  final ObjectProperty<Grid> lifted = new SimpleObjectProperty<>(Grid.filled(1, 1, 0));

  static boolean drawsPixels(EditState state) {
    return state.focus().layer() == PIXEL_LAYER;
  }

  static TileMap map(EditState state) {
    return state.project().get(TileMap.class, state.focus().item());
  }

  static Focus placingTiles(Focus focus) {
    return new Focus(focus.item(), 0, 0, Selection.NONE);
  }

  static Focus drawingPixels(Focus focus, Point around) {
    return new Focus(
        focus.item(), PIXEL_LAYER, around.y() * Limits.MAX_MAP_SIDE + around.x(), Selection.NONE);
  }

  /** The cells whose pixels are being drawn. */
  static Rect drawnArea(EditState state) {
    int cell = state.focus().frame();
    return MapPicture.areaAround(
        map(state),
        TileEdits.tiles(state),
        new Point(cell % Limits.MAX_MAP_SIDE, cell / Limits.MAX_MAP_SIDE));
  }

  /** What the tools put down. It is the first tile if the tileset cannot draw what was lifted. */
  Grid stamp(Tileset tiles) {
    Grid cells = lifted.get();
    for (int y = 0; y < cells.height(); y++) {
      for (int x = 0; x < cells.width(); x++) {
        if (!tiles.draws(cells.get(x, y))) {
          return Grid.filled(1, 1, 0);
        }
      }
    }
    return cells;
  }

  /** The tiles of the stamp, which are those that commands apply to. */
  BitSet chosen(Tileset tiles) {
    BitSet chosen = new BitSet();
    stamp(tiles).values().stream()
        .filter(cell -> cell != Grid.CLEAR)
        .map(MapCell::tile)
        .forEach(chosen::set);
    return chosen;
  }

  void choose(int cell) {
    lifted.set(Grid.filled(1, 1, cell));
  }

  /** A cell as the status bar names it. */
  static String describe(Tileset tiles, int cell) {
    if (cell == Grid.CLEAR) {
      return "Empty";
    }
    Tileset.Tile tile = tiles.tiles().get(MapCell.tile(cell));
    StringJoiner words = new StringJoiner(", ");
    words.add(("Tile " + MapCell.tile(cell) + " " + tile.name()).strip());
    if (MapCell.flips(cell) != 0) {
      words.add((cell & MapCell.FLIP_D) == 0 ? "mirrored" : "rotated");
    }
    if (!tile.animation().isEmpty()) {
      words.add("animated");
    }
    IntStream.range(0, tiles.flags().size())
        .filter(tile::has)
        .mapToObj(tiles.flags()::get)
        .forEach(words::add);
    return words.toString();
  }
}
