package pixrom.format.read.tiles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pixrom.format.Size;
import pixrom.format.Source;
import pixrom.format.TileLayers;
import pixrom.format.TileLayers.Pen;
import pixrom.format.TileLayers.Piece;
import pixrom.format.TileLayers.Stratum;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.MapCell;
import pixrom.model.Rect;
import pixrom.model.TileMap;
import pixrom.model.Tileset;
import pixrom.video.Units;

/** One reading of a Tiled map's layers. */
final class TiledMap {
  /**
   * An infinite map is as large as the chunks of this side that hold its tiles, as Tiled draws it.
   */
  private static final int CHUNK = 16;

  private static final long MAX_CELLS = 1L << 24;
  private static final int MOST_NAMES = 6;

  private final TiledNode map;
  private final Source source;
  private final Feedback feedback;
  private final TiledPictures pictures;
  private final TiledSets sets;
  private final Size grid;
  private final List<Stratum> layers = new ArrayList<>();
  private final List<String> objectLayers = new ArrayList<>();
  private int objects;
  private long cellsSoFar;

  /** The cells that the map covers. It is known when every layer has been read. */
  private Rect bounds = Rect.EMPTY;

  /** What a layer has of its own and from the groups that it is in. */
  private record Look(boolean visible, int tint, double dx, double dy, double parallaxX) {
    Look inside(TiledNode layer) {
      int opacity = (int) Math.round(0xFF * Math.max(0, Math.min(1, layer.decimal("opacity", 1))));
      int own =
          TileLayers.tinted(
              layer.color("tintcolor").orElse(TileLayers.NO_TINT), opacity << 24 | 0xFFFFFF);
      return new Look(
          visible && layer.flag("visible", true),
          TileLayers.tinted(tint, own),
          dx + layer.decimal("offsetx", 0),
          dy + layer.decimal("offsety", 0),
          parallaxX * layer.decimal("parallaxx", 1));
    }
  }

  TiledMap(TiledNode map, Source source, Feedback feedback) {
    if (map.has("orientation") && !map.word("orientation").equals("orthogonal")) {
      throw map.error(
          "this map is "
              + map.word("orientation")
              + ", and a map here is a plain grid of rows and columns",
          "Use an orthogonal map, or export it from Tiled as an image.");
    }
    this.map = map;
    this.source = source;
    this.feedback = feedback;
    grid = new Size(map.required("tilewidth", 1), map.required("tileheight", 1));
    Tileset.checkSize(grid.width(), grid.height(), 1);
    pictures = new TiledPictures(feedback);
    sets = new TiledSets(pictures);
  }

  TileLayers read() {
    if (!map.flag("infinite", false)) {
      bounds = new Rect(0, 0, map.required("width", 1), map.required("height", 1));
      TileMap.checkSize(bounds.width(), bounds.height());
    }
    map.all("tileset").forEach(set -> sets.addUsed(set, source));
    readGroup(map, new Look(true, TileLayers.NO_TINT, 0, 0, 1));
    if (layers.isEmpty() || bounds.isEmpty()) {
      throw map.error(
          "the map has no layer with tiles or an image",
          "Draw in a tile layer. Object layers are not imported.");
    }
    TileMap.checkSize(bounds.width(), bounds.height());
    sets.report(feedback);
    if (map.has("backgroundcolor")) {
      feedback.warn(
          "The background colour "
              + map.get("backgroundcolor")
              + " is no part of a map here. Give it to a scene.");
    }
    if (objects > 0) {
      feedback.warn(
          "Left out "
              + Units.count(objects, "object")
              + " in "
              + quoted(objectLayers)
              + ". Place sprites in a scene instead.");
    }
    return new TileLayers(
        source.stem(),
        grid,
        new Size(bounds.width(), bounds.height()),
        sets.pieces,
        sets.columns(),
        sets.flags,
        layers,
        List.of(),
        Optional.empty());
  }

