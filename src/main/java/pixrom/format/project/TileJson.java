package pixrom.format.project;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import pixrom.format.json.JsonLine;
import pixrom.format.json.JsonValue;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

/** Tilesets and maps in a project file. */
final class TileJson {
  private TileJson() {}

  static void writeTileset(Tileset tiles, JsonWriter json) throws IOException {
    json.name("tileWidth").value(tiles.tileWidth()).name("tileHeight").value(tiles.tileHeight());
    json.name("width").value(tiles.sheet().width()).name("height").value(tiles.sheet().height());
    SpriteJson.writePalette(tiles.palette(), json);
    json.name("flags").jsonValue(JsonLine.encode(tiles.flags())).name("tiles").beginArray();
    for (Tileset.Tile tile : tiles.tiles()) {
      line(tile, tiles.flags()).writeTo(json);
    }
    Rows.write(tiles.sheet(), tiles.palette().size(), json.endArray().name("sheet"));
  }

  private static JsonLine line(Tileset.Tile tile, List<String> flags) {
    JsonLine line = new JsonLine();
    if (!tile.name().isEmpty()) {
      line.put("name", tile.name());
    }
    if (tile.flags() != 0) {
      line.put(
          "flags",
          IntStream.range(0, flags.size()).filter(tile::has).mapToObj(flags::get).toList());
    }
    if (!tile.animation().isEmpty()) {
      line.put(
          "animation",
          tile.animation().stream()
              .map(step -> new JsonLine().put("tile", step.tile()).put("duration", step.duration()))
              .toList());
    }
    return line;
  }

  static Tileset readTileset(JsonValue item, SpriteJson pictures) {
    int tileWidth = item.get("tileWidth").number();
    int tileHeight = item.get("tileHeight").number();
    List<String> flags = item.get("flags").list(JsonValue::text);
    List<Tileset.Tile> tiles = item.get("tiles").list(tile -> readTile(tile, flags));
    Tileset.checkSize(tileWidth, tileHeight, tiles.size());
    int width = item.get("width").number();
    int height = item.get("height").number();
    pictures.count(width, height, 1, 1);
    int columns = width / tileWidth;
    if (width % tileWidth != 0 || height != (tiles.size() + columns - 1) / columns * tileHeight) {
      throw item.error(
          "a sheet of %sx%s pixels does not just hold %s tiles of %sx%s"
              .formatted(width, height, tiles.size(), tileWidth, tileHeight));
    }
    Palette palette = pictures.paletteOf(item);
    Grid sheet = SpriteJson.readCel(item.get("sheet"), Grid.clear(width, height), palette);
    return new Tileset(
        item.get("name").text(), palette, tileWidth, tileHeight, sheet, tiles, flags);
  }

  private static Tileset.Tile readTile(JsonValue tile, List<String> flags) {
    int bits = 0;
    for (JsonValue flag : tile.has("flags") ? tile.get("flags").list() : List.<JsonValue>of()) {
      if (!flags.contains(flag.text())) {
        throw flag.error("the tileset has no flag called \"" + flag.text() + "\"");
      }
      bits |= 1 << flags.indexOf(flag.text());
    }
    return new Tileset.Tile(
        tile.has("name") ? tile.get("name").text() : "",
        bits,
        tile.has("animation")
            ? tile.get("animation")
                .list(
                    step ->
                        new Tileset.Step(step.get("tile").number(), step.get("duration").number()))
            : List.of());
  }

  /** Every cell has four digits, so that a new flip or tile changes only its own row. */
  static void writeMap(TileMap map, JsonWriter json) throws IOException {
    json.name("tileset").value(map.tileset());
    json.name("width").value(map.columns()).name("height").value(map.rows());
    Rows.write(map.cells(), Grid.CLEAR, json.name("cells"));
  }

  static TileMap readMap(JsonValue item, SpriteJson pictures) {
    int columns = item.get("width").number();
    int rows = item.get("height").number();
    TileMap.checkSize(columns, rows);
    pictures.count(columns, rows, 1, 1);
    return new TileMap(
        item.get("name").text(),
        item.get("tileset").text(),
        Rows.read(item.get("cells"), columns, rows, Grid.CLEAR, true));
  }

  /** Refuses a map with a cell that its tileset cannot draw. */
  static void checkMaps(Project project) {
    for (TileMap map : project.all(TileMap.class)) {
      try {
        map.checkAgainst(project.get(Tileset.class, map.tileset()));
      } catch (InputException e) {
        throw e.within("the map \"" + map.name() + "\"");
      }
    }
  }
}
