package pixrom.format.read.tiles;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pixrom.format.ImportLimits;
import pixrom.format.read.Lines;
import pixrom.model.InputException;

/** Reads Tiled's JSON, of today and from before version 1.2, into the elements of its XML. */
final class TiledJson {
  /** The element that each entry of a list becomes. */
  private static final Map<String, String> ENTRIES =
      Map.of(
          "tilesets",
          "tileset",
          "tiles",
          "tile",
          "tileproperties",
          "tile",
          "objects",
          "object",
          "chunks",
          "chunk",
          "animation",
          "frame",
          "properties",
          "property",
          "layers",
          "layer");

  private static final Set<String> SINGLE = Set.of("tileoffset", "objectgroup");
  private static final Pattern LINE = Pattern.compile(" at line (\\d+) ");

  private TiledJson() {}

  static TiledNode parse(String text) {
    JsonReader in = new JsonReader(new StringReader(text));
    in.setNestingLimit(ImportLimits.MAX_NESTING);
    try {
      JsonObject root = JsonParser.parseReader(in).getAsJsonObject();
      return node(root.has("layers") ? "map" : "tileset", root, "");
    } catch (JsonParseException | IllegalStateException e) {
      Matcher line = LINE.matcher(in.toString());
      InputException error = TiledNode.damaged("this is not well-formed JSON, or it is cut off");
      throw line.find() ? error.at("line " + line.group(1)) : error;
    }
  }

  private static TiledNode node(String kind, JsonObject json, String path) {
    String type =
        json.has("type") && json.get("type").isJsonPrimitive()
            ? json.get("type").getAsString()
            : "";
    TiledNode node = new TiledNode(kind.equals("layer") ? layerKind(type, path) : kind, path);
    for (Map.Entry<String, JsonElement> member : json.entrySet()) {
      String key = member.getKey();
      JsonElement value = member.getValue();
      String inner = path.isEmpty() ? key : path + "." + key;
      if (key.equals("data")) {
        node.text.append(
            value.isJsonPrimitive()
                ? value.getAsString()
                : value.toString().replaceAll("^\\[|]$", ""));
      } else if (value.isJsonPrimitive()) {
        node.attributes.put(key, value.getAsString());
      } else if (ENTRIES.containsKey(key)) {
        addEntries(node, key, value, inner);
      } else if (SINGLE.contains(key) && value.isJsonObject()) {
        node.children.add(node(key, value.getAsJsonObject(), inner));
      }
    }
    addImplied(node);
    return node;
  }

  private static String layerKind(String type, String path) {
    String word = type.strip().toLowerCase(Locale.ROOT);
    return switch (word) {
      case "", "tilelayer" -> "layer";
      case "objectgroup", "imagelayer", "group" -> word;
      default ->
          throw TiledNode.damaged("Tiled has no layer of the type " + Lines.quote(type)).at(path);
    };
  }

  /** What XML has elements for, and JSON keeps in their parent. */
  private static void addImplied(TiledNode node) {
    if (node.has("image")) {
      TiledNode image = new TiledNode("image", node.place());
      image.attributes.put("source", node.get("image"));
      image.attributes.put("trans", node.get("transparentcolor"));
      image.attributes.put("width", node.get("imagewidth"));
      node.children.add(image);
    }
    if (node.kind().equals("layer")) {
      TiledNode data = new TiledNode("data", node.place());
      data.attributes.putAll(node.attributes);
      data.children.addAll(node.all("chunk"));
      data.text.append(node.text);
      node.children.add(data);
    }
  }

  private static void addEntries(TiledNode parent, String key, JsonElement list, String path) {
    String kind = ENTRIES.getOrDefault(key, key);
    TiledNode holder = parent;
    if (key.equals("animation") || key.equals("properties")) {
      holder = new TiledNode(key, path);
      parent.children.add(holder);
    }
    List<JsonElement> entries =
        list.isJsonArray() ? list.getAsJsonArray().asList() : oldEntries(key, list);
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).isJsonObject()) {
        holder.children.add(node(kind, entries.get(i).getAsJsonObject(), path + "[" + i + "]"));
      }
    }
  }

  /**
   * Old files have an object, by a tile's number or a property's name, where new ones have a list.
   */
  private static List<JsonElement> oldEntries(String key, JsonElement members) {
    List<JsonElement> entries = new ArrayList<>();
    if (members.isJsonObject()) {
      members
          .getAsJsonObject()
          .asMap()
          .forEach(
              (name, value) -> {
                JsonObject entry =
                    key.equals("tiles") && value.isJsonObject()
                        ? value.getAsJsonObject()
                        : new JsonObject();
                if (!key.equals("tiles")) {
                  entry.add(key.equals("properties") ? "value" : "properties", value);
                }
                entry.addProperty(key.equals("properties") ? "name" : "id", name);
                entries.add(entry);
              });
    }
    return entries;
  }
}
