package pixrom.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable rectangle of 16-bit cells: palette indices in a sprite, words in a text screen.
 *
 * <p>Cells live in 16×16 tiles that are copied on write. An edited grid shares every untouched tile
 * with its original, which makes undo snapshots cheap and lets {@link #changedFrom} find an edit
 * without comparing whole pictures.
 */
public final class Grid {
  /** The cell of a sprite that has no colour. */
  public static final int CLEAR = 0xFFFF;

  private static final int SHIFT = 4;
  private static final int SIDE = 1 << SHIFT;
  private static final int MASK = SIDE - 1;
  private static final int TILE_BYTES = 16 + 2 * SIDE * SIDE;
  private static final char[] CLEAR_TILE = uniformTile(CLEAR);

  private final int width;
  private final int height;

  /** Indexed by band (a row of tiles), then tile, then cell. */
  private final char[][][] bands;

  private Grid(int width, int height, char[][][] bands) {
    this.width = width;
    this.height = height;
    this.bands = bands;
  }

  /** A grid with every cell {@link #CLEAR}. */
  public static Grid clear(int width, int height) {
    return filled(width, height, CLEAR);
  }

  /** A grid with the same value in every cell. It costs almost no memory. */
  public static Grid filled(int width, int height, int value) {
    Limits.checkSprite(width, height, 1, 1);
    char[][] band = new char[tilesFor(width)][];
    Arrays.fill(band, value == CLEAR ? CLEAR_TILE : uniformTile(value));
    char[][][] bands = new char[tilesFor(height)][][];
    Arrays.fill(bands, band);
    return new Grid(width, height, bands);
  }

  /** A grid whose cell (x, y) is {@code cells.applyAsInt(x, y)}, asked for row by row. */
  public static Grid of(int width, int height, IntBinaryOperator cells) {
    Editor editor = clear(width, height).edit();
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        editor.set(x, y, cells.applyAsInt(x, y));
      }
    }
    return editor.snapshot();
  }

  private static int tilesFor(int cells) {
    return (cells + MASK) >> SHIFT;
  }

  private static int offset(int x, int y) {
    return (y & MASK) << SHIFT | (x & MASK);
  }

  private static char[] uniformTile(int value) {
    char[] tile = new char[SIDE * SIDE];
    Arrays.fill(tile, (char) value);
    return tile;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public Rect bounds() {
    return new Rect(0, 0, width, height);
  }

  public boolean contains(int x, int y) {
    return x >= 0 && x < width && y >= 0 && y < height;
  }

  /** The cell at (x, y), which must be inside the grid. */
  public int get(int x, int y) {
    return bands[y >> SHIFT][x >> SHIFT][offset(x, y)];
  }

  /** Copies row {@code y} into the first {@link #width} elements of {@code row}. */
  public void readRow(int y, char[] row) {
    char[][] band = bands[y >> SHIFT];
    for (int x = 0; x < width; x += SIDE) {
      System.arraycopy(band[x >> SHIFT], offset(0, y), row, x, Math.min(SIDE, width - x));
    }
  }

  /**
   * This grid with every cell passed through {@code mapping}, sharing the tiles that stay equal.
   */
  public Grid map(IntUnaryOperator mapping) {
    boolean keepsClear = mapping.applyAsInt(CLEAR) == CLEAR;
    Editor editor = edit();
    for (int top = 0; top < height; top += SIDE) {
      for (int left = 0; left < width; left += SIDE) {
        if (!keepsClear || tileAt(left, top) != CLEAR_TILE) {
          editor.fill(tileBounds(left, top), (x, y) -> mapping.applyAsInt(get(x, y)));
        }
      }
    }
    return editor.snapshot();
  }

  /** This grid drawn over one of the same size, which shows where this is {@link #CLEAR}. */
  public Grid over(Grid below) {
    Editor editor = below.edit();
    for (int top = 0; top < height; top += SIDE) {
      for (int left = 0; left < width; left += SIDE) {
        if (tileAt(left, top) != CLEAR_TILE) {
          editor.fill(
              tileBounds(left, top), (x, y) -> get(x, y) == CLEAR ? below.get(x, y) : get(x, y));
        }
      }
    }
    return editor.snapshot();
  }

  /** The values that occur in this grid, {@link #CLEAR} among them if it does. */
  public BitSet values() {
    boolean[] seen = new boolean[CLEAR + 1];
    char[] row = new char[width];
    BitSet values = new BitSet();
    for (int y = 0; y < height; y++) {
      readRow(y, row);
      for (char cell : row) {
        if (!seen[cell]) {
          seen[cell] = true;
          values.set(cell);
        }
      }
    }
    return values;
  }

  /** The smallest rectangle that holds every cell in which the two grids differ. */
  public Rect changedFrom(Grid before) {
    if (width != before.width || height != before.height) {
      return bounds().union(before.bounds());
    }
    Rect changed = Rect.EMPTY;
    for (int top = 0; top < height; top += SIDE) {
      if (bands[top >> SHIFT] != before.bands[top >> SHIFT]) {
        for (int left = 0; left < width; left += SIDE) {
          changed = changed.union(changeInTile(before, left, top, changed));
        }
      }
    }
    return changed;
  }

  /** What differs in a tile; nothing if that could not add to the change that is already known. */
  private Rect changeInTile(Grid before, int left, int top, Rect known) {
    char[] now = tileAt(left, top);
    char[] was = before.tileAt(left, top);
    if (Arrays.equals(now, was)
        || (known.contains(left, top) && known.contains(left + MASK, top + MASK))) {
      return Rect.EMPTY;
    }
    Rect tile = tileBounds(left, top);
    int columns = 0;
    int rows = 0;
    for (int y = top; y < tile.bottom(); y++) {
      for (int x = left; x < tile.right(); x++) {
        if (now[offset(x, y)] != was[offset(x, y)]) {
          columns |= 1 << (x & MASK);
          rows |= 1 << (y & MASK);
        }
      }
    }
    return columns == 0
        ? Rect.EMPTY
        : Rect.spanning(
            left + Integer.numberOfTrailingZeros(columns),
            top + Integer.numberOfTrailingZeros(rows),
            left + 31 - Integer.numberOfLeadingZeros(columns),
            top + 31 - Integer.numberOfLeadingZeros(rows));
  }

  /** About how many bytes this grid keeps alive beyond those that {@code other} does. */
  public long bytesBeyond(Grid other) {
    boolean comparable = width == other.width && height == other.height;
    long bytes = this == other ? 0 : 4L * bands.length;
    for (int b = 0; b < bands.length; b++) {
      if (comparable && bands[b] == other.bands[b]) {
        continue;
      }
      bytes += 4L * bands[b].length;
      for (int t = 0; t < bands[b].length; t++) {
        boolean shared =
            bands[b][t] == CLEAR_TILE || (comparable && bands[b][t] == other.bands[b][t]);
        bytes += shared ? 0 : TILE_BYTES;
      }
    }
    return bytes;
  }

  private char[] tileAt(int x, int y) {
    return bands[y >> SHIFT][x >> SHIFT];
  }

  private Rect tileBounds(int left, int top) {
    return new Rect(left, top, Math.min(SIDE, width - left), Math.min(SIDE, height - top));
  }

  /** Starts changing a copy of this grid. */
  public Editor edit() {
    return new Editor(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Grid grid) || width != grid.width || height != grid.height) {
      return false;
    }
    for (int top = 0; top < height; top += SIDE) {
      for (int left = 0;
          left < width && bands[top >> SHIFT] != grid.bands[top >> SHIFT];
          left += SIDE) {
        if (!changeInTile(grid, left, top, Rect.EMPTY).isEmpty()) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    int hash = width;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        hash = 31 * hash + get(x, y);
      }
    }
    return hash;
  }

  /** The size, and the cells too where they are few enough to read. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("Grid " + width + "x" + height);
    for (int y = 0; y < height && width * height <= 1024; y++) {
      text.append('\n');
      for (int x = 0; x < width; x++) {
        text.append(get(x, y) == CLEAR ? "." : Integer.toHexString(get(x, y))).append(' ');
      }
    }
    return text.toString();
  }

  /** A grid being changed. It copies a tile when first writing to it. */
  public static final class Editor {
    private Grid last;
    private char[][][] bands;

    private Editor(Grid start) {
      last = start;
      bands = start.bands;
    }

    /** The cell at (x, y), which must be inside the grid. */
    public int get(int x, int y) {
      return bands[y >> SHIFT][x >> SHIFT][offset(x, y)];
    }

    /** Sets a cell. One outside the grid is ignored, so that shapes may hang over the edge. */
    public Editor set(int x, int y, int value) {
      if (last.contains(x, y) && get(x, y) != value) {
        ownTile(x >> SHIFT, y >> SHIFT)[offset(x, y)] = (char) value;
      }
      return this;
    }

    /** Sets each cell of an area to {@code cells.applyAsInt(x, y)}. */
    public Editor fill(Rect area, IntBinaryOperator cells) {
      Rect inside = area.intersection(last.bounds());
      for (int y = inside.y(); y < inside.bottom(); y++) {
        for (int x = inside.x(); x < inside.right(); x++) {
          set(x, y, cells.applyAsInt(x, y));
        }
      }
      return this;
    }

    /**
     * Sets row {@code y} from the first elements of {@code row}: the fast way to load a picture.
     */
    public Editor setRow(int y, char[] row) {
      int start = offset(0, y);
      for (int x = 0; x < last.width; x += SIDE) {
        int count = Math.min(SIDE, last.width - x);
        if (!Arrays.equals(
            row, x, x + count, bands[y >> SHIFT][x >> SHIFT], start, start + count)) {
          System.arraycopy(row, x, ownTile(x >> SHIFT, y >> SHIFT), start, count);
        }
      }
      return this;
    }

    private char[] ownTile(int tile, int band) {
      if (bands == last.bands) {
        bands = bands.clone();
      }
      if (bands[band] == last.bands[band]) {
        bands[band] = bands[band].clone();
      }
      if (bands[band][tile] == last.bands[band][tile]) {
        bands[band][tile] = bands[band][tile].clone();
      }
      return bands[band][tile];
    }

    /** The grid as it stands. Editing may go on and does not affect it. */
    public Grid snapshot() {
      if (bands != last.bands) {
        last = new Grid(last.width, last.height, bands);
      }
      return last;
    }
  }
}
