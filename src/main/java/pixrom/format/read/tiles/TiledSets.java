package pixrom.format.read.tiles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import pixrom.format.Bitmap;
import pixrom.format.Source;
import pixrom.format.TileLayers.Piece;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.Rect;
import pixrom.model.Tileset;

/** The tiles of all of a Tiled file's tilesets, as one list of pieces. */
final class TiledSets {
  /** The flag of a tile that has shapes in Tiled's collision editor. */
  private static final String COLLISION = "collision";

  final List<Piece> pieces = new ArrayList<>();
  final List<String> flags = new ArrayList<>();
  private final TiledPictures pictures;
  private final NavigableMap<Integer, Members> byFirstGid = new TreeMap<>();
  private final Set<String> lostProperties = new TreeSet<>();
  private int columns;

  /**
   * One tileset.
   *
   * @param pieces by the tile's number in it
   * @param dx how far right of their cell its tiles are drawn
   */
  record Members(String name, Map<Integer, Integer> pieces, int dx, int dy, boolean stretched) {}

  TiledSets(TiledPictures pictures) {
    this.pictures = pictures;
  }

  /** How many tiles the first sheet has in a row; 0 if there is none. */
  int columns() {
    return columns;
  }

  /** The tileset that a tile of the map is in, with the number of its first tile. */
  Optional<Map.Entry<Integer, Members>> holding(int gid) {
    return Optional.ofNullable(byFirstGid.floorEntry(gid));
  }

  /** Adds a map's tileset, which may be in a file of its own. */
  void addUsed(TiledNode set, Source map) {
    int firstGid = set.required("firstgid", 1);
    if (!set.has("source")) {
      add(firstGid, set, map);
      return;
    }
    Source file = TiledPictures.file(set, "tileset", map);
    try {
      add(firstGid, TiledNode.parse(file), file);
    } catch (InputException e) {
      throw e.within("in " + file.fileName());
    }
  }

  void add(int firstGid, TiledNode set, Source file) {
    if (!set.kind().equals("tileset")) {
      throw set.error("this is not a tileset");
    }
    Map<Integer, Integer> members = new HashMap<>();
    set.first("image")
        .ifPresent(image -> cutSheet(set, image, pictures.read(image, file), members));
    for (TiledNode tile : set.all("tile")) {
      tile.first("image")
          .map(image -> pictures.read(image, file))
          .ifPresent(
              whole -> {
                members.put(tile.required("id", 0), pieces.size());
                pieces.add(
                    tile.has("width") && tile.has("height")
                        ? pictures.cut(
                            whole,
                            new Rect(
                                tile.number("x", 0),
                                tile.number("y", 0),
                                tile.required("width", 1),
                                tile.required("height", 1)))
                        : whole);
              });
    }
    for (TiledNode tile : set.all("tile")) {
      Integer piece = members.get(tile.required("id", 0));
      if (piece != null) {
        pieces.set(
            piece, pieces.get(piece).withFacts(facts(tile, pieces.get(piece).facts(), members)));
      }
    }
    TiledNode offset = set.first("tileoffset").orElse(new TiledNode("", ""));
    byFirstGid.put(
        firstGid,
        new Members(
            set.get("name"),
            members,
            offset.number("x", 0),
            offset.number("y", 0),
            set.word("tilerendersize").equals("grid")));
  }

  private void cutSheet(
      TiledNode set, TiledNode image, Piece sheet, Map<Integer, Integer> members) {
    int width = set.required("tilewidth", 1);
    int height = set.required("tileheight", 1);
    int margin = Math.max(0, set.number("margin", 0));
    int spacing = Math.max(0, set.number("spacing", 0));
    for (long top = margin; top + height <= sheet.height(); top += height + spacing) {
      for (long left = margin; left + width <= sheet.width(); left += width + spacing) {
        members.put(members.size(), pieces.size());
        pieces.add(pictures.cut(sheet, new Rect((int) left, (int) top, width, height)));
      }
      columns = columns == 0 ? members.size() : columns;
    }
    if (members.isEmpty()) {
      throw image.error(
          "no tile of %sx%s fits in its image of %sx%s"
              .formatted(width, height, sheet.width(), sheet.height()));
    }
  }

  private Tileset.Tile facts(TiledNode tile, Tileset.Tile before, Map<Integer, Integer> members) {
    String name =
        Stream.of(tile.get("type"), tile.get("class"), before.name())
            .filter(each -> !each.isEmpty())
            .findFirst()
            .orElse("");
    int bits = before.flags();
    for (TiledNode property :
        tile.first("properties").map(list -> list.all("property")).orElse(List.of())) {
      String value = property.word("value");
      if (value.equals("true") || value.equals("false")) {
        int bit = bitFor(property.get("name"));
        bits |= value.equals("true") ? bit : 0;
      } else if (property.word("name").equals("name")) {
        name = property.get("value");
      } else {
        lostProperties.add(property.get("name"));
      }
    }
    if (tile.first("objectgroup").filter(shapes -> !shapes.all("object").isEmpty()).isPresent()) {
      bits |= bitFor(COLLISION);
    }
    List<Tileset.Step> steps =
        tile.first("animation")
            .map(frames -> frames.all("frame").stream().map(frame -> step(frame, members)).toList())
            .orElse(before.animation());
    return new Tileset.Tile(name, bits, steps);
  }

  private static Tileset.Step step(TiledNode frame, Map<Integer, Integer> members) {
    Integer shown = members.get(frame.required("tileid", 0));
    if (shown == null) {
      throw frame.error(
          "an animation shows tile " + frame.get("tileid") + ", which its tileset does not have");
    }
    return new Tileset.Step(shown, Bitmap.duration(frame.decimal("duration", 0)));
  }

  /** The mask of a flag, which is added if there is room; else 0. */
  private int bitFor(String flag) {
    if (!flags.contains(flag)) {
      if (flags.size() == Limits.MAX_FLAGS || flag.isEmpty()) {
        lostProperties.add(flag);
        return 0;
      }
      flags.add(flag);
    }
    return 1 << flags.indexOf(flag);
  }

  void report(Feedback feedback) {
    if (!lostProperties.isEmpty()) {
      feedback.warn(
          "Left out the tiles' properties "
              + TiledMap.quoted(List.copyOf(lostProperties))
              + ": only true or false makes a flag, up to "
              + Limits.MAX_FLAGS
              + " of them.");
    }
  }
}
