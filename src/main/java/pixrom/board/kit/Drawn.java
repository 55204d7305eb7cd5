package pixrom.board.kit;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * A part that has been put in the drawing chain.
 *
 * @param covers makes a bit that is high where it is drawn, in step with its colour
 * @param front which of an array's copies is drawn there
 * @param overlap how an array tells of its copies meeting each other
 */
record Drawn(
    DrawingChain.Link link, Supplier<Actual> covers, Actual front, Optional<Overlap> overlap) {
  /** A bit that is high as one copy is drawn over another, a line early, and the two copies. */
  record Overlap(Actual found, Actual over, Actual under) {}

  Drawn(DrawingChain.Link link, Supplier<Actual> covers) {
    this(link, covers, Actual.zero(Type.FRAME), Optional.empty());
  }
}
