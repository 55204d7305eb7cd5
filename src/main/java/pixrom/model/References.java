package pixrom.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The names by which items refer to each other: checking them and keeping them in step. */
final class References {
  private References() {}

  static void check(List<Item> items) {
    Map<String, Item> byName = new HashMap<>();
    for (Item item : items) {
      if (item.name().isEmpty()) {
        throw new InputException("a " + item.kind().word() + " has no name", "Give it one.");
      }
      if (byName.put(item.name(), item) != null) {
        throw new InputException(
            "two items are called \"" + item.name() + "\"", "Give one another name.");
      }
    }
    for (Item item : items) {
      if (item instanceof TextScreen screen) {
        require(byName, item, Item.Kind.FONT, screen.font());
      } else if (item instanceof Scene scene) {
        scene.things().forEach(thing -> checkThing(byName, scene, thing));
      } else if (item instanceof Sprite sprite
          && sprite.palette().isShared()
          && !sprite
              .palette()
              .equals(require(byName, item, Item.Kind.PALETTE, sprite.palette().name()))) {
        throw new IllegalArgumentException("a sprite's shared palette differs from the project's");
      }
    }
  }

  private static void checkThing(Map<String, Item> byName, Scene scene, Thing thing) {
    if (thing instanceof PlacedSprite placed) {
      require(byName, scene, Item.Kind.SPRITE, placed.sprite());
    } else if (thing instanceof PlacedScreen placed) {
      require(byName, scene, Item.Kind.SCREEN, placed.screen());
    }
  }

  private static Item require(Map<String, Item> byName, Item user, Item.Kind kind, String name) {
    Item used = byName.get(name);
    if (used == null || used.kind() != kind) {
      throw new InputException(
          "\""
              + user.name()
              + "\" uses the "
              + kind.word()
              + " \""
              + name
              + "\", which is not in the project",
          "Add it, or correct the name.");
    }
    return used;
  }

  /** The items with this version of a shared palette everywhere, added if it is new. */
  static List<Item> share(List<Item> items, Palette palette) {
    List<Item> shared = new ArrayList<>();
    boolean listed = false;
    for (Item item : items) {
      if (item instanceof Palette && item.name().equals(palette.name())) {
        listed = true;
        shared.add(palette);
      } else if (item instanceof Sprite sprite && sprite.palette().name().equals(palette.name())) {
        shared.add(sprite.palette().equals(palette) ? sprite : sprite.withPalette(palette));
      } else {
        shared.add(item);
      }
    }
    return listed ? shared : Lists.appended(shared, palette);
  }

  /** The item with its own name, and each that it refers to, passed through {@code rename}. */
  static Item rename(Item item, UnaryOperator<String> rename) {
    Item renamed = item.withName(rename.apply(item.name()));
    if (renamed instanceof Sprite sprite && sprite.palette().isShared()) {
      return sprite.withPalette(sprite.palette().withName(rename.apply(sprite.palette().name())));
    } else if (renamed instanceof TextScreen screen) {
      return screen.withFont(rename.apply(screen.font()));
    } else if (renamed instanceof Scene scene) {
      return scene.withThings(
          scene.things().stream().map(thing -> renameIn(thing, rename)).toList());
    }
    return renamed;
  }

  private static Thing renameIn(Thing thing, UnaryOperator<String> rename) {
    if (thing instanceof PlacedSprite placed) {
      return placed.withSprite(rename.apply(placed.sprite()));
    } else if (thing instanceof PlacedScreen placed) {
      return new PlacedScreen(rename.apply(placed.screen()), placed.x(), placed.y());
    }
    return thing;
  }

  /** The item without its use of another: a sprite keeps a private copy of a palette. */
  static Item drop(Item item, String name) {
    if (item instanceof Sprite sprite && sprite.palette().name().equals(name)) {
      return sprite.withPalette(sprite.palette().withName(""));
    } else if (item instanceof Scene scene) {
      return scene.withThings(
          scene.things().stream().filter(thing -> !shows(thing, name)).toList());
    }
    return item;
  }

  private static boolean shows(Thing thing, String name) {
    return (thing instanceof PlacedSprite sprite && sprite.sprite().equals(name))
        || (thing instanceof PlacedScreen screen && screen.screen().equals(name));
  }
}
