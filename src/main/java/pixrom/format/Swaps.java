package pixrom.format;

import java.util.ArrayList;
import java.util.List;
import pixrom.memory.PixelFormat;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Mention;

/**
 * What any export does about palette swaps: it shows one, holds them all, or says that it does not.
 */
public final class Swaps {
  private Swaps() {}

  /** Whether an item of this kind can be exported in a swap. */
  public static boolean applyTo(Item.Kind kind) {
    return switch (kind) {
      case SPRITE, PALETTE -> true;
      case FONT, SCREEN, SCENE, TILESET, MAP -> false;
    };
  }

  /** The swaps that an item can be exported in. */
  static List<String> of(Item item) {
    return applyTo(item.kind()) ? item.colors().orElseThrow().swaps() : List.of();
  }

  /** The items in the swap that the options name, which one of them at least must have. */
  public static List<Item> shown(List<Item> items, Options options) {
    if (!options.has(ExportOptions.SWAP)) {
      return items;
    }
    String swap = options.get(ExportOptions.SWAP).orElseThrow();
    List<String> known = items.stream().flatMap(item -> of(item).stream()).distinct().toList();
    if (!known.contains(swap)) {
      throw new InputException(
          "\"" + items.get(0).name() + "\" has no palette swap called \"" + swap + "\"",
          known.isEmpty()
              ? "Leave out " + ExportOptions.SWAP.mention() + "."
              : "Choose one of " + String.join(", ", known) + ".");
    }
    return items.stream()
        .map(
            item ->
                item.<Item>match(
                    sprite -> sprite.in(swap),
                    font -> font,
                    screen -> screen,
                    scene -> scene,
                    palette -> palette.in(swap),
                    tiles -> tiles,
                    map -> map))
        .toList();
  }

  /**
   * A sentence for each item whose swaps are not written. Only a sprite as indices has them all.
   */
  public static List<String> losses(Exporter exporter, List<Item> items, Options options) {
    List<String> losses = new ArrayList<>();
    for (Item item : items) {
      if (of(item).isEmpty()) {
        continue;
      }
      boolean canHold =
          item.kind() == Item.Kind.SPRITE
              && exporter.options(item.kind()).contains(ExportOptions.PIXELS);
      if (!canHold || options.get(ExportOptions.PIXELS) != PixelFormat.INDEX) {
        losses.add(
            "The palette swaps of \"%s\" (%s) are not written. Choose one with %s%s."
                .formatted(
                    item.name(),
                    String.join(", ", of(item)),
                    ExportOptions.SWAP.mention(),
                    canHold
                        ? ", or have them all with "
                            + new Mention(ExportOptions.PIXELS.name(), "index")
                        : ""));
      }
    }
    return losses;
  }
}
