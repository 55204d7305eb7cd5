package pixrom.ui.scene;

import java.util.Optional;
import pixrom.model.Item;
import pixrom.model.Lists;
import pixrom.model.PlacedBox;
import pixrom.model.PlacedScreen;
import pixrom.model.PlacedSprite;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;
import pixrom.model.Thing;
import pixrom.model.VideoMode;
import pixrom.video.Modes;
import pixrom.video.StagedScene;

/** Plain functions on the things of a scene. */
final class Things {
  private Things() {}

  /** The name of the sprite or screen that a thing shows. */
  static Optional<String> itemOf(Thing thing) {
    if (thing instanceof PlacedSprite placed) {
      return Optional.of(placed.sprite());
    }
    return thing instanceof PlacedScreen placed ? Optional.of(placed.screen()) : Optional.empty();
  }

  /** A thing as a list shows it. */
  static String describe(Thing thing) {
    String what =
        thing instanceof PlacedBox box
            ? "Rectangle " + box.color().hex()
            : itemOf(thing).orElseThrow();
    return what + "  (" + thing.x() + ", " + thing.y() + ")";
  }

  /** A sprite or a screen as a thing, at the picture's corner. */
  static Optional<Thing> placing(Item item) {
    if (item instanceof Sprite) {
      return Optional.of(new PlacedSprite(item.name(), 0, 0));
    }
    return item instanceof TextScreen
        ? Optional.of(new PlacedScreen(item.name(), 0, 0))
        : Optional.empty();
  }

  static Scene replaced(Scene scene, int index, Thing thing) {
    return scene.withThings(Lists.replaced(scene.things(), index, thing));
  }

  /**
   * The scene in another mode. Its only thing stays centred if it was, and usual counters stay
   * usual.
   */
  static Scene inMode(StagedScene stage, VideoMode mode) {
    Scene old = stage.scene();
    boolean usual = old.origin() == Modes.usualOrigin(old.mode()) && Modes.ALL.contains(mode);
    Scene scene = old.withMode(mode).withOrigin(usual ? Modes.usualOrigin(mode) : old.origin());
    if (old.things().size() == 1
        && stage.centred(old.things().get(0)).equals(old.things().get(0))) {
      return replaced(scene, 0, stage.withScene(scene).centred(old.things().get(0)));
    }
    return scene;
  }
}
