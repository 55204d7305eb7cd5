package pixrom.edit.tiles;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import pixrom.model.Grid;
import pixrom.model.Limits;
import pixrom.model.MapCell;
import pixrom.model.Tileset;

/** Finds the tile size at which a picture costs least. */
public final class TileSizes {
  private static final int SMALLEST = 4;
  private static final int LARGEST = 64;

  /** Each size tried takes a pass over the picture, so one with more pixels gets only squares. */
  private static final int MOST_PIXELS_FOR_OBLONGS = 1 << 21;

  private record Sides(int width, int height) {
    int area() {
      return width * height;
    }

    int oblongness() {
      return Math.max(width, height) * 100 / Math.min(width, height);
    }
  }

  private TileSizes() {}

  /** The cut with the fewest {@link #bits}, if the picture can be cut at all. */
  public static Optional<Tiling> cheapest(TileCut.Raw art) {
    return cheapest(art, Long.MAX_VALUE);
  }

  /**
   * The same, if it has fewer than {@code limit} bits. A low limit ends a hopeless search early.
   */
  public static Optional<Tiling> cheapest(TileCut.Raw art, long limit) {
    Optional<Tiling> best = Optional.empty();
    long least = limit;
    for (Sides size : candidates(art)) {
      long affordable = least / size.area() / bitsFor(art.palette().size());
      Optional<Tiling> cut =
          TileCut.within(
              art, size.width(), size.height(), (int) Math.min(Limits.MAX_TILES, affordable));
      long bits = cut.map(TileSizes::bits).orElse(Long.MAX_VALUE);
      if (bits < least) {
        least = bits;
        best = cut;
      }
    }
    return best;
  }

  /** A sentence on a cut that {@link #cheapest} found. */
  public static String describe(Tiling best) {
    Tileset tiles = best.tiles();
    return String.format(
        Locale.ROOT,
        "Tiles of %dx%d cost least: %,d of them, and %,d bits with the map in indexed colour.",
        tiles.tileWidth(),
        tiles.tileHeight(),
        tiles.size(),
        bits(best));
  }

  /** What the tiles, as palette indices, and the cells come to. */
  public static long bits(Tiling cut) {
    Tileset tiles = cut.tiles();
    BitSet cells = cut.map().cells().values();
    boolean hasEmpty = cells.get(Grid.CLEAR);
    cells.clear(Grid.CLEAR);
    int flips = cells.stream().reduce(0, (all, cell) -> all | MapCell.flips(cell));
    int cellBits = bitsFor(tiles.size() + (hasEmpty ? 1 : 0)) + Integer.bitCount(flips);
    return (long) tiles.size()
            * tiles.tileWidth()
            * tiles.tileHeight()
            * bitsFor(tiles.palette().size())
        + (long) cut.map().columns() * cut.map().rows() * cellBits;
  }

  private static int bitsFor(int count) {
    return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, count - 1)));
  }

  /** Squares come first, and so win a tie. */
  private static List<Sides> candidates(TileCut.Raw art) {
    List<Sides> all =
        sidesOf(art.width()).stream()
            .flatMap(
                width -> sidesOf(art.height()).stream().map(height -> new Sides(width, height)))
            .sorted(
                Comparator.comparingInt(Sides::oblongness).thenComparingInt(size -> -size.area()))
            .toList();
    boolean large =
        (long) art.width() * art.height() * art.frames().size() > MOST_PIXELS_FOR_OBLONGS;
    return all.stream()
        .filter(size -> size.equals(all.get(0)) || size.oblongness() <= (large ? 100 : 200))
        .toList();
  }

  /** The usual sides that divide a length; failing those, the shortest that does. */
  private static List<Integer> sidesOf(int length) {
    List<Integer> sides =
        IntStream.rangeClosed(Math.min(SMALLEST, length), Math.min(length, Limits.MAX_SIDE))
            .filter(side -> length % side == 0 && length / side <= Limits.MAX_MAP_SIDE)
            .boxed()
            .toList();
    return sides.stream().filter(side -> side <= LARGEST || side.equals(sides.get(0))).toList();
  }
}
