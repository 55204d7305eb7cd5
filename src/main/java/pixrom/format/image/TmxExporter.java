package pixrom.format.image;

import java.util.List;
import java.util.Set;
import pixrom.format.Content;
import pixrom.format.Export;
import pixrom.format.ExportFormat;
import pixrom.format.ExportRequest;
import pixrom.format.Exporter;
import pixrom.format.Option;
import pixrom.format.Syntax;
import pixrom.hdl.CodeWriter;
import pixrom.memory.CellCoding;
import pixrom.model.Grid;
import pixrom.model.Item;
import pixrom.model.MapCell;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

/** A map for Tiled, with its tileset inside it and the tiles' picture in a PNG file beside it. */
public final class TmxExporter implements Exporter {
  private static final ExportFormat FORMAT =
      new ExportFormat(
          "tmx",
          "Tiled map",
          "A map for Tiled, with a PNG of its tiles beside it.",
          List.of("tmx"),
          Set.of(Item.Kind.MAP),
          Syntax.BARE);

  /** Tiled's bit for each of {@link CellCoding#ORDER}. */
  private static final List<Long> FLIP_BITS = List.of(1L << 31, 1L << 30, 1L << 29);

  @Override
  public ExportFormat format() {
    return FORMAT;
  }

  @Override
  public List<Option<?>> options(Item.Kind kind) {
    return List.of();
  }

  @Override
  public Export prepare(ExportRequest request) {
    TileMap map = (TileMap) request.item();
    Tileset tiles = request.project().get(Tileset.class, map.tileset());
    IndexedImage sheet = IndexedImage.of(tiles);
    String image = request.sideFileName("_tiles", "png").replaceFirst("\\.[^.]*$", "") + ".png";
    Content text =
        Content.of(
            FORMAT.syntax(),
            code -> {
              code.line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
              code.open(
                  tag(
                          "map",
                          "version",
                          "1.8",
                          "orientation",
                          "orthogonal",
                          "renderorder",
                          "right-down",
                          "width",
                          map.columns(),
                          "height",
                          map.rows(),
                          "tilewidth",
                          tiles.tileWidth(),
                          "tileheight",
                          tiles.tileHeight(),
                          "infinite",
                          0,
                          "nextlayerid",
                          2,
                          "nextobjectid",
                          1)
                      + ">");
              writeTileset(code, tiles, sheet, image);
              writeLayer(code, map);
              code.close("</map>");
            });
    return new Export(
        text,
        List.of(new Export.SideFile(image, out -> PngWriter.write(sheet, out))),
        List.of(),
        List.of());
  }

  private static void writeTileset(
      CodeWriter code, Tileset tiles, IndexedImage sheet, String image) {
    code.open(
        tag(
                "tileset",
                "firstgid",
                1,
                "name",
                tiles.name(),
                "tilewidth",
                tiles.tileWidth(),
                "tileheight",
                tiles.tileHeight(),
                "tilecount",
                tiles.size(),
                "columns",
                sheet.width() / tiles.tileWidth())
            + ">");
    code.line(
        tag("image", "source", image, "width", sheet.width(), "height", sheet.height()) + "/>");
    for (int number = 0; number < tiles.size(); number++) {
      // With flags, each tile has a box to tick for each of them in Tiled.
      if (!tiles.tiles().get(number).equals(Tileset.Tile.PLAIN) || !tiles.flags().isEmpty()) {
        writeTile(code, tiles, number);
      }
    }
    code.close("</tileset>");
  }

  private static void writeTile(CodeWriter code, Tileset tiles, int number) {
    Tileset.Tile tile = tiles.tiles().get(number);
    code.open(
        (tile.name().isEmpty()
                ? tag("tile", "id", number)
                : tag("tile", "id", number, "type", tile.name()))
            + ">");
    if (!tiles.flags().isEmpty()) {
      code.open("<properties>");
      for (int flag = 0; flag < tiles.flags().size(); flag++) {
        code.line(
            tag(
                    "property",
                    "name",
                    tiles.flags().get(flag),
                    "type",
                    "bool",
                    "value",
                    tile.has(flag))
                + "/>");
      }
      code.close("</properties>");
    }
    if (!tile.animation().isEmpty()) {
      code.open("<animation>");
      for (Tileset.Step step : tile.animation()) {
        code.line(
            tag(
                    "frame",
                    "tileid",
                    step.tile(),
                    "duration",
                    Math.round(step.duration() * 1000 / 60.0))
                + "/>");
      }
      code.close("</animation>");
    }
    code.close("</tile>");
  }

  private static void writeLayer(CodeWriter code, TileMap map) {
    code.open(
        tag("layer", "id", 1, "name", map.name(), "width", map.columns(), "height", map.rows())
            + ">");
    code.open("<data encoding=\"csv\">");
    for (int y = 0; y < map.rows(); y++) {
      for (int x = 0; x < map.columns(); x++) {
        boolean last = x == map.columns() - 1 && y == map.rows() - 1;
        code.number(gid(map.cells().get(x, y))).text(last ? "" : ",");
      }
      code.line();
    }
    code.close("</data>").close("</layer>");
  }

  private static long gid(int cell) {
    if (cell == Grid.CLEAR) {
      return 0;
    }
    long gid = MapCell.tile(cell) + 1;
    for (int i = 0; i < FLIP_BITS.size(); i++) {
      gid |= (cell & CellCoding.ORDER.get(i)) == 0 ? 0 : FLIP_BITS.get(i);
    }
    return gid;
  }

  /**
   * An element's start, up to its closing bracket, from its attributes' names and values in turn.
   */
  private static String tag(String name, Object... attributes) {
    StringBuilder text = new StringBuilder("<" + name);
    for (int i = 0; i < attributes.length; i += 2) {
      text.append(' ').append(attributes[i]).append("=\"");
      attributes[i + 1].toString().codePoints().forEach(c -> text.append(escaped(c)));
      text.append('"');
    }
    return text.toString();
  }

  /** XML has no way to write most control characters, or half of a surrogate pair. */
  private static String escaped(int c) {
    if (c < ' '
        || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)
        || c == 0xFFFE
        || c == 0xFFFF) {
      return " ";
    }
    return c > '~' || "<>&\"".indexOf(c) >= 0 ? "&#" + c + ";" : Character.toString(c);
  }
}
