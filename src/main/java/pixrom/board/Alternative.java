package pixrom.board;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import pixrom.model.Sprite;

/**
 * A cheaper way to store pictures that do not fit a board.
 *
 * @param indexed whether pixels become palette indices
 * @param shrink what each side is divided by; the picture is then drawn at this scale
 * @param colorLimit how few colours the pictures must be reduced to, if they have too many
 */
public record Alternative(boolean indexed, int shrink, OptionalInt colorLimit, Cost cost) {
  /**
   * What would fit in place of these sprites: indexed colour, and the least shrinking that is
   * enough. Their palettes are taken to be logic.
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
    if (indexed) {
      steps.add("indexed colour");
    }
    String limit =
        colorLimit.isPresent() ? " reduced to " + colorLimit.getAsInt() + " colours" : "";
    return String.join(" in ", steps) + limit + " (" + cost.blocksText() + ")";
  }
}
