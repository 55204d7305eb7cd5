package pixrom.format.read.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pixrom.format.Bitmap;
import pixrom.format.Imported;
import pixrom.format.Size;
import pixrom.format.TileLayers;
import pixrom.model.Limits;
import pixrom.model.Rect;
import pixrom.model.Tileset;

/** The first frame of an Aseprite file that has tile layers, as layers of tiles. */
final class AsepriteTiles {
  private final AsepriteCels cels;
  private final Bitmap raw;
  private final List<TileLayers.Piece> pieces = new ArrayList<>();
  private final Map<Long, Integer> firstPieces = new HashMap<>();
  private final List<TileLayers.Stratum> layers = new ArrayList<>();

  /**
   * @param raw the file's layers before any blending, with the cels that {@code cels} read
   */
  AsepriteTiles(AsepriteCels cels, Bitmap raw) {
    this.cels = cels;
    this.raw = raw;
  }

  /**
   * The layers around a picture; or the picture alone, if no map could hold its first frame's
   * tiles.
   */
  Imported around(Bitmap picture, List<Blending.Style> styles) {
    Optional<Rect> first =
        raw.planes().stream()
            .flatMap(plane -> cels.tilesOf(plane.cels().get(0)).stream())
            .flatMap(List::stream)
            .map(AsepriteCels.Laid::place)
            .findFirst();
    if (first.isEmpty()) {
      return picture;
    }
    Size grid = new Size(first.get().width(), first.get().height());
    Size size =
        new Size(
            (raw.width() + grid.width() - 1) / grid.width(),
            (raw.height() + grid.height() - 1) / grid.height());
    if (Math.max(size.width(), size.height()) > Limits.MAX_MAP_SIDE
        || Math.max(grid.width(), grid.height()) > Limits.MAX_SIDE) {
      return picture;
    }
    cels.tilesets().forEach(this::addTiles);
    for (int i = 0; i < styles.size(); i++) {
      addLayer(raw.planes().get(i), styles.get(i).opacities()[0] << 24 | 0xFFFFFF);
    }
    return new TileLayers(
        raw.name(), grid, size, pieces, 0, List.of(), layers, raw.palette(), Optional.of(picture));
  }

  private void addTiles(long number, AsepriteCels.Strip strip) {
    firstPieces.put(number, pieces.size());
    int area = strip.width() * strip.height();
    for (int tile = 0; tile < strip.count(); tile++) {
      addPiece(
          strip.width(),
          strip.height(),
          Arrays.copyOfRange(strip.pixels(), tile * area, (tile + 1) * area));
    }
  }

  private void addPiece(int width, int height, int[] pixels) {
    pieces.add(
        new TileLayers.Piece(
            width, height, Arrays.stream(pixels).map(raw::argb).toArray(), Tileset.Tile.PLAIN));
  }

  private void addLayer(Bitmap.Plane plane, int tint) {
    int[] cel = plane.cels().get(0);
    Optional<List<AsepriteCels.Laid>> tiles = cels.tilesOf(cel);
    if (tiles.isPresent()) {
      layers.add(
          new TileLayers.Stratum(
              plane.name(),
              plane.visible(),
              tint,
              1,
              pen ->
                  tiles
                      .get()
                      .forEach(
                          laid ->
                              pen.put(
                                  firstPieces.getOrDefault(laid.tileset(), 0) + laid.tile(),
                                  laid.flips(),
                                  laid.place().x(),
                                  laid.place().y()))));
    } else if (plane.visible()
        && Arrays.stream(cel).anyMatch(pixel -> raw.argb(pixel) >>> 24 != 0)) {
      int piece = pieces.size();
      addPiece(raw.width(), raw.height(), cel);
      layers.add(
          new TileLayers.Stratum(plane.name(), true, tint, 1, pen -> pen.put(piece, 0, 0, 0)));
    }
  }
}
