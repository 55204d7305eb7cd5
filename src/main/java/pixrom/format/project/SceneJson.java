package pixrom.format.project;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import pixrom.format.json.JsonLine;
import pixrom.format.json.JsonValue;
import pixrom.model.CounterOrigin;
import pixrom.model.PlacedBox;
import pixrom.model.PlacedMap;
import pixrom.model.PlacedScreen;
import pixrom.model.PlacedSprite;
import pixrom.model.Scene;
import pixrom.model.Thing;
import pixrom.model.VideoMode;

/** Scenes in a project file. The mode's timing is stored whole, so that custom ones are alike. */
final class SceneJson {
  private enum ThingKind {
    SPRITE,
    BOX,
    SCREEN,
    MAP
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
    return thing.match(
        SceneJson::sprite,
        screen -> start(ThingKind.SCREEN, screen).put("item", screen.screen()),
        SceneJson::box,
        SceneJson::map);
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
    return start(ThingKind.SPRITE, sprite)
        .put("item", sprite.sprite())
        .put("scale", sprite.look().scale())
        .put("flipH", sprite.look().flipH())
        .put("flipV", sprite.look().flipV())
        .put("transparent", sprite.look().transparent())
        .put("frame", sprite.motion().frame())
        .put("playing", sprite.motion().playing())
        .put("vx", sprite.motion().vx())
        .put("vy", sprite.motion().vy());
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
      case SCREEN -> new PlacedScreen(thing.get("item").text(), x, y);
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
          new PlacedSprite(thing.get("item").text(), x, y, readLook(thing), readMotion(thing));
    };
  }

  private static PlacedSprite.Look readLook(JsonValue thing) {
    return new PlacedSprite.Look(
        thing.get("scale").number(),
        thing.get("flipH").flag(),
        thing.get("flipV").flag(),
        thing.get("transparent").flag());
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
}
