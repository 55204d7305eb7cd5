package pixrom.format.image;

import java.util.List;
import pixrom.format.ExportOptions;
import pixrom.format.ExportRequest;
import pixrom.format.Losses;
import pixrom.format.Option;
import pixrom.model.Font;
import pixrom.model.Item;
import pixrom.model.Sprite;

/** What the image formats share. */
final class Images {
  private Images() {}

  static List<Option<?>> options(Item.Kind kind) {
    return kind == Item.Kind.FONT
        ? List.of(ExportOptions.SCALE, ExportOptions.CODES)
        : List.of(ExportOptions.SCALE);
  }

  /** What any flat image loses of an item. */
  static List<String> losses(ExportRequest request) {
    if (request.item() instanceof Font font) {
      return Losses.ofHighCodes(font, request.options());
    }
    return request.item() instanceof Sprite sprite && sprite.layers().size() > 1
        ? List.of(
            "An image has no layers, so the visible ones of "
                + sprite.layers().size()
                + " are merged.")
        : List.of();
  }
}
