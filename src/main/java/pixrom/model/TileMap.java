package pixrom.model;

import java.util.List;
import java.util.Optional;

/**
 * A picture made of tiles.
 *
 * @param tileset the name of the project's tileset that it is drawn with
 * @param cells each a {@link MapCell}, or {@link Grid#CLEAR} for nothing. Whatever makes a map from
 *     a user's file calls {@link #checkAgainst}; edits keep the cells within the tileset.
 */
public record TileMap(String name, String tileset, Grid cells) implements Item {
  public TileMap {
    checkSize(cells.width(), cells.height());
  }

  /** Refuses a size that a map cannot have. */
  public static void checkSize(long columns, long rows) {
    Limits.checkRange("a map's width in cells", columns, 1, Limits.MAX_MAP_SIDE);
    Limits.checkRange("a map's height in cells", rows, 1, Limits.MAX_MAP_SIDE);
  }

  public static TileMap blank(String name, String tileset, int columns, int rows) {
    checkSize(columns, rows);
    return new TileMap(name, tileset, Grid.clear(columns, rows));
  }

  /** A map that shows a tileset's sheet. */
  public static TileMap chartOf(String name, Tileset tiles) {
    int columns = Math.min(Limits.MAX_MAP_SIDE, Math.min(tiles.columns(), tiles.size()));
    int rows = Math.min(Limits.MAX_MAP_SIDE, (tiles.size() + columns - 1) / columns);
    return new TileMap(
        name,
        tiles.name(),
        Grid.of(
            columns,
            rows,
            (x, y) -> y * columns + x < tiles.size() ? y * columns + x : Grid.CLEAR));
  }

  /** Refuses the first cell that a tileset cannot draw. */
  public void checkAgainst(Tileset tiles) {
    for (int y = 0; y < rows(); y++) {
      for (int x = 0; x < columns(); x++) {
        int cell = cells.get(x, y);
        if (cell != Grid.CLEAR && MapCell.tile(cell) >= tiles.size()) {
          throw pastTheSet(MapCell.tile(cell), tiles).at(place(x, y));
        } else if (!tiles.draws(cell)) {
          throw new InputException(
                  "a tile of %sx%s is rotated, and only square tiles can be"
                      .formatted(tiles.tileWidth(), tiles.tileHeight()),
                  "Mirror it instead, or draw the rotated tile as one of its own.")
              .at(place(x, y));
        }
      }
    }
  }

  /** The refusal of a tile's number that a tileset does not have. */
  public static InputException pastTheSet(long tile, Tileset tiles) {
    return new InputException(
        "there is no tile %s, since \"%s\" has tiles 0 to %s"
            .formatted(tile, tiles.name(), tiles.size() - 1),
        "Correct the number, or use the tileset and the tile size that the map was made with.");
  }

  /** A cell as messages name it. */
  public static String place(int column, int row) {
    return "column " + column + " of row " + row;
  }

  @Override
  public Kind kind() {
    return Kind.MAP;
  }

  @Override
  public List<Reference> uses() {
    return List.of(new Reference(Kind.TILESET, tileset));
  }

  @Override
  public Optional<Palette> colors() {
    return Optional.empty();
  }

  public int columns() {
    return cells.width();
  }

  public int rows() {
    return cells.height();
  }

  /** The pixels that the whole map covers. */
  public Rect bounds(Tileset tiles) {
    return new Rect(0, 0, columns() * tiles.tileWidth(), rows() * tiles.tileHeight());
  }

  /** The palette index of the map's pixel (x, y) in a video frame, or {@link Grid#CLEAR}. */
  public int indexAt(Tileset tiles, int x, int y, long videoFrame) {
    int width = tiles.tileWidth();
    int height = tiles.tileHeight();
    return tiles.cellIndexAt(cells.get(x / width, y / height), x % width, y % height, videoFrame);
  }

  @Override
  public TileMap withName(String newName) {
    return new TileMap(newName, tileset, cells);
  }

  public TileMap withTileset(String newTileset) {
    return new TileMap(name, newTileset, cells);
  }

  public TileMap withCells(Grid newCells) {
    return new TileMap(name, tileset, newCells);
  }
}
