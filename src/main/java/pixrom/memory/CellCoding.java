package pixrom.memory;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import pixrom.model.Grid;
import pixrom.model.Limits;
import pixrom.model.MapCell;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

/**
 * What the bits of one cell of a map mean. The tile's number is lowest, and above it is a bit for
 * each flip that is kept, in the order of {@link #ORDER}.
 *
 * @param hasEmpty whether a tile number of all ones stands for an empty cell
 * @param flips which of {@link MapCell#FLIPS} have a bit
 */
public record CellCoding(int tileBits, boolean hasEmpty, int flips) {
  /** The flips from the lowest bit up. */
  public static final List<Integer> ORDER = List.of(MapCell.FLIP_H, MapCell.FLIP_V, MapCell.FLIP_D);

  public CellCoding {
    Limits.checkRange(
        "a tile number's width in bits", tileBits, 1, MemoryImage.bitsFor(Limits.MAX_TILES));
  }

  /** The fewest bits that hold every cell of a map. */
  public static CellCoding of(TileMap map) {
    BitSet cells = map.cells().values();
    boolean hasEmpty = cells.get(Grid.CLEAR);
    cells.clear(Grid.CLEAR);
    int numbers = cells.stream().map(MapCell::tile).max().orElse(0) + 1;
    int flips = cells.stream().reduce(0, (all, cell) -> all | MapCell.flips(cell));
    return new CellCoding(MemoryImage.bitsFor(numbers + (hasEmpty ? 1 : 0)), hasEmpty, flips);
  }

  /** Bits for every cell that a tileset can draw, for a map that is written to. */
  public static CellCoding full(Tileset tiles) {
    return new CellCoding(
        MemoryImage.bitsFor(tiles.size() + 1),
        true,
        tiles.isSquare() ? MapCell.FLIPS : MapCell.FLIP_H | MapCell.FLIP_V);
  }

  /** Bits a cell. */
  public int bits() {
    return tileBits + Integer.bitCount(flips);
  }

  /** The word of an empty cell, if there are any. */
  public int empty() {
    return (1 << tileBits) - 1;
  }

  /** The bit of a word that holds one of {@link #ORDER}, if one does. */
  public OptionalInt bitOf(int flip) {
    return (flips & flip) == 0
        ? OptionalInt.empty()
        : OptionalInt.of(tileBits + Integer.bitCount(flips & (flip - 1)));
  }

  /** The word for a {@link MapCell}. */
  public int encode(int cell) {
    if (cell == Grid.CLEAR) {
      return empty();
    }
    int word = MapCell.tile(cell);
    for (int flip : ORDER) {
      word |= (cell & flip) == 0 ? 0 : 1 << bitOf(flip).orElseThrow();
    }
    return word;
  }

  /** The {@link MapCell} that a word stands for. */
  public int decode(int word) {
    int cell = word & empty();
    if (hasEmpty && cell == empty()) {
      return Grid.CLEAR;
    }
    Limits.checkRange("a tile's number", cell, 0, Limits.MAX_TILES - 1);
    for (int flip : ORDER) {
      OptionalInt bit = bitOf(flip);
      cell |= bit.isPresent() && (word >> bit.getAsInt() & 1) != 0 ? flip : 0;
    }
    return cell;
  }
}
