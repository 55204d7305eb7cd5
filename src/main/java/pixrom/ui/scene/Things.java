package pixrom.ui.scene;

import java.util.Optional;
import pixrom.model.Item;
import pixrom.model.Lists;
import pixrom.model.PlacedMap;
import pixrom.model.PlacedNumber;
import pixrom.model.PlacedScreen;
import pixrom.model.PlacedSprite;
import pixrom.model.Rect;
import pixrom.model.Reference;
import pixrom.model.Scene;
import pixrom.model.Thing;
import pixrom.model.ThingRole;
import pixrom.model.VideoMode;
import pixrom.video.Modes;
import pixrom.video.StagedScene;

/** Plain functions on the things of a scene. */
final class Things {
  private static final int DIGITS = 10;

  private Things() {}

  private static String describe(String name, PlacedSprite sprite) {
    String swap = sprite.look().swap();
    return name
        + (sprite.isArray() ? "[" + sprite.copies().count() + "]" : "")
        + (swap.isEmpty() ? "" : " in " + swap);
  }

  /** A thing as a list shows it. */
  static String describe(Thing thing) {
    String name = thing.title();
    String what =
        thing.match(
            sprite -> describe(name, sprite),
            screen -> name,
            box -> box.role().name().isBlank() ? "Rectangle " + box.color().hex() : name,
            map -> name,
            number -> number.role().name().isBlank() ? "Number in " + name : name);
    return what
        + "  ("
        + thing.x()
        + ", "
        + thing.y()
        + ")"
        + (thing.role().hidden() ? "  hidden" : "");
  }

  /** A number drawn with an item, if that is a font or has a frame for each digit. */
  static Optional<Thing> numbering(Item item) {
    boolean hasDigits =
        item.match(
            sprite -> sprite.frameCount() >= DIGITS,
            font -> true,
            screen -> false,
            scene -> false,
            palette -> false,
            tiles -> false,
            map -> false);
    return hasDigits
        ? Optional.of(
            new PlacedNumber(
                new Reference(item.kind(), item.name()),
                0,
                0,
                0,
                PlacedNumber.Style.PLAIN,
                ThingRole.NONE.withName("score")))
        : Optional.empty();
  }

  /** An item as a thing at the picture's corner, if it can be placed. A map fills the picture. */
  static Optional<Thing> placing(Item item, VideoMode mode) {
    return item.match(
        sprite -> Optional.of(new PlacedSprite(sprite.name(), 0, 0)),
        font -> Optional.empty(),
        screen -> Optional.of(new PlacedScreen(screen.name(), 0, 0)),
        scene -> Optional.empty(),
        palette -> Optional.empty(),
        tiles -> Optional.empty(),
        map -> Optional.of(PlacedMap.filling(map.name(), mode)));
  }

  static Scene replaced(Scene scene, int index, Thing thing) {
    return scene.withThings(Lists.replaced(scene.things(), index, thing));
  }

  /**
   * The scene in another mode. A map that filled the picture still does, a lone thing stays centred
   * if it was, and usual counters stay usual.
   */
  static Scene inMode(StagedScene stage, VideoMode mode) {
    Scene old = stage.scene();
    boolean usual = old.origin() == Modes.usualOrigin(old.mode()) && Modes.ALL.contains(mode);
    Scene scene = old.withMode(mode).withOrigin(usual ? Modes.usualOrigin(mode) : old.origin());
    if (old.things().stream().anyMatch(thing -> fills(thing, old.mode()))) {
      return scene.withThings(
          old.things().stream()
              .map(
                  thing ->
                      fills(thing, old.mode())
                          ? ((PlacedMap) thing).withSize(mode.width(), mode.height())
                          : thing)
              .toList());
    }
    if (old.things().size() == 1
        && stage.centred(old.things().get(0)).equals(old.things().get(0))) {
      return replaced(scene, 0, stage.withScene(scene).centred(old.things().get(0)));
    }
    return scene;
  }

  private static boolean fills(Thing thing, VideoMode mode) {
    return thing instanceof PlacedMap map
        && map.bounds().equals(new Rect(0, 0, mode.width(), mode.height()));
  }
}
