package pixrom.format.image;

import java.util.List;
import pixrom.format.ExportOptions;
import pixrom.format.ExportRequest;
import pixrom.format.Losses;
import pixrom.format.Option;
import pixrom.model.Item;
import pixrom.model.Sprite;
import pixrom.model.Tileset;

/** What the image formats share. */
final class Images {
  private Images() {}

  static List<Option<?>> options(Item.Kind kind) {
    return switch (kind) {
      case FONT -> List.of(ExportOptions.SCALE, ExportOptions.CODES);
      case SPRITE, SCREEN, SCENE, PALETTE, TILESET, MAP -> List.of(ExportOptions.SCALE);
    };
  }

  /** What any flat image loses of an item. */
  static List<String> losses(ExportRequest request) {
    return request
        .item()
        .match(
            Images::losses,
            font -> Losses.ofHighCodes(font, request.options()),
            screen -> List.of(),
            scene -> List.of(),
            palette -> List.of(),
            Images::losses,
            map ->
                request.project().get(Tileset.class, map.tileset()).isAnimated()
                    ? List.of("Animated tiles are shown at their first frame.")
                    : List.of());
  }

  private static List<String> losses(Tileset tiles) {
    return tiles.flags().isEmpty() && !tiles.isAnimated()
        ? List.of()
        : List.of("An image has no flags or animations of tiles. A Tiled map keeps them.");
  }

  private static List<String> losses(Sprite sprite) {
    return sprite.layers().size() > 1
        ? List.of(
            "An image has no layers, so the visible ones of "
                + sprite.layers().size()
                + " are merged.")
        : List.of();
  }
}
