package pixrom.ui.map;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import pixrom.edit.EditState;
import pixrom.edit.Point;
import pixrom.edit.tiles.MapPicture;
import pixrom.edit.tiles.TileEdits;
import pixrom.edit.tiles.Tiling;
import pixrom.model.Grid;
import pixrom.model.Rect;
import pixrom.model.TileMap;
import pixrom.model.Tileset;
import pixrom.ui.palette.Paints;
import pixrom.ui.shell.Document;

/** Lets the canvas draw pixels on a map, which changes the tiles under them. */
final class InPlaceTarget extends TilePixelTarget {
  /** A stroke asks in turn for the state that it began in, its last one and its new one. */
  private static final int REMEMBERED = 3;

  /** The most recently used first. */
  private final Deque<MapPicture> pictures = new ArrayDeque<>();

  InPlaceTarget(Paints paints, Document document) {
    super(paints, document);
  }

  @Override
  public boolean appliesTo(EditState state) {
    return state.item(TileMap.class).isPresent() && MapViewModel.drawsPixels(state);
  }

  private MapPicture picture(EditState state) {
    TileMap map = MapViewModel.map(state);
    Tileset tiles = TileEdits.tiles(state);
    Rect area = MapViewModel.drawnArea(state);
    MapPicture picture =
        pictures.stream()
            .filter(
                known -> known.map() == map && known.tiles() == tiles && known.area().equals(area))
            .findFirst()
            .orElseGet(
                () ->
                    nearest(tiles)
                        .map(known -> known.updated(map, tiles, area))
                        .orElseGet(() -> MapPicture.of(map, tiles, area)));
    pictures.removeIf(known -> known == picture);
    pictures.addFirst(picture);
    if (pictures.size() > REMEMBERED) {
      pictures.removeLast();
    }
    return picture;
  }

  private Optional<MapPicture> nearest(Tileset tiles) {
    return pictures.stream().filter(known -> known.tiles().size() == tiles.size()).findFirst();
  }

  @Override
  Grid pixels(EditState state) {
    return picture(state).pixels();
  }

  @Override
  int cellAt(EditState state, Point pixel) {
    MapPicture picture = picture(state);
    return picture
        .map()
        .cells()
        .get(
            picture.area().x() + pixel.x() / picture.tiles().tileWidth(),
            picture.area().y() + pixel.y() / picture.tiles().tileHeight());
  }

  @Override
  public boolean opensUnshrunk() {
    return true;
  }

  @Override
  public EditState store(EditState state, Grid cells) {
    Tiling drawn = picture(state).drawn(cells);
    return state.with(drawn.tiles()).with(drawn.map());
  }
}
