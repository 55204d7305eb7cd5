package pixrom.edit;

import java.util.Optional;
import pixrom.model.Grid;
import pixrom.model.Posture;

/**
 * The selected cells. While they are being moved they float: the selection remembers what lies
 * under them, so that passing over other pixels, or over the edge, destroys nothing.
 */
public record Selection(Mask mask, Optional<Floating> floating) {
  public static final Selection NONE = of(Mask.EMPTY);

  /**
   * Cells lifted off a grid.
   *
   * @param under the grid without them
   * @param cells what was lifted, as large as the mask's bounds
   * @param shown the two together. Once the canvas holds anything else, the cells have been
   *     dropped.
   * @param origin what the cells were before any handle was dragged
   */
  public record Floating(Grid under, Grid cells, Grid shown, Origin origin) {}

  /**
   * Cells as they were lifted, and how they lie now. Every drag of a handle starts again from them,
   * so that shrinking and enlarging, or turning and turning back, loses nothing.
   *
   * @param shape which of the cells are selected, wherever its bounds are
   */
  public record Origin(Grid cells, Mask shape, Posture posture) {
    Origin posed(Posture newPosture) {
      return new Origin(cells, shape, newPosture);
    }
  }

  public static Selection of(Mask mask) {
    return new Selection(mask, Optional.empty());
  }

  public boolean isEmpty() {
    return mask.isEmpty();
  }

  /** Whether a tool may change this cell: any cell, when nothing is selected. */
  public boolean allows(int x, int y) {
    return mask.isEmpty() || mask.contains(x, y);
  }
}
