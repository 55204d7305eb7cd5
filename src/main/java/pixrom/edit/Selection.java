package pixrom.edit;

import java.util.Optional;
import pixrom.model.Grid;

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
   */
  public record Floating(Grid under, Grid cells, Grid shown) {}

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
