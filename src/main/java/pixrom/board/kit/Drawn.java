package pixrom.board.kit;

import java.util.function.Supplier;

/**
 * A part that has been put in the drawing chain.
 *
 * @param covers makes a bit that is high where it is drawn, in step with its colour
 * @param front which of an array's copies is drawn there
 */
record Drawn(DrawingChain.Link link, Supplier<Actual> covers, Actual front) {
  Drawn(DrawingChain.Link link, Supplier<Actual> covers) {
    this(link, covers, Actual.zero(Type.FRAME));
  }
}
