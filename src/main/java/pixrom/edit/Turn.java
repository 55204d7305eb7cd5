package pixrom.edit;

import java.util.function.UnaryOperator;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.MapCell;
import pixrom.model.Tileset;

/** The ways to flip or rotate a grid. */
public enum Turn {
  FLIP_H(Transforms::flipH, MapCell.FLIP_H),
  FLIP_V(Transforms::flipV, MapCell.FLIP_V),
  RIGHT(Transforms::rotateRight, MapCell.FLIP_D | MapCell.FLIP_H),
  LEFT(Transforms::rotateLeft, MapCell.FLIP_D | MapCell.FLIP_V);

  private final UnaryOperator<Grid> rearrange;
  private final int flips;

  Turn(UnaryOperator<Grid> rearrange, int flips) {
    this.rearrange = rearrange;
    this.flips = flips;
  }

  public Grid apply(Grid cells) {
    return rearrange.apply(cells);
  }

  /** Turns cells of a map and the tile in each, so that their picture turns as a whole. */
  public Grid applyToTiles(Grid cells, Tileset tiles) {
    if ((flips & MapCell.FLIP_D) != 0 && !tiles.isSquare()) {
      throw new InputException("only square tiles can be rotated", "Flip them instead.");
    }
    return apply(cells).map(cell -> MapCell.flipped(cell, flips));
  }
}
