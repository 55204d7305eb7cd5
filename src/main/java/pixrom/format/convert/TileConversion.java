package pixrom.format.convert;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pixrom.edit.tiles.TileCut;
import pixrom.edit.tiles.TileSizes;
import pixrom.edit.tiles.Tiling;
import pixrom.format.Bitmap;
import pixrom.format.FileWords;
import pixrom.format.Imported;
import pixrom.format.Size;
import pixrom.format.TileLayers;
import pixrom.format.TileNumbers;
import pixrom.memory.Layout;
import pixrom.memory.MemoryImage;
import pixrom.model.Feedback;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Limits;
import pixrom.model.MapCell;
import pixrom.model.Palette;
import pixrom.model.Parameter;
import pixrom.model.Project;
import pixrom.model.Rect;
import pixrom.model.Sprite;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

/** Makes tilesets and maps of pictures, of layers and of tile numbers. */
final class TileConversion {
  /** The most pixels that are coloured at a time, each way. */
  private static final int PATCH = 2048;

  private TileConversion() {}

  /** The items, if the content or the settings call for tiles. */
  static Optional<Project> project(Imported content, ImportSettings settings, Feedback feedback) {
    if (content instanceof TileLayers layers) {
      return Optional.of(ofLayers(layers, settings, feedback));
    } else if (content instanceof TileNumbers numbers) {
      boolean isMap =
          settings.tileset() != null || settings.target().isMap() || settings.keepsWords();
      return Optional.of(
          isMap
              ? withTiles(
                  numbers.map(),
                  Optional.ofNullable(settings.tileset()).or(numbers::tiles).orElse(null),
                  feedback)
              : Conversion.project(numbers.words(), settings, feedback));
    } else if (content instanceof FileWords words) {
      return ofWords(words, settings, feedback);
    }
    if (settings.tileset() != null) {
      feedback.warn(Parameter.TILESET + " has no effect: it is for files of tile numbers.");
    }
    return Optional.empty();
  }

  private static Project ofLayers(TileLayers layers, ImportSettings settings, Feedback feedback) {
    boolean wantsTiles = settings.target().makesTiles() && settings.shaping().changesNothing();
    if (layers.picture().isPresent() && !wantsTiles) {
      Project picture = Conversion.project(layers.picture().get(), settings, feedback);
      return settings.target() == Target.AUTO && settings.shaping().changesNothing()
          ? withMaps(picture, layers, settings, feedback)
          : picture;
    }
    if (layers.picture().filter(picture -> picture.frameCount() > 1).isPresent()) {
      feedback.warn("The map is of the first frame only.");
    }
    Project tiled = new LayerConversion(layers, feedback).project(layers.name(), settings);
    if (wantsTiles || (settings.target() == Target.AUTO && settings.shaping().changesNothing())) {
      return tiled;
    }
    return Conversion.project(Sprites.toBitmap(flat(tiled)), settings, feedback);
  }

  private static Project withMaps(
      Project picture, TileLayers layers, ImportSettings settings, Feedback feedback) {
    try {
      // The picture has reported the same losses.
      return picture.plus(
          new LayerConversion(layers, Feedback.NONE).project(layers.name() + " map", settings));
    } catch (InputException tooLarge) {
      feedback.warn("Its tile layers are only in the sprite, since " + tooLarge.problem() + ".");
      return picture;
    }
  }

  /** The picture of a project's first map, or else of its tiles. */
  private static Sprite flat(Project project) {
    Tileset tiles = project.all(Tileset.class).get(0);
    TileMap map =
        project.all(TileMap.class).stream()
            .findFirst()
            .orElse(TileMap.chartOf(tiles.name(), tiles));
    Rect whole = map.bounds(tiles);
    return Sprite.of(
        map.name(),
        tiles.palette(),
        Grid.of(whole.width(), whole.height(), (x, y) -> map.indexAt(tiles, x, y, 0)));
  }

  /**
   * Words are tile numbers if the user gives their tiles, or asks for a map and no way to cut one.
   */
  private static Optional<Project> ofWords(
      FileWords words, ImportSettings settings, Feedback feedback) {
    Optional<Layout> own = words.memory().layout();
    if (own.isPresent()) {
      return own.filter(
              layout ->
                  layout
                      .contents()
                      .match(
                          sprite -> false,
                          font -> false,
                          screen -> false,
                          palette -> false,
                          tiles -> settings.target() == Target.TILESET,
                          map -> settings.tileset() != null,
                          flags -> false))
          .map(layout -> layout.decode(words.image(), settings.coloring().rounding()))
          .map(
              item ->
                  item instanceof TileMap map
                      ? withTiles(map, settings.tileset(), feedback)
                      : Project.of(item));
    } else if (settings.tileset() == null
        && !(settings.target().isMap() && settings.shaping().slice() == null)) {
      return Optional.empty();
    }
    MemoryImage image = words.image();
    Size size =
        Optional.ofNullable(settings.reading().size())
            .or(words::size)
            .or(
                () ->
                    Optional.of(words.perLine())
                        .filter(line -> line > 1 && image.depth() % line == 0)
                        .map(line -> new Size(line, image.depth() / line)))
            .orElseThrow(
                () ->
                    new InputException(
                        "the file does not say how its "
                            + image.depth()
                            + " tile numbers make rows",
                        "Give the map's columns and rows with " + Parameter.SIZE + "."));
    TileMap.checkSize(size.width(), size.height());
    if (size.area() > image.depth()) {
      throw new InputException(
          "there are " + image.depth() + " words, and a map of " + size + " needs " + size.area(),
          "Check " + Parameter.SIZE + ", and that the file is whole.");
    } else if (IntStream.range((int) size.area(), image.depth())
        .anyMatch(address -> image.word(address) != 0)) {
      feedback.warn(
          "Left out "
              + Counts.of(image.depth() - size.area(), "word")
              + " after the map's last cell.");
    }
    Grid cells =
        Grid.of(
            size.width(),
            size.height(),
            (x, y) -> tileNumber(image.bigWord(y * size.width() + x), x, y));
    return Optional.of(
        withTiles(new TileMap(words.memory().name(), "", cells), settings.tileset(), feedback));
  }

