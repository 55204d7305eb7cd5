package pixrom.edit.tiles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import pixrom.edit.EditState;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Lists;
import pixrom.model.MapCell;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

/**
 * Changes to the tileset in use: the selected one, or the selected map's. When tiles change places,
 * every map and animation is renumbered, so that no picture changes.
 */
public final class TileEdits {
  private TileEdits() {}

  /** The tileset in use, if there is one. */
  public static Optional<Tileset> tilesOf(EditState state) {
    return state
        .painting()
        .flatMap(painting -> state.project().find(Tileset.class, painting.name()));
  }

  public static Tileset tiles(EditState state) {
    return tilesOf(state).orElseThrow();
  }

  private static List<TileMap> maps(EditState state) {
    String name = tiles(state).name();
    return state.project().all(TileMap.class).stream()
        .filter(map -> map.tileset().equals(name))
        .toList();
  }

  /** A tileset with blank tiles added, until it has {@code count}. */
  public static Tileset grown(Tileset tiles, int count) {
    List<Tileset.Tile> all = new ArrayList<>(tiles.tiles());
    all.addAll(Collections.nCopies(count - tiles.size(), Tileset.Tile.PLAIN));
    return tiles.withTiles(
        all,
        tiles.columns(),
        (tile, x, y) -> tile < tiles.size() ? tiles.indexAt(tile, x, y) : Grid.CLEAR);
  }

  /** Adds a blank tile at the end. */
  public static EditState add(EditState state) {
    return state.with(grown(tiles(state), tiles(state).size() + 1));
  }

  /** Adds, at the end, a still copy of a tile with its flags. */
  public static EditState duplicate(EditState state, int original) {
    Tileset tiles = tiles(state);
    return state.with(
        tiles.withTiles(
            Lists.appended(
                tiles.tiles(), Tileset.Tile.PLAIN.withFlags(tiles.tiles().get(original).flags())),
            tiles.columns(),
            (tile, x, y) -> tiles.indexAt(tile < tiles.size() ? tile : original, x, y)));
  }

  /** Lays the sheet out in rows of so many tiles. They keep their numbers. */
  public static EditState arrange(EditState state, int columns) {
    Tileset tiles = tiles(state);
    return state.with(tiles.withTiles(tiles.tiles(), columns, tiles::indexAt));
  }

  public static EditState move(EditState state, int from, int to) {
    return keep(state, Lists.moved(numbers(state).boxed().toList(), from, to), tile -> Grid.CLEAR);
  }

  /** The tiles that some map shows: in a cell, or as a frame of a cell's animation. */
  public static BitSet used(EditState state) {
    BitSet used = new BitSet();
    for (TileMap map : maps(state)) {
      map.cells().values().stream()
          .filter(cell -> cell != Grid.CLEAR)
          .map(MapCell::tile)
          .forEach(used::set);
    }
    used.or(framesOf(tiles(state), used.stream()));
    return used;
  }

  private static BitSet framesOf(Tileset tiles, IntStream animated) {
    BitSet frames = new BitSet();
    animated.forEach(
        tile -> tiles.tiles().get(tile).animation().forEach(step -> frames.set(step.tile())));
    return frames;
  }

  /** Removes tiles. Cells that held one become empty, and animations lose it as a frame. */
  public static EditState remove(EditState state, BitSet gone) {
    List<Integer> rest = numbers(state).filter(tile -> !gone.get(tile)).boxed().toList();
    if (rest.isEmpty()) {
      throw new InputException("a tileset needs at least one tile", "Delete the tileset instead.");
    }
    return keep(state, rest, tile -> Grid.CLEAR);
  }

  /** Removes the tiles that no map shows. */
  public static EditState removeUnused(EditState state) {
    BitSet unused = used(state);
    unused.flip(0, tiles(state).size());
    return remove(state, unused);
  }

