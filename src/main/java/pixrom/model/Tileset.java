package pixrom.model;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The pictures that a {@link TileMap} is made of, numbered from 0.
 *
 * @param sheet the tiles in rows, as palette indices or {@link Grid#CLEAR}. It has just enough rows
 *     of tiles, and is clear after the last tile.
 * @param flags the name of each bit of {@link Tile#flags}, the lowest first
 */
public record Tileset(
    String name,
    Palette palette,
    int tileWidth,
    int tileHeight,
    Grid sheet,
    List<Tile> tiles,
    List<String> flags)
    implements Painting {
  /** How many tiles a row of a new sheet has, unless there are many. */
  private static final int USUAL_COLUMNS = 6;

  public Tileset {
    tiles = List.copyOf(tiles);
    flags = List.copyOf(flags);
    checkSize(tileWidth, tileHeight, tiles.size());
    checkFlags(flags);
    int columns = sheet.width() / tileWidth;
    if (sheet.width() % tileWidth != 0
        || sheet.height() != rowsFor(tiles.size(), columns) * tileHeight) {
      throw new IllegalArgumentException("a sheet must just hold its tiles");
    }
    for (Tile tile : tiles) {
      Limits.checkRange("a tile's flags", tile.flags(), 0, (1 << flags.size()) - 1);
      for (Step step : tile.animation()) {
        Limits.checkRange("a tile of an animation", step.tile(), 0, tiles.size() - 1);
      }
    }
  }

  /**
   * What is known of a tile besides its pixels.
   *
   * @param name for generated code; may be empty
   * @param flags a bit for each of the tileset's flags
   * @param animation the tiles that a cell with this tile shows in turn; none if it is still
   */
  public record Tile(String name, int flags, List<Step> animation) {
    public static final Tile PLAIN = new Tile("", 0, List.of());

    public Tile {
      Limits.checkRange("the number of a tile's frames", animation.size(), 0, Limits.MAX_FRAMES);
      animation = List.copyOf(animation);
    }

    public boolean has(int flag) {
      return (flags >> flag & 1) != 0;
    }

    public Tile withName(String newName) {
      return new Tile(newName, flags, animation);
    }

    public Tile withFlags(int newFlags) {
      return new Tile(name, newFlags, animation);
    }

    public Tile withAnimation(List<Step> steps) {
      return new Tile(name, flags, steps);
    }
  }

  /** One frame of an animation: the pixels of a tile, for so many video frames. */
  public record Step(int tile, int duration) {
    public Step {
      Limits.checkRange("a frame's duration", duration, 1, Limits.MAX_DURATION);
    }
  }

  /** Gives the palette index of pixel (x, y) of a tile. */
  public interface Pixels {
    int at(int tile, int x, int y);
  }

  /** Refuses a tile size, or a number of such tiles, that a tileset cannot have. */
  public static void checkSize(int tileWidth, int tileHeight, long count) {
    Limits.checkRange("a tile's width", tileWidth, 1, Limits.MAX_SIDE);
    Limits.checkRange("a tile's height", tileHeight, 1, Limits.MAX_SIDE);
    Limits.checkRange("the number of tiles", count, 1, mostTiles(tileWidth, tileHeight));
  }

  /** How many tiles of a size one tileset holds. */
  public static int mostTiles(int tileWidth, int tileHeight) {
    return Math.min(
        Limits.MAX_TILES, (Limits.MAX_SIDE / tileWidth) * (Limits.MAX_SIDE / tileHeight));
  }

  private static void checkFlags(List<String> flags) {
    Limits.checkRange("the number of flags", flags.size(), 0, Limits.MAX_FLAGS);
    if (flags.contains("") || Set.copyOf(flags).size() < flags.size()) {
      throw new InputException("each flag needs a name of its own", "Give one another name.");
    }
  }

  private static int rowsFor(int count, int columns) {
    return (count + columns - 1) / columns;
  }

  /** A tileset of plain tiles, in a sheet that is about square. */
  public static Tileset of(
      String name, Palette palette, int tileWidth, int tileHeight, int count, Pixels pixels) {
    checkSize(tileWidth, tileHeight, count);
    int columns = Math.max(USUAL_COLUMNS, (int) Math.ceil(Math.sqrt(count)));
    Grid sheet = sheet(tileWidth, tileHeight, count, columns, pixels);
    return new Tileset(
        name,
        palette,
        tileWidth,
        tileHeight,
        sheet,
        Collections.nCopies(count, Tile.PLAIN),
        List.of());
  }

  /** Tiles of a different plain colour each, for a map whose real tiles are not at hand. */
  public static Tileset standIn(String name, int count) {
    // An odd step visits every 12-bit colour, and this one sets neighbours far apart.
    List<Rgb444> colors =
        IntStream.range(0, Math.min(count, 256))
            .mapToObj(n -> new Rgb444(n * 0x5B7 & 0xFFF))
            .toList();
    return of(name, Palette.ofColors(colors), 8, 8, count, (tile, x, y) -> tile % colors.size());
  }

  private static Grid sheet(int width, int height, int count, int wantedColumns, Pixels pixels) {
    int fewest = rowsFor(count, Limits.MAX_SIDE / height);
    int columns = Math.min(Limits.MAX_SIDE / width, Math.max(fewest, wantedColumns));
    return Grid.of(
        columns * width,
        rowsFor(count, columns) * height,
        (x, y) -> {
          int tile = y / height * columns + x / width;
          return tile < count ? pixels.at(tile, x % width, y % height) : Grid.CLEAR;
        });
  }

  @Override
  public Kind kind() {
    return Kind.TILESET;
  }

  @Override
  public List<Reference> uses() {
    return palette.isShared() ? List.of(new Reference(Kind.PALETTE, palette.name())) : List.of();
  }

  @Override
  public Optional<Palette> colors() {
    return Optional.of(palette);
  }

  /** How many tiles there are. */
  public int size() {
    return tiles.size();
  }

  /** How many tiles a row of the sheet has room for. */
  public int columns() {
    return sheet.width() / tileWidth;
  }

  /** Whether the tiles can be rotated, and not only mirrored. */
  public boolean isSquare() {
    return tileWidth == tileHeight;
  }

  public boolean isAnimated() {
    return tiles.stream().anyMatch(tile -> !tile.animation().isEmpty());
  }

  /** Whether a {@link MapCell} is empty, or one of these tiles in a way that it can be laid. */
  public boolean draws(int cell) {
    return cell == Grid.CLEAR
        || (MapCell.tile(cell) < size() && (isSquare() || (cell & MapCell.FLIP_D) == 0));
  }

  /** A tile's own name, or else one made of its number. */
  public String nameOf(int tile) {
    return tiles.get(tile).name().isEmpty() ? "tile " + tile : tiles.get(tile).name();
  }

  /** Where a tile is on the sheet. */
  public Rect boundsOf(int tile) {
    return new Rect(
        tile % columns() * tileWidth, tile / columns() * tileHeight, tileWidth, tileHeight);
  }

  /** The palette index of a tile's own pixel, or {@link Grid#CLEAR}. */
  public int indexAt(int tile, int x, int y) {
    int columns = columns();
    return sheet.get(tile % columns * tileWidth + x, tile / columns * tileHeight + y);
  }

  /** The tile whose pixels stand for a tile in a video frame, counted from 0. */
  public int shownAt(int tile, long videoFrame) {
    List<Step> steps = tiles.get(tile).animation();
    if (steps.isEmpty()) {
      return tile;
    }
    long period = 0;
    for (Step step : steps) {
      period += step.duration();
    }
    long left = videoFrame % period;
    int at = 0;
    while (left >= steps.get(at).duration()) {
      left -= steps.get(at++).duration();
    }
    return steps.get(at).tile();
  }

  /** The palette index that (x, y) of a {@link MapCell} shows in a video frame. */
  public int cellIndexAt(int cell, int x, int y, long videoFrame) {
    if (cell == Grid.CLEAR) {
      return Grid.CLEAR;
    }
    return indexAt(
        shownAt(MapCell.tile(cell), videoFrame),
        MapCell.sourceX(cell, x, y, tileWidth),
        MapCell.sourceY(cell, x, y, tileHeight));
  }

  /** The sheet as a picture. */
  public Sprite sheetSprite() {
    return Sprite.of(name, palette, sheet);
  }

  /**
   * A picture with the tiles' colours and their transparent pixels, for choosing how to code them.
   * It is the sheet, with the room after the last tile filled in by a colour that is in use.
   */
  public Sprite asSprite() {
    Rect last = boundsOf(size() - 1);
    Rect spare = new Rect(last.right(), last.y(), sheet.width() - last.right(), tileHeight);
    int used = sheet.values().nextSetBit(0);
    return Sprite.of(name, palette, sheet.edit().fill(spare, (x, y) -> used).snapshot());
  }

  @Override
  public Tileset withName(String newName) {
    return new Tileset(newName, palette, tileWidth, tileHeight, sheet, tiles, flags);
  }

  @Override
  public Tileset withPalette(Palette newPalette) {
    return new Tileset(name, newPalette, tileWidth, tileHeight, sheet, tiles, flags);
  }

  /** This tileset with other pixels, on a sheet of the same size. */
  public Tileset withSheet(Grid newSheet) {
    return new Tileset(name, palette, tileWidth, tileHeight, newSheet, tiles, flags);
  }

  @Override
  public Stream<Grid> cels() {
    return Stream.of(sheet);
  }

  @Override
  public Tileset mapCels(UnaryOperator<Grid> change) {
    return withSheet(change.apply(sheet));
  }

  public Tileset withTile(int tile, Tile changed) {
    return withFlags(flags, Lists.replaced(tiles, tile, changed));
  }

  /** This tileset with other flags, and as many tiles as before. */
  public Tileset withFlags(List<String> newFlags, List<Tile> newTiles) {
    return new Tileset(name, palette, tileWidth, tileHeight, sheet, newTiles, newFlags);
  }

  /** This tileset with other tiles, in rows of as near to {@code columns} as a sheet allows. */
  public Tileset withTiles(List<Tile> newTiles, int columns, Pixels pixels) {
    checkSize(tileWidth, tileHeight, newTiles.size());
    Grid newSheet = sheet(tileWidth, tileHeight, newTiles.size(), columns, pixels);
    return new Tileset(name, palette, tileWidth, tileHeight, newSheet, newTiles, flags);
  }
}