  static String quoted(List<String> names) {
    return names.stream()
            .limit(MOST_NAMES)
            .map(name -> "\"" + name + "\"")
            .collect(Collectors.joining(", "))
        + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "");
  }

  private void readGroup(TiledNode group, Look outer) {
    for (TiledNode layer : group.children) {
      switch (layer.kind()) {
        case "group" -> readGroup(layer, outer.inside(layer));
        case "layer" -> readTiles(layer, outer.inside(layer));
        case "imagelayer" ->
            layer
                .first("image")
                .filter(image -> image.has("source") || !image.children.isEmpty())
                .ifPresent(image -> readImage(layer, image, outer.inside(layer)));
        case "objectgroup" -> noteObjects(layer);
        default -> {}
      }
    }
  }

  private void noteObjects(TiledNode layer) {
    if (!layer.all("object").isEmpty()) {
      objects += layer.all("object").size();
      objectLayers.add(layer.get("name"));
    }
  }

  private void add(TiledNode layer, Look look, Consumer<Pen> drawing) {
    Limits.checkRange("the number of layers", layers.size() + 1, 1, 4 * Limits.MAX_LAYERS);
    if (layer.has("mode") && !layer.word("mode").equals("normal")) {
      feedback.warn(
          "The layer \""
              + layer.get("name")
              + "\" is drawn plainly, not in its blend mode "
              + layer.word("mode")
              + ".");
    }
    layers.add(
        new Stratum(layer.get("name"), look.visible(), look.tint(), look.parallaxX(), drawing));
  }

  private void count(long cells) {
    cellsSoFar += cells;
    Limits.checkRange("the number of cells in all layers", cellsSoFar, 0, MAX_CELLS);
  }

  private void readTiles(TiledNode layer, Look look) {
    List<TiledCells> parts = TiledCells.of(layer, this::count);
    for (TiledCells part : map.flag("infinite", false) ? parts : List.<TiledCells>of()) {
      Rect used = part.used();
      if (!used.isEmpty()) {
        bounds =
            bounds.union(
                Rect.spanning(
                    used.x() & -CHUNK,
                    used.y() & -CHUNK,
                    (used.right() - 1) | (CHUNK - 1),
                    (used.bottom() - 1) | (CHUNK - 1)));
      }
    }
    add(layer, look, pen -> parts.forEach(part -> draw(layer, part, look, pen)));
  }

  private void draw(TiledNode layer, TiledCells part, Look look, Pen pen) {
    Rect area = part.area();
    boolean leftwards = map.word("renderorder").startsWith("left");
    boolean upwards = map.word("renderorder").endsWith("up");
    for (int i = 0; i < part.gids().length; i++) {
      int x = leftwards ? area.width() - 1 - i % area.width() : i % area.width();
      int y = upwards ? area.height() - 1 - i / area.width() : i / area.width();
      int gid = part.gids()[y * area.width() + x];
      if (TiledCells.number(gid) != 0) {
        try {
          drawTile(gid, area.x() + x - bounds.x(), area.y() + y - bounds.y(), look, pen);
        } catch (InputException e) {
          throw e.at(TileMap.place(area.x() + x, area.y() + y))
              .within(layer.place() + ", the layer \"" + layer.get("name") + "\"");
        }
      }
    }
  }

  /** A tile of any size stands on its cell's bottom left corner. */
  private void drawTile(int gid, int column, int row, Look look, Pen pen) {
    int number = TiledCells.number(gid);
    String remedy =
        "Open the map in Tiled, which marks such cells, and check that the tileset's image is the right one.";
    Map.Entry<Integer, TiledSets.Members> found =
        sets.holding(number)
            .orElseThrow(
                () ->
                    new InputException(
                        "tile " + number + " is in none of the map's tilesets", remedy));
    TiledSets.Members set = found.getValue();
    Integer piece = set.pieces().get(number - found.getKey());
    if (piece == null) {
      throw new InputException(
          "there is no tile %s (number %s in the map), since \"%s\" has %s"
              .formatted(
                  number - found.getKey(),
                  number,
                  set.name(),
                  Units.count(set.pieces().size(), "tile")),
          remedy);
    }
    Piece tile = sets.pieces.get(piece);
    if (set.stretched() && !grid.equals(new Size(tile.width(), tile.height()))) {
      throw new InputException(
          "a tile of \"" + set.name() + "\" is stretched to the grid",
          "In Tiled, set the tileset's Tile Render Size to Tile Size.");
    }
    int flips = TiledCells.flips(gid);
    int height = (flips & MapCell.FLIP_D) == 0 ? tile.height() : tile.width();
    pen.put(
        piece,
        flips,
        column * grid.width() + set.dx() + (int) Math.round(look.dx()),
        (row + 1) * grid.height() - height + set.dy() + (int) Math.round(look.dy()));
  }

  private void readImage(TiledNode layer, TiledNode image, Look look) {
    Piece picture = pictures.read(image, source);
    int piece = sets.pieces.size();
    sets.pieces.add(picture);
    add(
        layer,
        look,
        pen -> {
          int left =
              (int) Math.round(look.dx() + layer.decimal("x", 0)) - bounds.x() * grid.width();
          int top =
              (int) Math.round(look.dy() + layer.decimal("y", 0)) - bounds.y() * grid.height();
          int[] lefts =
              copies(
                  left,
                  picture.width(),
                  bounds.width() * grid.width(),
                  layer.flag("repeatx", false));
          int[] tops =
              copies(
                  top,
                  picture.height(),
                  bounds.height() * grid.height(),
                  layer.flag("repeaty", false));
          Limits.checkRange(
              "the number of copies of an image", (long) lefts.length * tops.length, 1, MAX_CELLS);
          Arrays.stream(tops)
              .forEach(y -> Arrays.stream(lefts).forEach(x -> pen.put(piece, 0, x, y)));
        });
  }

  /** Where each copy of an image starts, along one side of the map. */
  private static int[] copies(int start, int length, int room, boolean repeats) {
    return repeats
        ? IntStream.iterate(-Math.floorMod(-start, length), at -> at < room, at -> at + length)
            .toArray()
        : new int[] {start};
  }
}
