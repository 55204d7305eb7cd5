package pixrom.format.read.source;

import java.util.List;
import java.util.Optional;
import pixrom.format.Size;

/**
 * An array laid out flat, in the order of its indices.
 *
 * @param shape its dimensions' lengths, outermost first
 * @param cells numbers and symbols
 * @param openEnded whether it may go on past its last cell, with zeros
 */
record Table(
    Declaration declaration, List<Integer> shape, List<ConstantValue> cells, boolean openEnded) {
  /** How many cells "others" and ranges may add up to, beyond those that are written out. */
  static final int MAX_IMPLIED_CELLS = 1 << 22;

  String name() {
    return declaration.name();
  }

  int columns() {
    return shape.get(shape.size() - 1);
  }

  /** Whether it is as small and plain as a decoder, which a design may have beside its pictures. */
  boolean mayBeLogic() {
    return shape.size() == 1 && cells.size() <= 16 && declaration.ranges().isEmpty();
  }

  /** The size of one frame, if it has rows. */
  Optional<Size> size() {
    return shape.size() < 2
        ? Optional.empty()
        : Optional.of(new Size(columns(), shape.get(shape.size() - 2)));
  }
}