  /**
   * Removes each tile that equals or mirrors an earlier one with the same flags, and puts that one
   * in its cells. A tile with a name, or a part in an animation, stays.
   */
  public static EditState mergeEqual(EditState state) {
    Tileset tiles = tiles(state);
    BitSet frames = framesOf(tiles, numbers(state));
    Map<String, Integer> cellFor = new HashMap<>();
    int[] twins = new int[tiles.size()];
    List<Integer> kept = new ArrayList<>();
    for (int number = 0; number < tiles.size(); number++) {
      Tileset.Tile tile = tiles.tiles().get(number);
      String pixels = pixelsOf(tiles, number);
      boolean still = tile.animation().isEmpty();
      twins[number] = cellFor.getOrDefault(tile.flags() + " " + pixels, Grid.CLEAR);
      if (twins[number] == Grid.CLEAR || !still || frames.get(number) || !tile.name().isEmpty()) {
        kept.add(number);
        for (int flips : still ? TileCut.MIRRORS : List.<Integer>of()) {
          String look = TileCut.mirrored(pixels, tiles.tileWidth(), tiles.tileHeight(), flips);
          cellFor.putIfAbsent(tile.flags() + " " + look, number | flips);
        }
      }
    }
    return keep(state, kept, tile -> twins[tile]);
  }

  private static String pixelsOf(Tileset tiles, int tile) {
    char[] pixels = new char[tiles.tileWidth() * tiles.tileHeight()];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = (char) tiles.indexAt(tile, i % tiles.tileWidth(), i / tiles.tileWidth());
    }
    return new String(pixels);
  }

  private static IntStream numbers(EditState state) {
    return IntStream.range(0, tiles(state).size());
  }

  /**
   * Keeps these tiles, in this order.
   *
   * @param standIn the cell that takes the place of any other tile, in the old numbers
   */
  private static EditState keep(EditState state, List<Integer> order, IntUnaryOperator standIn) {
    Tileset tiles = tiles(state);
    int[] place = new int[tiles.size()];
    Arrays.fill(place, -1);
    for (int i = 0; i < order.size(); i++) {
      place[order.get(i)] = i;
    }
    List<Tileset.Tile> kept =
        order.stream().map(tile -> renumbered(tiles.tiles().get(tile), place)).toList();
    EditState result =
        state.with(
            tiles.withTiles(
                kept, tiles.columns(), (tile, x, y) -> tiles.indexAt(order.get(tile), x, y)));
    for (TileMap map : maps(state)) {
      result =
          result.with(map.withCells(map.cells().map(cell -> renumbered(cell, place, standIn))));
    }
    return result;
  }

  private static Tileset.Tile renumbered(Tileset.Tile tile, int[] place) {
    return tile.withAnimation(
        tile.animation().stream()
            .filter(step -> place[step.tile()] >= 0)
            .map(step -> new Tileset.Step(place[step.tile()], step.duration()))
            .toList());
  }

  private static int renumbered(int old, int[] place, IntUnaryOperator standIn) {
    int cell =
        old == Grid.CLEAR || place[MapCell.tile(old)] >= 0
            ? old
            : MapCell.flipped(standIn.applyAsInt(MapCell.tile(old)), MapCell.flips(old));
    return cell == Grid.CLEAR ? cell : place[MapCell.tile(cell)] | MapCell.flips(cell);
  }

  /** Changes what is known of some tiles. */
  public static EditState change(
      EditState state, BitSet chosen, UnaryOperator<Tileset.Tile> change) {
    Tileset tiles = tiles(state);
    List<Tileset.Tile> all = new ArrayList<>(tiles.tiles());
    chosen.stream().forEach(tile -> all.set(tile, change.apply(all.get(tile))));
    return state.with(tiles.withFlags(tiles.flags(), all));
  }

  public static EditState setFlag(EditState state, BitSet chosen, int flag, boolean on) {
    return change(
        state,
        chosen,
        tile -> tile.withFlags(on ? tile.flags() | 1 << flag : tile.flags() & ~(1 << flag)));
  }

  /** Gives the flags other names, and adds any that are named after the last. */
  public static EditState nameFlags(EditState state, List<String> names) {
    return state.with(tiles(state).withFlags(names, tiles(state).tiles()));
  }

  public static EditState removeFlag(EditState state, int flag) {
    Tileset tiles = tiles(state);
    int below = (1 << flag) - 1;
    return state.with(
        tiles.withFlags(
            Lists.removed(tiles.flags(), flag),
            tiles.tiles().stream()
                .map(tile -> tile.withFlags((tile.flags() & below) | (tile.flags() >> 1 & ~below)))
                .toList()));
  }
}
