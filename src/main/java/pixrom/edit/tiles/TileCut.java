package pixrom.edit.tiles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.MapCell;
import pixrom.model.Palette;
import pixrom.model.Sprite;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

/**
 * Cuts a picture into tiles, storing equal and mirrored ones once. A part with no colour becomes an
 * empty cell, and one that changes from frame to frame becomes an animated tile.
 */
public final class TileCut {
  static final List<Integer> MIRRORS =
      List.of(0, MapCell.FLIP_H, MapCell.FLIP_V, MapCell.FLIP_H | MapCell.FLIP_V);

  private final Raw art;
  private final int width;
  private final int height;

  /** Each tile's pixels, a character for each. */
  private final List<String> pixels = new ArrayList<>();

  private final List<Tileset.Tile> tiles = new ArrayList<>();
  private final Map<String, Integer> tileWithPixels = new HashMap<>();

  /** The cell for the pixels of all frames of a part. */
  private final Map<String, Integer> cellFor = new HashMap<>();

  /**
   * A picture to cut, which may be larger than a sprite.
   *
   * @param frames each frame's palette indices or {@link Grid#CLEAR}, row by row
   */
  public record Raw(
      String name,
      Palette palette,
      int width,
      int height,
      List<char[]> frames,
      List<Integer> durations) {
    /** What a sprite's visible layers show. */
    public static Raw of(Sprite sprite) {
      int width = sprite.width();
      List<char[]> frames = new ArrayList<>();
      char[] row = new char[width];
      for (int frame = 0; frame < sprite.frameCount(); frame++) {
        Grid flat = sprite.flatten(frame);
        char[] whole = new char[width * sprite.height()];
        for (int y = 0; y < sprite.height(); y++) {
          flat.readRow(y, row);
          System.arraycopy(row, 0, whole, y * width, width);
        }
        frames.add(whole);
      }
      return new Raw(
          sprite.name(), sprite.palette(), width, sprite.height(), frames, sprite.durations());
    }
  }

  private TileCut(Raw art, int width, int height) {
    this.art = art;
    this.width = width;
    this.height = height;
  }

  /** Cuts a picture into tiles of a size, refusing one that does not divide it. */
  public static Tiling of(Raw art, int width, int height) {
    Tileset.checkSize(width, height, 1);
    if (art.width() % width != 0 || art.height() % height != 0) {
      throw notDivided(art, width, height);
    }
    TileMap.checkSize(art.width() / width, art.height() / height);
    return within(art, width, height, Integer.MAX_VALUE)
        .orElseThrow(
            () ->
                new InputException(
                    "the picture has more than %s different tiles of %sx%s, which is all that a tileset holds"
                        .formatted(Tileset.mostTiles(width, height), width, height),
                    "Use larger tiles, or keep it as a sprite."));
  }

  private static InputException notDivided(Raw art, int width, int height) {
    String better =
        TileSizes.cheapest(art)
            .map(
                best ->
                    "Use tiles of %sx%s, which cost least, or make"
                        .formatted(best.tiles().tileWidth(), best.tiles().tileHeight()))
            .orElse("Make");
    return new InputException(
        "tiles of %sx%s do not divide a picture of %sx%s: %s columns are left over on the right, and %s rows at the bottom"
            .formatted(
                width,
                height,
                art.width(),
                art.height(),
                art.width() % width,
                art.height() % height),
        "%s the picture %sx%s."
            .formatted(better, roundedUp(art.width(), width), roundedUp(art.height(), height)));
  }

  private static int roundedUp(int length, int step) {
    return (length + step - 1) / step * step;
  }

  /** The cut for a size that divides the picture, unless it has more tiles than are allowed. */
  static Optional<Tiling> within(Raw art, int width, int height, int mostTiles) {
    return new TileCut(art, width, height)
        .cut(Math.min(mostTiles, Tileset.mostTiles(width, height)));
  }

