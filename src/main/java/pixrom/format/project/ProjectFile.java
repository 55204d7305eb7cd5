package pixrom.format.project;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pixrom.format.json.JsonLine;
import pixrom.format.json.JsonValue;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.ProjectBoard;
import pixrom.model.Recipe;
import pixrom.model.Sprite;
import pixrom.video.Modes;

/** Reads and writes projects. The same project always gives the same bytes. */
public final class ProjectFile {
  public static final String EXTENSION = "pixrom";

  /** Raise this with any change to the layout, and keep reading every earlier version. */
  static final int VERSION = 3;

  private static final Pattern SIGNATURE = Pattern.compile("\"pixrom\"\\s*:");
  private static final Pattern CONFLICT = Pattern.compile("^<{7} ", Pattern.MULTILINE);

  private ProjectFile() {}

  /** Whether a text is meant as a project, even a damaged one. */
  public static boolean recognizes(String text) {
    Matcher signature = SIGNATURE.matcher(text);
    return signature.find() && text.lastIndexOf('{', signature.start()) >= 0;
  }

  /** Reads a project, or throws an {@link InputException} that says what is wrong and where. */
  public static Project read(String text) {
    Matcher conflict = CONFLICT.matcher(text);
    if (text.contains("<<<<<<< ") && conflict.find()) {
      throw new InputException(
              "it holds an unresolved merge conflict", "Resolve it in a text editor.")
          .atLine((int) text.substring(0, conflict.end()).lines().count());
    }
    JsonValue root = JsonValue.parse(text);
    int version = root.get("pixrom").number();
    if (version > VERSION) {
      throw new InputException(
          "it was saved by a newer pixrom, in format version "
              + version
              + ", and this one reads up to "
              + VERSION,
          "Update pixrom to open it.");
    }
    if (version < 1) {
      throw root.get("pixrom").error("there is no format version " + version);
    }
    Project project = readContents(root);
    root.refuseUnreadKeys();
    TileJson.checkMaps(project);
    return project;
  }

  /** The earliest version that holds a project, so that as many releases as can may open it. */
  private static int versionFor(Project project) {
    if (project.board().isPresent()
        || project.items().stream().anyMatch(ProjectFile::needsVersion3)) {
      return 3;
    }
    return project.items().stream().anyMatch(ProjectFile::needsVersion2) ? 2 : 1;
  }

  private static boolean needsVersion2(Item item) {
    return item.match(
        sprite -> !sprite.tags().isEmpty(),
        TextJson::hasOwnSignal,
        screen -> screen.inks().isOwn(),
        SceneJson::needsVersion2,
        palette -> false,
        tiles -> true,
        map -> true);
  }

  /** A thing has a swap only if its sprite does. */
  private static boolean needsVersion3(Item item) {
    return item.colors().filter(palette -> !palette.swaps().isEmpty()).isPresent()
        || (item instanceof Sprite sprite && sprite.reference().isPresent());
  }

  private static Project readContents(JsonValue root) {
    Map<String, Palette> palettes = new HashMap<>();
    for (JsonValue item : root.get("items").list()) {
      if (item.get("kind").choice(Item.Kind.class) == Item.Kind.PALETTE) {
        Palette palette = item.read(SpriteJson::readPalette);
        palettes.put(palette.name(), palette);
      }
    }
    SpriteJson sprites = new SpriteJson(palettes);
    List<Item> items = root.get("items").list(item -> readItem(item, sprites));
    Project project = new Project(items, root.get("recipes").list(ProjectFile::readRecipe));
    items.forEach(item -> SceneJson.checkSwaps(item, project));
    return root.has("board")
        ? project.withBoard(root.get("board").read(ProjectFile::readBoard))
        : project;
  }

  private static ProjectBoard readBoard(JsonValue board) {
    return new ProjectBoard(
        board.get("name").text(), board.get("mode").read(mode -> Modes.named(mode.text())));
  }

  private static Item readItem(JsonValue item, SpriteJson sprites) {
    return switch (item.get("kind").choice(Item.Kind.class)) {
      case SPRITE -> sprites.read(item);
      case PALETTE -> SpriteJson.readPalette(item);
      case FONT -> TextJson.readFont(item);
      case SCREEN -> TextJson.readScreen(item);
      case SCENE -> SceneJson.read(item);
      case TILESET -> TileJson.readTileset(item, sprites);
      case MAP -> TileJson.readMap(item, sprites);
    };
  }

  private static Recipe readRecipe(JsonValue recipe) {
    SortedMap<String, String> options = new TreeMap<>();
    for (String key : recipe.get("options").keys()) {
      options.put(key, recipe.get("options").get(key).text());
    }
    return new Recipe(
        recipe.get("format").text(),
        recipe.get("items").list(JsonValue::text),
        recipe.get("path").text(),
        options);
  }

  /** Writes a project as UTF-8 with LF line ends, and leaves the stream open. */
  public static void write(Project project, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    JsonWriter json = new JsonWriter(text);
    json.setIndent("  ");
    json.beginObject().name("pixrom").value(versionFor(project));
    if (project.board().isPresent()) {
      ProjectBoard board = project.board().get();
      new JsonLine()
          .put("name", board.name())
          .put("mode", board.mode().name())
          .writeTo(json.name("board"));
    }
    json.name("items").beginArray();
    for (Item item : project.items()) {
      json.beginObject().name("kind").value(item.kind().word()).name("name").value(item.name());
      writeItem(item, json);
      json.endObject();
    }
    json.endArray().name("recipes").beginArray();
    for (Recipe recipe : project.recipes()) {
      JsonLine options = new JsonLine();
      recipe.options().forEach(options::put);
      new JsonLine()
          .put("format", recipe.format())
          .put("items", recipe.items())
          .put("path", recipe.path())
          .put("options", options)
          .writeTo(json);
    }
    json.endArray().endObject();
    text.append('\n').flush();
  }

  /** Writes one item as a project's file holds it, for telling whether it has changed. */
  public static void writeAlone(Item item, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    JsonWriter json = new JsonWriter(text).beginObject();
    writeItem(item, json);
    json.endObject().flush();
  }

  private static void writeItem(Item item, JsonWriter json) throws IOException {
    item.<Writing>match(
            sprite -> () -> SpriteJson.write(sprite, json),
            font -> () -> TextJson.writeFont(font, json),
            screen -> () -> TextJson.writeScreen(screen, json),
            scene -> () -> SceneJson.write(scene, json),
            palette -> () -> SpriteJson.writeColors(palette, json),
            tiles -> () -> TileJson.writeTileset(tiles, json),
            map -> () -> TileJson.writeMap(map, json))
        .run();
  }

  private interface Writing {
    void run() throws IOException;
  }
}
