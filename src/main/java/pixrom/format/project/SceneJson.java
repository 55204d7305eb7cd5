package pixrom.format.project;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import pixrom.format.json.JsonLine;
import pixrom.format.json.JsonValue;
import pixrom.model.CounterOrigin;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.PlacedBox;
import pixrom.model.PlacedMap;
import pixrom.model.PlacedNumber;
import pixrom.model.PlacedScreen;
import pixrom.model.PlacedSprite;
import pixrom.model.PlacedSprite.Copies;
import pixrom.model.Project;
import pixrom.model.Reference;
import pixrom.model.Scene;
import pixrom.model.Thing;
import pixrom.model.ThingRole;
import pixrom.model.VideoMode;

/** Scenes in a project file. The mode's timing is stored whole, so that custom ones are alike. */
final class SceneJson {
  private enum ThingKind {
    SPRITE,
    BOX,
    SCREEN,
    MAP,
    NUMBER
  }

  private SceneJson() {}

  static void write(Scene scene, JsonWriter json) throws IOException {
    VideoMode mode = scene.mode();
    json.name("mode")
        .beginObject()
        .name("name")
        .value(mode.name())
        .name("clockHz")
        .value(mode.clockHz());
    axis(mode.h()).writeTo(json.name("h"));
    axis(mode.v()).writeTo(json.name("v"));
    json.endObject().name("countFrom").jsonValue(JsonLine.encode(scene.origin()));
    json.name("background").value(scene.background().hex()).name("things").beginArray();
    for (Thing thing : scene.things()) {
      thing(thing).writeTo(json);
    }
    json.endArray();
  }

  private static JsonLine axis(VideoMode.Axis axis) {
    return new JsonLine()
        .put("active", axis.active())
        .put("front", axis.front())
        .put("sync", axis.sync())
        .put("back", axis.back())
        .put("positive", axis.positive());
  }

  private static JsonLine thing(Thing thing) {
    JsonLine line =
        thing.match(
            SceneJson::sprite,
            SceneJson::screen,
            SceneJson::box,
            SceneJson::map,
            SceneJson::number);
    ThingRole role = thing.role();
    line = role.name().isEmpty() ? line : line.put("name", role.name());
    line = role.group().isEmpty() ? line : line.put("group", role.group());
    return role.hidden() ? line.put("hidden", true) : line;
  }

  /** Whether a scene has anything that the first version of the file cannot hold. */
  static boolean needsVersion2(Scene scene) {
    return scene.things().stream()
        .anyMatch(
            thing ->
                !thing.role().equals(ThingRole.NONE)
                    || thing.match(
                        sprite -> !sprite.copies().equals(Copies.ONE),
                        PlacedScreen::transparent,
                        box -> false,
                        map -> true,
                        number -> true));
  }

  private static JsonLine screen(PlacedScreen screen) {
    JsonLine line = start(ThingKind.SCREEN, screen).put("item", screen.screen());
    return screen.transparent() ? line.put("transparent", true) : line;
  }

  private static JsonLine number(PlacedNumber number) {
    return start(ThingKind.NUMBER, number)
        .put(number.digits().kind().word(), number.digits().name())
        .put("value", number.value())
        .put("places", number.style().places())
        .put("zeros", number.style().zeros())
        .put("scale", number.style().scale())
        .put("rgb", number.style().color().hex());
  }

  private static JsonLine map(PlacedMap map) {
    return start(ThingKind.MAP, map)
        .put("item", map.map())
        .put("width", map.width())
        .put("height", map.height())
        .put("scale", map.scale())
        .put("scrollX", map.scroll().x())
        .put("scrollY", map.scroll().y())
        .put("vx16", map.scroll().vx())
        .put("vy16", map.scroll().vy());
  }

  private static JsonLine box(PlacedBox box) {
    return start(ThingKind.BOX, box)
        .put("width", box.width())
        .put("height", box.height())
        .put("rgb", box.color().hex());
  }

  private static JsonLine sprite(PlacedSprite sprite) {
    JsonLine line =
        start(ThingKind.SPRITE, sprite)
            .put("item", sprite.sprite())
            .put("scale", sprite.look().scale())
            .put("flipH", sprite.look().flipH())
            .put("flipV", sprite.look().flipV())
            .put("transparent", sprite.look().transparent())
            .put("frame", sprite.motion().frame())
            .put("playing", sprite.motion().playing())
            .put("vx", sprite.motion().vx())
            .put("vy", sprite.motion().vy());
    line = sprite.look().swap().isEmpty() ? line : line.put("swap", sprite.look().swap());
    Copies copies = sprite.copies();
    return copies.equals(Copies.ONE)
        ? line
        : line.put("copies", copies.count())
            .put("perRow", copies.perRow())
            .put("stepX", copies.stepX())
            .put("stepY", copies.stepY());
  }

