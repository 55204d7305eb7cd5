package pixrom.edit.tiles;

import pixrom.edit.Mask;
import pixrom.edit.Point;
import pixrom.model.Grid;
import pixrom.model.Limits;
import pixrom.model.MapCell;
import pixrom.model.Rect;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

/**
 * Part of a map as plain pixels, for the drawing tools to work on. What they draw goes back into
 * the tiles, and so into every copy of them.
 *
 * @param area the cells that it covers
 */
public record MapPicture(TileMap map, Tileset tiles, Rect area, Grid pixels) {
  /** A stroke may repaint all of the picture, so this many pixels are drawn on at a time. */
  private static final int MOST_PIXELS = 1 << 21;

  /** The whole map, or as much as can be drawn on around a cell. */
  public static Rect areaAround(TileMap map, Tileset tiles, Point cell) {
    int mostCells = Math.max(1, MOST_PIXELS / (tiles.tileWidth() * tiles.tileHeight()));
    int widest = Math.min(map.columns(), Limits.MAX_SIDE / tiles.tileWidth());
    int highest = Math.min(map.rows(), Limits.MAX_SIDE / tiles.tileHeight());
    int rows = Math.min(highest, Math.max(mostCells / widest, (int) Math.sqrt(mostCells)));
    int columns = Math.min(widest, mostCells / rows);
    Point corner =
        new Point(cell.x() - columns / 2, cell.y() - rows / 2)
            .within(new Rect(0, 0, map.columns() - columns + 1, map.rows() - rows + 1));
    return new Rect(corner.x(), corner.y(), columns, rows);
  }

  public static MapPicture of(TileMap map, Tileset tiles, Rect area) {
    Grid blank = Grid.clear(area.width() * tiles.tileWidth(), area.height() * tiles.tileHeight());
    return new MapPicture(map, tiles, area, blank).repainted(map, tiles, (x, y) -> true);
  }

  /** The picture of a later or earlier version, made by repainting only the cells that differ. */
  public MapPicture updated(TileMap newMap, Tileset newTiles, Rect newArea) {
    if (!newArea.equals(area)
        || !newMap.cells().bounds().equals(map.cells().bounds())
        || !newTiles.boundsOf(0).equals(tiles.boundsOf(0))
        || !newTiles.tiles().equals(tiles.tiles())) {
      return of(newMap, newTiles, newArea);
    }
    Rect redrawn = newTiles.sheet().changedFrom(tiles.sheet());
    return repainted(
        newMap,
        newTiles,
        (x, y) -> {
          int cell = newMap.cells().get(x, y);
          return cell != map.cells().get(x, y)
              || (cell != Grid.CLEAR
                  && !newTiles.boundsOf(shown(newTiles, cell)).intersection(redrawn).isEmpty());
        });
  }

  private static int shown(Tileset tiles, int cell) {
    return tiles.shownAt(MapCell.tile(cell), 0);
  }

  private MapPicture repainted(TileMap newMap, Tileset newTiles, Mask.Membership stale) {
    int width = newTiles.tileWidth();
    int height = newTiles.tileHeight();
    Grid.Editor editor = pixels.edit();
    Mask.of(area, stale)
        .forEach(
            (column, row) -> {
              int cell = newMap.cells().get(column, row);
              Rect place =
                  new Rect((column - area.x()) * width, (row - area.y()) * height, width, height);
              editor.fill(
                  place, (x, y) -> newTiles.cellIndexAt(cell, x - place.x(), y - place.y(), 0));
            });
    return new MapPicture(newMap, newTiles, area, editor.snapshot());
  }

  /**
   * The map and tiles after drawing on this picture. An empty cell that is drawn on gets a new
   * tile.
   */
  public Tiling drawn(Grid after) {
    int width = tiles.tileWidth();
    int height = tiles.tileHeight();
    Mask changed =
        Mask.of(after.changedFrom(pixels), (x, y) -> after.get(x, y) != pixels.get(x, y));
    Grid.Editor cells = map.cells().edit();
    int[] count = {tiles.size()};
    changed.forEach(
        (x, y) -> {
          if (cells.get(area.x() + x / width, area.y() + y / height) == Grid.CLEAR) {
            Tileset.checkSize(width, height, count[0] + 1);
            cells.set(area.x() + x / width, area.y() + y / height, count[0]++);
          }
        });
    Tileset grown = count[0] == tiles.size() ? tiles : TileEdits.grown(tiles, count[0]);
    Grid.Editor sheet = grown.sheet().edit();
    changed.forEach(
        (x, y) -> {
          int cell = cells.get(area.x() + x / width, area.y() + y / height);
          Rect place = grown.boundsOf(shown(grown, cell));
          sheet.set(
              place.x() + MapCell.sourceX(cell, x % width, y % height, width),
              place.y() + MapCell.sourceY(cell, x % width, y % height, height),
              after.get(x, y));
        });
    return new Tiling(map.withCells(cells.snapshot()), grown.withSheet(sheet.snapshot()));
  }
}
