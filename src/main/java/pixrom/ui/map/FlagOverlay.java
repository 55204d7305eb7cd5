package pixrom.ui.map;

import java.util.List;
import pixrom.model.Grid;
import pixrom.model.MapCell;
import pixrom.model.TileMap;
import pixrom.model.Tileset;
import pixrom.ui.widget.Picture;
import pixrom.ui.widget.Surface;

/** Shows tiles' flags as stripes across them, in a colour for each flag. */
final class FlagOverlay {
  private static final List<Integer> COLORS =
      List.of(
          0xFFFF3B30,
          0xFFFFD60A,
          0xFF32D7FF,
          0xFFFF4DF0,
          0xFF30E070,
          0xFFFF9500,
          0xFF8C7BFF,
          0xFFFFFFFF);
  private static final int STRIPE_SPACING = 4;

  private FlagOverlay() {}

  static int color(int flag) {
    return COLORS.get(flag % COLORS.size());
  }

  /** The picture of a map with its flags on it. */
  static Picture over(Picture picture, TileMap map, Tileset tiles) {
    return new Picture(
        picture.width(),
        picture.height(),
        (x, y) -> {
          int argb = picture.argb().applyAsInt(x, y);
          int cell = map.cells().get(x / tiles.tileWidth(), y / tiles.tileHeight());
          int flags = cell == Grid.CLEAR ? 0 : tiles.tiles().get(MapCell.tile(cell)).flags();
          return flags == 0 || (x + y) % STRIPE_SPACING != 0
              ? argb
              : stripe(flags, (x + y) / STRIPE_SPACING, argb);
        });
  }

  /** A tile's flags take turns, a stripe each. */
  private static int stripe(int flags, int number, int below) {
    int rest = flags;
    for (int skipped = number % Integer.bitCount(flags); skipped > 0; skipped--) {
      rest &= rest - 1;
    }
    int color = color(Integer.numberOfTrailingZeros(rest));
    return below == 0 ? color : Surface.blend(below, color, 190);
  }
}