  private static JsonLine start(ThingKind kind, Thing thing) {
    return new JsonLine().put("kind", kind).put("x", thing.x()).put("y", thing.y());
  }

  static Scene read(JsonValue item) {
    return new Scene(
        item.get("name").text(),
        item.get("mode").read(SceneJson::readMode),
        item.get("countFrom").choice(CounterOrigin.class),
        item.get("background").color(),
        item.get("things").list(SceneJson::readThing));
  }

  /** Refuses a scene that names a swap which the project made from it has had to drop. */
  static void checkSwaps(Item item, Project project) {
    if (item instanceof Scene scene) {
      checkSwaps(scene, project.get(Scene.class, scene.name()).things());
    }
  }

  private static void checkSwaps(Scene asRead, List<Thing> kept) {
    for (int i = 0; i < kept.size(); i++) {
      if (asRead.things().get(i) instanceof PlacedSprite placed
          && !placed.look().swap().isEmpty()
          && !placed.equals(kept.get(i))) {
        throw new InputException(
                "the sprite \""
                    + placed.sprite()
                    + "\" has no swap called \""
                    + placed.look().swap()
                    + "\"",
                "Correct the name, or take the key out.")
            .within("the scene \"" + asRead.name() + "\"");
      }
    }
  }

  private static VideoMode readMode(JsonValue mode) {
    return new VideoMode(
        mode.get("name").text(),
        mode.get("clockHz").number(),
        mode.get("h").read(SceneJson::readAxis),
        mode.get("v").read(SceneJson::readAxis));
  }

  private static VideoMode.Axis readAxis(JsonValue axis) {
    return new VideoMode.Axis(
        axis.get("active").number(),
        axis.get("front").number(),
        axis.get("sync").number(),
        axis.get("back").number(),
        axis.get("positive").flag());
  }

  private static Thing readThing(JsonValue thing) {
    return readKind(thing)
        .withRole(
            new ThingRole(
                thing.has("name") ? thing.get("name").text() : "",
                thing.has("group") ? thing.get("group").text() : "",
                isSet(thing, "hidden")));
  }

  private static boolean isSet(JsonValue thing, String key) {
    return thing.has(key) && thing.get(key).flag();
  }

  private static Thing readKind(JsonValue thing) {
    int x = thing.get("x").number();
    int y = thing.get("y").number();
    return switch (thing.get("kind").choice(ThingKind.class)) {
      case BOX ->
          new PlacedBox(
              x,
              y,
              thing.get("width").number(),
              thing.get("height").number(),
              thing.get("rgb").color());
      case SCREEN ->
          new PlacedScreen(thing.get("item").text(), x, y)
              .withTransparent(isSet(thing, "transparent"));
      case NUMBER -> readNumber(thing, x, y);
      case MAP ->
          new PlacedMap(
              thing.get("item").text(),
              x,
              y,
              thing.get("width").number(),
              thing.get("height").number(),
              thing.get("scale").number(),
              readScroll(thing));
      case SPRITE ->
          new PlacedSprite(
              thing.get("item").text(),
              x,
              y,
              readLook(thing),
              readMotion(thing),
              readCopies(thing),
              ThingRole.NONE);
    };
  }

  private static PlacedSprite.Look readLook(JsonValue thing) {
    return new PlacedSprite.Look(
        thing.get("scale").number(),
        thing.get("flipH").flag(),
        thing.get("flipV").flag(),
        thing.get("transparent").flag(),
        thing.has("swap") ? thing.get("swap").text() : Palette.NO_SWAP);
  }

  private static PlacedSprite.Motion readMotion(JsonValue thing) {
    return new PlacedSprite.Motion(
        thing.get("frame").number(),
        thing.get("playing").flag(),
        thing.get("vx").number(),
        thing.get("vy").number());
  }

  private static PlacedMap.Scroll readScroll(JsonValue thing) {
    return new PlacedMap.Scroll(
        thing.get("scrollX").number(),
        thing.get("scrollY").number(),
        thing.get("vx16").number(),
        thing.get("vy16").number());
  }

  private static Copies readCopies(JsonValue thing) {
    return thing.has("copies")
        ? new Copies(
            thing.get("copies").number(),
            thing.get("perRow").number(),
            thing.get("stepX").number(),
            thing.get("stepY").number())
        : Copies.ONE;
  }

  private static PlacedNumber readNumber(JsonValue thing, int x, int y) {
    Item.Kind kind = thing.has("sprite") ? Item.Kind.SPRITE : Item.Kind.FONT;
    return new PlacedNumber(
        new Reference(kind, thing.get(kind.word()).text()),
        x,
        y,
        thing.get("value").number(),
        new PlacedNumber.Style(
            thing.get("places").number(),
            thing.get("zeros").flag(),
            thing.get("scale").number(),
            thing.get("rgb").color()),
        ThingRole.NONE);
  }
}
