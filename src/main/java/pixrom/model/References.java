package pixrom.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
      for (Reference used : item.uses()) {
        if (require(byName, item, used) instanceof Palette shared
            && !item.colors().equals(Optional.of(shared))) {
          throw new IllegalArgumentException("an item's shared palette differs from the project's");
        }
      }
    }
  }

  private static Item require(Map<String, Item> byName, Item user, Reference reference) {
    Item used = byName.get(reference.name());
    if (used == null || used.kind() != reference.kind()) {
      throw new InputException(
          "\""
              + user.name()
              + "\" uses the "
              + reference.kind().word()
              + " \""
              + reference.name()
              + "\", which is not in the project",
          "Add it, or correct the name.");
    }
    return used;
  }

  /** The items, with no thing in a swap that its sprite lacks. */
  static List<Item> withoutLostSwaps(List<Item> items) {
    Map<String, Palette> palettes = new HashMap<>();
    for (Item item : items) {
      item.colors().ifPresent(palette -> palettes.put(item.name(), palette));
    }
    List<Item> whole = new ArrayList<>(items.size());
    for (Item item : items) {
      whole.add(
          item instanceof Scene scene
              ? scene.mapSprites(
                  placed ->
                      hasItsSwap(placed, palettes) ? placed : placed.withSwap(Palette.NO_SWAP))
              : item);
    }
    return List.copyOf(whole);
  }

  private static boolean hasItsSwap(PlacedSprite placed, Map<String, Palette> palettes) {
    String swap = placed.look().swap();
    return swap.isEmpty()
        || Objects.requireNonNull(palettes.get(placed.sprite())).swaps().contains(swap);
  }

  /** The items with this version of a shared palette everywhere, added if it is new. */
  static List<Item> share(List<Item> items, Palette palette) {
    List<Item> shared =
        items.stream()
            .map(item -> isDrawnWith(item, palette.name()) ? recolored(item, palette) : item)
            .toList();
    return shared.contains(palette) ? shared : Lists.appended(shared, palette);
  }

  private static boolean isDrawnWith(Item item, String palette) {
    return item.colors().filter(own -> own.name().equals(palette)).isPresent();
  }

  private static Item recolored(Item item, Palette palette) {
    return item.match(
        sprite -> sprite.palette().equals(palette) ? sprite : sprite.withPalette(palette),
        font -> font,
        screen -> screen,
        scene -> scene,
        older -> palette,
        tiles -> tiles.palette().equals(palette) ? tiles : tiles.withPalette(palette),
        map -> map);
  }

  /** The item with its own name, and each that it refers to, passed through {@code rename}. */
  static Item rename(Item item, UnaryOperator<String> rename) {
    return item.withName(rename.apply(item.name()))
        .match(
            sprite ->
                sprite.palette().isShared()
                    ? sprite.withPalette(
                        sprite.palette().withName(rename.apply(sprite.palette().name())))
                    : sprite,
            font -> font,
            screen -> screen.withFont(rename.apply(screen.font())),
            scene ->
                scene.withThings(
                    scene.things().stream().map(thing -> renameIn(thing, rename)).toList()),
            palette -> palette,
            tiles ->
                tiles.palette().isShared()
                    ? tiles.withPalette(
                        tiles.palette().withName(rename.apply(tiles.palette().name())))
                    : tiles,
            map -> map.withTileset(rename.apply(map.tileset())));
  }

  private static Thing renameIn(Thing thing, UnaryOperator<String> rename) {
    return thing.match(
        sprite -> sprite.withSprite(rename.apply(sprite.sprite())),
        screen -> screen.withScreen(rename.apply(screen.screen())),
        box -> box,
        map -> map.withMap(rename.apply(map.map())),
        number -> number.withDigits(rename.apply(number.digits().name())));
  }

  /** Whether an item must go when the one of this name does. */
  static boolean needs(Item item, String name) {
    return item.match(
        sprite -> false,
        font -> false,
        screen -> screen.font().equals(name),
        scene -> false,
        palette -> false,
        tiles -> false,
        map -> map.tileset().equals(name));
  }

  /** The item without its use of another: a sprite keeps a private copy of a palette. */
  static Item drop(Item item, String name) {
    return item.match(
        sprite ->
            isDrawnWith(sprite, name) ? sprite.withPalette(sprite.palette().withName("")) : sprite,
        font -> font,
        screen -> screen,
        scene ->
            scene.withThings(scene.things().stream().filter(thing -> !thing.shows(name)).toList()),
        palette -> palette,
        tiles -> isDrawnWith(tiles, name) ? tiles.withPalette(tiles.palette().withName("")) : tiles,
        map -> map);
  }
}
