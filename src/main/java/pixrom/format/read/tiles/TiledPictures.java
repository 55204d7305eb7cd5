package pixrom.format.read.tiles;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import pixrom.format.Bitmap;
import pixrom.format.ImportLimits;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Source;
import pixrom.format.TileLayers;
import pixrom.format.TileLayers.Piece;
import pixrom.format.read.image.AsepriteImporter;
import pixrom.format.read.image.BmpImporter;
import pixrom.format.read.image.GifImporter;
import pixrom.format.read.image.JpegImporter;
import pixrom.format.read.image.PngImporter;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.Rect;
import pixrom.model.Tileset;

/** Finds and reads the files that a Tiled file names. */
final class TiledPictures {
  private static final List<Importer> READERS =
      List.of(
          new PngImporter(),
          new GifImporter(),
          new BmpImporter(),
          new JpegImporter(),
          new AsepriteImporter());

  private final Map<List<Object>, Piece> known = new HashMap<>();
  private final Feedback feedback;
  private long pixels;

  TiledPictures(Feedback feedback) {
    this.feedback = feedback;
  }

  /** The file that an element's source names, from the folder of the file that it is in. */
  static Source file(TiledNode naming, String what, Source from) {
    String path = naming.get("source").replace('\\', '/');
    return from.neighbours()
        .named(path)
        .orElseThrow(
            () ->
                naming.error(
                    "the " + what + " \"" + path + "\" is missing",
                    "Put it there, counting from the folder of "
                        + from.fileName()
                        + ", or open that file in Tiled and say where it is."));
  }

  /** The picture of an image element, with its key colour made transparent. */
  Piece read(TiledNode image, Source from) {
    Optional<TiledNode> embedded = image.first("data");
    if (embedded.isPresent()) {
      return decode(image, new Source("the embedded image", TiledCells.decoded(embedded.get())));
    }
    return known.computeIfAbsent(
        List.of(from, image.get("source"), image.get("trans")),
        unused -> decode(image, file(image, "image", from)));
  }

  private Piece decode(TiledNode image, Source file) {
    Bitmap bitmap;
    try {
      Imported content =
          READERS.stream()
              .filter(reader -> reader.recognizes(file))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          "it is not a PNG, GIF, BMP, JPEG or Aseprite image", "Save it as a PNG."))
              .read(file, feedback)
              .get(0);
      bitmap =
          content instanceof TileLayers tiled ? tiled.picture().orElseThrow() : (Bitmap) content;
      count((long) bitmap.width() * bitmap.height());
    } catch (InputException e) {
      throw e.within(image.place() + ", in " + file.fileName());
    }
    int[] whole =
        bitmap.planes().size() == 1 ? bitmap.planes().get(0).cels().get(0) : bitmap.flatten(0);
    OptionalInt clear = image.color("trans");
    int[] argb =
        Arrays.stream(whole)
            .map(bitmap::argb)
            .map(pixel -> clear.isPresent() && pixel == clear.getAsInt() ? 0 : pixel)
            .toArray();
    return new Piece(bitmap.width(), bitmap.height(), argb, Tileset.Tile.PLAIN);
  }

  private void count(long more) {
    pixels += more;
    Limits.checkRange(
        "the number of pixels in all images and tiles",
        pixels,
        0,
        2 * ImportLimits.MAX_PICTURE_PIXELS);
  }

  /** The part of a picture that a rectangle covers, clear where it reaches past the edge. */
  Piece cut(Piece picture, Rect area) {
    // Even the smallest tile takes about this much memory.
    count(Math.max(64, (long) area.width() * area.height()));
    int[] argb = new int[area.width() * area.height()];
    Rect inside = area.intersection(new Rect(0, 0, picture.width(), picture.height()));
    for (int y = inside.y(); y < inside.bottom(); y++) {
      System.arraycopy(
          picture.argb(),
          y * picture.width() + inside.x(),
          argb,
          (y - area.y()) * area.width() + inside.x() - area.x(),
          inside.width());
    }
    return new Piece(area.width(), area.height(), argb, Tileset.Tile.PLAIN);
  }
}