  private static int tileNumber(BigInteger word, int column, int row) {
    if (word.compareTo(BigInteger.valueOf(Limits.MAX_TILES)) >= 0) {
      throw new InputException(
              word + " is too large for a tile's number",
              "If the words are pixels, give the tiles' size with "
                  + Parameter.SLICE
                  + " and no tileset.")
          .at(TileMap.place(column, row));
    }
    return word.intValue();
  }

  /** A map with the tiles that are given, or else with plain colours that stand in for them. */
  static Project withTiles(TileMap map, @Nullable Tileset given, Feedback feedback) {
    Tileset tiles = given;
    if (tiles == null) {
      int highest =
          map.cells().values().stream()
              .filter(cell -> cell != Grid.CLEAR)
              .map(MapCell::tile)
              .max()
              .orElse(0);
      tiles = Tileset.standIn(map.tileset(), highest + 1);
      feedback.warn(
          "The file holds only tile numbers, so each tile is a plain colour. Give their pictures with "
              + Parameter.TILESET
              + ".");
    }
    map.checkAgainst(tiles);
    String name =
        tiles.name().isEmpty() || tiles.name().equals(map.name())
            ? map.name() + " tiles"
            : tiles.name();
    return Project.of(
        map.withTileset(name), tiles.withName(name).withPalette(tiles.palette().withName("")));
  }

  /** A picture cut into a map and its tiles, at the cheapest size unless the user gives one. */
  static List<Item> map(Bitmap picture, ImportSettings settings, Feedback feedback) {
    Shaping shaping = settings.shaping();
    if (shaping.margin() != 0 || shaping.spacing() != 0) {
      throw new InputException(
          "a map's picture has no margin or spacing",
          "For a sheet of tiles, use " + Parameter.AS.with("tileset") + ".");
    }
    TileCut.Raw art = colored(picture, settings.coloring(), feedback);
    Size size = shaping.slice();
    if (size != null) {
      return TileCut.of(art, size.width(), size.height()).items();
    }
    Tiling best =
        TileSizes.cheapest(art)
            .orElseThrow(
                () ->
                    new InputException(
                        "no tile size suits this picture",
                        "Give one with " + Parameter.SLICE + ", or keep it as a sprite."));
    feedback.warn(TileSizes.describe(best) + " Use " + Parameter.SLICE + " for another size.");
    return best.items();
  }

  /** A sheet's cells, or else a picture's frames, as tiles. */
  static Tileset tileset(Bitmap picture, ImportSettings settings, Feedback feedback) {
    Shaping shaping = settings.shaping();
    Size size = shaping.slice();
    if (size == null && picture.frameCount() == 1) {
      throw new InputException(
          "the picture does not say how large its tiles are",
          "Give their size with " + Parameter.SLICE + ".");
    }
    Bitmap cells =
        size == null
            ? picture
            : Sheets.slice(picture, size, shaping.margin(), shaping.spacing(), feedback);
    Tileset.checkSize(cells.width(), cells.height(), cells.frameCount());
    Tileset tiles =
        TileCut.sheet(colored(cells, settings.coloring(), feedback), cells.width(), cells.height());
    int columns =
        (picture.width() - shaping.margin() + shaping.spacing())
            / (cells.width() + shaping.spacing());
    return columns > 1 ? tiles.withTiles(tiles.tiles(), columns, tiles::indexAt) : tiles;
  }

  /** A picture's visible pixels as palette indices. It may be larger than a sprite, in any way. */
  static TileCut.Raw colored(Bitmap picture, Coloring coloring, Feedback feedback) {
    Sprites.Painter painter = Sprites.painter(picture, coloring, feedback);
    Palette palette = Palette.of(List.of());
    List<char[]> frames = new ArrayList<>();
    Rect whole = new Rect(0, 0, picture.width(), picture.height());
    for (int frame = 0; frame < picture.frameCount(); frame++) {
      Bitmap still = Sheets.frame(picture, frame, "");
      char[] indices = new char[picture.width() * picture.height()];
      for (int top = 0; top < whole.height(); top += PATCH) {
        for (int left = 0; left < whole.width(); left += PATCH) {
          Rect patch = new Rect(left, top, PATCH, PATCH).intersection(whole);
          Sprite painted =
              painter.paint(
                  still.mapCels(patch.width(), patch.height(), cel -> still.cut(cel, patch)));
          copy(painted.flatten(0), indices, patch, whole.width());
          palette = painted.palette();
        }
      }
      frames.add(indices);
    }
    return new TileCut.Raw(
        picture.name(), palette, picture.width(), picture.height(), frames, picture.durations());
  }

  private static void copy(Grid pixels, char[] into, Rect place, int stride) {
    char[] row = new char[place.width()];
    for (int y = 0; y < place.height(); y++) {
      pixels.readRow(y, row);
      System.arraycopy(row, 0, into, (place.y() + y) * stride + place.x(), row.length);
    }
  }
}