  private Optional<Tiling> cut(int mostTiles) {
    String nothing = String.valueOf((char) Grid.CLEAR).repeat(width * height);
    cellFor.put(nothing.repeat(art.frames().size()), Grid.CLEAR);
    Grid.Editor cells = Grid.clear(art.width() / width, art.height() / height).edit();
    for (int row = 0; row < art.height() / height; row++) {
      for (int column = 0; column < art.width() / width; column++) {
        cells.set(column, row, cellAt(column, row));
        if (tiles.size() > mostTiles) {
          return Optional.empty();
        }
      }
    }
    if (tiles.isEmpty()) {
      add(nothing);
    }
    Tileset set =
        Tileset.of(
                art.name() + " tiles",
                art.palette(),
                width,
                height,
                tiles.size(),
                (tile, x, y) -> pixels.get(tile).charAt(y * width + x))
            .withFlags(List.of(), tiles);
    return Optional.of(new Tiling(new TileMap(art.name(), set.name(), cells.snapshot()), set));
  }

  private int cellAt(int column, int row) {
    StringBuilder text = new StringBuilder(art.frames().size() * width * height);
    for (char[] frame : art.frames()) {
      for (int y = row * height; y < (row + 1) * height; y++) {
        text.append(frame, y * art.width() + column * width, width);
      }
    }
    String part = text.toString();
    if (!cellFor.containsKey(part)) {
      int tile = tileFor(part);
      MIRRORS.forEach(
          flips -> cellFor.putIfAbsent(mirrored(part, width, height, flips), tile | flips));
    }
    return cellFor.getOrDefault(part, Grid.CLEAR);
  }

  private int tileFor(String part) {
    int area = width * height;
    String first = part.substring(0, area);
    int tile = add(first);
    if (!part.equals(first.repeat(art.frames().size()))) {
      List<Tileset.Step> steps = new ArrayList<>();
      for (int frame = 0; frame < art.frames().size(); frame++) {
        String shown = part.substring(frame * area, (frame + 1) * area);
        Integer known = tileWithPixels.get(shown);
        steps.add(new Tileset.Step(known == null ? add(shown) : known, art.durations().get(frame)));
      }
      tiles.set(tile, Tileset.Tile.PLAIN.withAnimation(steps));
    }
    return tile;
  }

  private int add(String picture) {
    tileWithPixels.putIfAbsent(picture, tiles.size());
    pixels.add(picture);
    tiles.add(Tileset.Tile.PLAIN);
    return tiles.size() - 1;
  }

  /** The pixels of one or more tiles, each mirrored. */
  static String mirrored(String part, int width, int height, int flips) {
    char[] turned = new char[part.length()];
    for (int start = 0; start < turned.length; start += width * height) {
      for (int y = 0; y < height; y++) {
        int from = start + MapCell.sourceY(flips, 0, y, height) * width;
        for (int x = 0; x < width; x++) {
          turned[start + y * width + x] = part.charAt(from + MapCell.sourceX(flips, x, 0, width));
        }
      }
    }
    return new String(turned);
  }

  /**
   * Every cell of every frame of a sheet as a tile, in reading order, so that tiles keep their
   * numbers.
   */
  public static Tileset sheet(Raw art, int width, int height) {
    if (art.width() % width != 0 || art.height() % height != 0) {
      throw notDivided(art, width, height);
    }
    int columns = art.width() / width;
    int each = columns * (art.height() / height);
    Tileset.checkSize(width, height, (long) each * art.frames().size());
    Tileset tiles =
        Tileset.of(
            art.name(),
            art.palette(),
            width,
            height,
            each * art.frames().size(),
            (tile, x, y) ->
                art.frames()
                    .get(tile / each)[
                    (tile % each / columns * height + y) * art.width()
                        + tile % columns * width
                        + x]);
    return columns == 1 ? tiles : tiles.withTiles(tiles.tiles(), columns, tiles::indexAt);
  }
}
