package pixrom.format;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import pixrom.model.Tileset;

/**
 * Layers of tiles as another editor holds them: at eight bits a channel, and free to overlap or to
 * lie off the grid.
 *
 * @param grid the size of a cell, in pixels
 * @param cells the size of the map, in cells
 * @param sheetColumns how many tiles that editor shows in a row
 * @param layers from the bottom up; none in a file of tiles alone
 * @param palette the colours that the file lists, if any
 * @param picture the whole file as a picture, if that is what it mainly is
 */
public record TileLayers(
    String name,
    Size grid,
    Size cells,
    List<Piece> pieces,
    int sheetColumns,
    List<String> flags,
    List<Stratum> layers,
    List<PaletteEntry> palette,
    Optional<Bitmap> picture)
    implements Imported {
  /** A tint that changes nothing. */
  public static final int NO_TINT = 0xFFFFFFFF;

  /**
   * A tile, or any other picture that a layer shows. Its array is shared and never changed.
   *
   * @param facts its animation counts pieces
   */
  public record Piece(int width, int height, int[] argb, Tileset.Tile facts) {
    public Piece withFacts(Tileset.Tile newFacts) {
      return new Piece(width, height, argb, newFacts);
    }
  }

  /**
   * One layer.
   *
   * @param tint ARGB that its pixels are multiplied by
   * @param parallaxX how fast it scrolls, where the main layer has 1
   * @param drawing puts down its pieces, from back to front
   */
  public record Stratum(
      String name, boolean visible, int tint, double parallaxX, Consumer<Pen> drawing) {}

  /** Takes the pieces of a layer. */
  public interface Pen {
    /**
     * Puts down a piece, turned by {@link MapCell#FLIPS}, with its top left at a pixel of the map.
     */
    void put(int piece, int flips, int left, int top);
  }

  /** One ARGB colour multiplied by another. */
  public static int tinted(int argb, int tint) {
    int result = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += 8) {
      result |= ((argb >>> shift & 0xFF) * (tint >>> shift & 0xFF) + 127) / 0xFF << shift;
    }
    return result;
  }
}
