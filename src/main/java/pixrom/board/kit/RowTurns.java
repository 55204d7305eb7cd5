package pixrom.board.kit;

import java.util.Collections;
import pixrom.model.PlacedSprite;

/**
 * When things that show one sprite in its palette swaps take turns at one ROM. Each fetches its row
 * into a {@code row_cache} in the blanking before a line, so there are only so many turns.
 */
final class RowTurns {
  /** A row is held in flip-flops. Beyond this many, a ROM of its own is the better bargain. */
  private static final int MOST_ROW_BITS = 1024;

  /** The pixels that a cache takes to find its row, and the last line takes to be drawn. */
  private static final int TO_SETTLE = 5;

  private final Cast cast;

  RowTurns(Cast cast) {
    this.cast = cast;
  }

  /** Whether a part is to take turns, since another thing may need its sprite on the same pixel. */
  boolean suit(Part part, int width, int indexBits) {
    return !part.isArray()
        && count(width) > 1
        && width * indexBits <= MOST_ROW_BITS
        && cast.parts().stream()
            .filter(other -> !other.equals(part) && !other.isArray())
            .filter(
                other ->
                    other.thing() instanceof PlacedSprite
                        && other.thing().shown().equals(part.thing().shown()))
            .anyMatch(other -> !Collections.disjoint(other.scenes(), part.scenes()));
  }

  /** How many rows can be fetched before a line. */
  int count(int width) {
    // The first pixel is read late enough for the last turn to end one pixel into the picture.
    return (1 - start(0, width)) / width;
  }

  /** The beam's x at which a turn, counted from 0, begins. */
  int start(int turn, int width) {
    int lateness = cast.parts().size() / DrawingChain.THINGS_A_STAGE;
    return -cast.mode().h().sync() - cast.mode().h().back() + TO_SETTLE + lateness + turn * width;
  }
}
