package pixrom.model;

/**
 * One cell of a tile map, as a number: a tile in the low bits, and how it is turned above them. A
 * cell with nothing in it is {@link Grid#CLEAR}.
 *
 * <p>The three flips give all eight ways to lay a tile, and mean what they do in Tiled. To find the
 * tile's pixel for a pixel of the cell, mirror x if {@link #FLIP_H}, mirror y if {@link #FLIP_V},
 * and then swap x and y if {@link #FLIP_D}, which only square tiles allow.
 */
public final class MapCell {
  public static final int FLIP_H = 1 << 13;
  public static final int FLIP_V = 1 << 14;
  public static final int FLIP_D = 1 << 15;
  public static final int FLIPS = FLIP_H | FLIP_V | FLIP_D;

  private MapCell() {}

  public static int tile(int cell) {
    return cell & ~FLIPS;
  }

  public static int flips(int cell) {
    return cell & FLIPS;
  }

  /** The cell as it looks after the whole of it is flipped again, by any of the three flips. */
  public static int flipped(int cell, int flips) {
    if (cell == Grid.CLEAR) {
      return cell;
    }
    boolean trades = (flips & FLIP_D) != 0 && ((cell & FLIP_H) == 0) != ((cell & FLIP_V) == 0);
    return (trades ? cell ^ FLIP_H ^ FLIP_V : cell) ^ flips;
  }

  /** The column of the tile that (x, y) of a cell shows. */
  public static int sourceX(int cell, int x, int y, int width) {
    return (cell & FLIP_D) == 0
        ? mirrored(cell & FLIP_H, x, width)
        : mirrored(cell & FLIP_V, y, width);
  }

  /** The row of the tile that (x, y) of a cell shows. */
  public static int sourceY(int cell, int x, int y, int height) {
    return (cell & FLIP_D) == 0
        ? mirrored(cell & FLIP_V, y, height)
        : mirrored(cell & FLIP_H, x, height);
  }

  private static int mirrored(int flip, int position, int side) {
    return flip == 0 ? position : side - 1 - position;
  }
}
