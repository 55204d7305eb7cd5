package pixrom.format.project;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pixrom.format.json.JsonLine;
import pixrom.format.json.JsonValue;
import pixrom.model.AnimationTag;
import pixrom.model.Grid;
import pixrom.model.Layer;
import pixrom.model.Limits;
import pixrom.model.Palette;
import pixrom.model.ReferenceImage;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.model.Swatch;

/** Sprites and palettes in a project file. One instance reads one file's sprites. */
final class SpriteJson {
  private final Map<String, Palette> sharedPalettes;
  private long cellsSoFar;

  SpriteJson(Map<String, Palette> sharedPalettes) {
    this.sharedPalettes = sharedPalettes;
  }

  static void write(Sprite sprite, JsonWriter json) throws IOException {
    json.name("width").value(sprite.width()).name("height").value(sprite.height());
    writePalette(sprite.palette(), json);
    json.name("durations").jsonValue(JsonLine.encode(sprite.durations()));
    if (!sprite.tags().isEmpty()) {
      writeTags(sprite.tags(), json);
    }
    json.name("layers").beginArray();
    Grid empty = Grid.clear(sprite.width(), sprite.height());
    for (Layer layer : sprite.layers()) {
      json.beginObject().name("name").value(layer.name());
      json.name("visible").value(layer.visible()).name("locked").value(layer.locked());
      json.name("frames").beginArray();
      for (Grid cel : layer.cels()) {
        if (cel.equals(empty)) {
          json.beginArray().endArray();
        } else {
          Rows.write(cel, sprite.palette().size(), json);
        }
      }
      json.endArray().endObject();
    }
    json.endArray();
    if (sprite.reference().isPresent()) {
      ReferenceJson.write(sprite.reference().get(), json.name("reference"));
    }
  }

  private static void writeTags(List<AnimationTag> tags, JsonWriter json) throws IOException {
    json.name("tags").beginArray();
    for (AnimationTag tag : tags) {
      new JsonLine()
          .put("name", tag.name())
          .put("first", tag.first())
          .put("last", tag.last())
          .put("direction", tag.direction())
          .put("loops", tag.loops())
          .writeTo(json);
    }
    json.endArray();
  }

  private static AnimationTag readTag(JsonValue tag) {
    return new AnimationTag(
        tag.get("name").text(),
        tag.get("first").number(),
        tag.get("last").number(),
        tag.get("direction").choice(AnimationTag.Direction.class),
        tag.get("loops").flag());
  }

  /** Writes what an item is drawn with: a shared palette's name, or its own colours. */
  static void writePalette(Palette palette, JsonWriter json) throws IOException {
    if (palette.isShared()) {
      json.name("palette").value(palette.name());
    } else {
      writeColors(palette, json);
    }
  }

  static void writeColors(Palette palette, JsonWriter json) throws IOException {
    if (!palette.swaps().isEmpty()) {
      json.name("swaps").jsonValue(JsonLine.encode(palette.swaps()));
    }
    json.name("colors").beginArray();
    for (Swatch swatch : palette.swatches()) {
      JsonLine line = new JsonLine().put("name", swatch.name()).put("rgb", swatch.color().hex());
      if (!swatch.swapped().isEmpty()) {
        JsonLine swapped = new JsonLine();
        palette.swaps().stream()
            .filter(swatch.swapped()::containsKey)
            .forEach(swap -> swapped.put(swap, swatch.in(swap).color().hex()));
        line.put("swapped", swapped);
      }
      (swatch.transparent() ? line.put("transparent", true) : line).writeTo(json);
    }
    json.endArray();
  }

  static Palette readPalette(JsonValue item) {
    return readColors(item).withName(item.get("name").text());
  }

  private static Palette readColors(JsonValue item) {
    List<String> swaps = item.has("swaps") ? item.get("swaps").list(JsonValue::text) : List.of();
    return new Palette("", item.get("colors").list(swatch -> readSwatch(swatch, swaps)), swaps);
  }

  private static Swatch readSwatch(JsonValue swatch, List<String> swaps) {
    Map<String, Rgb444> swapped = new HashMap<>();
    if (swatch.has("swapped")) {
      JsonValue colors = swatch.get("swapped");
      for (String swap : colors.keys()) {
        if (!swaps.contains(swap)) {
          throw colors.error("its palette has no swap called \"" + swap + "\"");
        }
        swapped.put(swap, colors.get(swap).color());
      }
    }
    return new Swatch(
        swatch.get("name").text(),
        swatch.get("rgb").color(),
        swatch.has("transparent") && swatch.get("transparent").flag(),
        swapped);
  }

  Sprite read(JsonValue item) {
    int width = item.get("width").number();
    int height = item.get("height").number();
    List<Integer> durations = item.get("durations").list(JsonValue::number);
    int layerCount = item.get("layers").list().size();
    count(width, height, durations.size(), layerCount);
    Palette palette = paletteOf(item);
    Grid empty = Grid.clear(width, height);
    List<Layer> layers =
        item.get("layers")
            .list(
                layer ->
                    new Layer(
                        layer.get("name").text(),
                        layer.get("visible").flag(),
                        layer.get("locked").flag(),
                        layer.get("frames").list(durations.size(), "frames").stream()
                            .map(rows -> readCel(rows, empty, palette))
                            .toList()));
    List<AnimationTag> tags =
        item.has("tags") ? item.get("tags").list(SpriteJson::readTag) : List.of();
    Optional<ReferenceImage> reference =
        item.has("reference")
            ? Optional.of(item.get("reference").read(json -> ReferenceJson.read(json, this)))
            : Optional.empty();
    return new Sprite(item.get("name").text(), palette, layers, durations, tags, reference);
  }

  /** Refuses cells that are about to be read, if the project would have too many. */
  void count(int width, int height, int frames, int layers) {
    Limits.checkSprite(width, height, frames, layers);
    cellsSoFar += Limits.cells(width, height, frames, layers);
    Limits.checkCells(cellsSoFar);
  }

  Palette paletteOf(JsonValue item) {
    return item.has("palette") ? shared(item.get("palette")) : readColors(item);
  }

  private Palette shared(JsonValue name) {
    Palette palette = sharedPalettes.get(name.text());
    if (palette == null) {
      throw name.error("the project has no palette called \"" + name.text() + "\"");
    }
    return palette;
  }

  static Grid readCel(JsonValue rows, Grid empty, Palette palette) {
    if (rows.list().isEmpty()) {
      return empty;
    }
    return Rows.read(rows, empty.width(), empty.height(), palette.size(), true)
        .map(index -> index != Grid.CLEAR && palette.get(index).transparent() ? Grid.CLEAR : index);
  }
}
