package pixrom.testing;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import pixrom.memory.CellCoding;
import pixrom.model.Grid;
import pixrom.model.MapCell;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.Rect;
import pixrom.model.Rgb444;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

/** Tilesets and maps for tests. */
public final class TileArt {
  private TileArt() {}

  /** Three tiles of 2x2 in red, green and blue: with a name and flags, animated, and part clear. */
  public static Tileset tiles() {
    int[][] pixels = {{0, 1, 2, 0}, {1, 1, 1, 1}, {2, Grid.CLEAR, 2, 2}};
    Palette palette =
        Palette.ofColors(List.of(new Rgb444(0xF00), new Rgb444(0x0F0), new Rgb444(0x00F)));
    return Tileset.of("tiles", palette, 2, 2, 3, (tile, x, y) -> pixels[tile][2 * y + x])
        .withFlags(
            List.of("solid", "hurts"),
            List.of(
                new Tileset.Tile("brick", 1, List.of()),
                new Tileset.Tile("", 3, List.of(new Tileset.Step(1, 2), new Tileset.Step(2, 3))),
                Tileset.Tile.PLAIN));
  }

  /** A map of 3x2 of {@link #tiles}, with an empty cell, a mirrored one and a rotated one. */
  public static TileMap level() {
    int[] cells = {0, MapCell.FLIP_H, Grid.CLEAR, 1, 2, MapCell.FLIP_D | MapCell.FLIP_H};
    return new TileMap("level", "tiles", Grid.of(3, 2, (x, y) -> cells[3 * y + x]));
  }

  /** Random tiles of a size, a fifth of whose pixels are clear. */
  public static Tileset random(Random random, int width, int height, int count) {
    Palette palette =
        Palette.ofColors(random.ints(0, 4096).distinct().limit(7).mapToObj(Rgb444::new).toList());
    return Tileset.of(
        "tiles",
        palette,
        width,
        height,
        count,
        (tile, x, y) -> random.nextInt(5) == 0 ? Grid.CLEAR : random.nextInt(7));
  }

  /** A random map, with some of the flips that its tiles allow and perhaps empty cells. */
  public static TileMap random(Random random, Tileset tiles, int columns, int rows) {
    int flips = random.nextInt() & CellCoding.full(tiles).flips();
    boolean holes = random.nextBoolean();
    return new TileMap(
        "level",
        tiles.name(),
        Grid.of(
            columns,
            rows,
            (x, y) ->
                holes && random.nextInt(5) == 0
                    ? Grid.CLEAR
                    : random.nextInt(tiles.size()) | (random.nextInt() & flips)));
  }

  /** A map's picture in a video frame, as ARGB row by row. */
  public static int[] picture(Project project, String name, long videoFrame) {
    TileMap map = project.get(TileMap.class, name);
    Tileset tiles = project.get(Tileset.class, map.tileset());
    Rect whole = map.bounds(tiles);
    int[] colors = tiles.palette().argb();
    return IntStream.range(0, whole.width() * whole.height())
        .map(at -> map.indexAt(tiles, at % whole.width(), at / whole.width(), videoFrame))
        .map(index -> index == Grid.CLEAR ? 0 : colors[index])
        .toArray();
  }
}
