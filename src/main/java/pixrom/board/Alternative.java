package pixrom.board;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import pixrom.edit.tiles.Tiling;
import pixrom.model.Sprite;
import pixrom.model.Tileset;
import pixrom.video.Units;

/**
 * A cheaper way to store pictures that do not fit a board.
 *
 * @param indexed whether pixels become palette indices
 * @param shrink what each side is divided by; the picture is then drawn at this scale
 * @param colorLimit how few colours the pictures must be reduced to, if they have too many
 * @param tilings the pictures that become maps of tiles, which changes no pixel
 */
public record Alternative(
    boolean indexed, int shrink, OptionalInt colorLimit, List<Tiling> tilings, Cost cost) {
  /** One that leaves the pictures as sprites. */
  public Alternative(boolean indexed, int shrink, OptionalInt colorLimit, Cost cost) {
    this(indexed, shrink, colorLimit, List.of(), cost);
  }

  /**
   * What would fit in place of these sprites: indexed colour, tiles, and the least shrinking that
   * is enough. Their palettes are taken to be logic.
   */
  public static List<Alternative> toFit(Board board, List<Sprite> sprites, int pixelBits) {
    return Demand.of(sprites, pixelBits).alternativesOn(board);
  }

  /** Such as "half the size drawn at 2x (28.5 of 50 RAMB36 blocks)". */
  public String describe() {
    List<String> steps = new ArrayList<>();
    if (shrink > 1) {
      String share = shrink == 2 ? "half" : "1/" + shrink + " of";
      steps.add(share + " the size drawn at " + shrink + "x");
    }
    if (!tilings.isEmpty()) {
      Tileset tiles = tilings.get(0).tiles();
      steps.add(
          tilings.size() > 1
              ? "maps of tiles"
              : "a map of %s of %sx%s"
                  .formatted(
                      Units.count(tiles.size(), "tile"), tiles.tileWidth(), tiles.tileHeight()));
    }
    if (indexed) {
      steps.add("indexed colour");
    }
    String limit =
        colorLimit.isPresent() ? " reduced to " + colorLimit.getAsInt() + " colours" : "";
    return String.join(" in ", steps) + limit + " (" + cost.blocksText() + ")";
  }
}
