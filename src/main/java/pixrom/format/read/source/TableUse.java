package pixrom.format.read.source;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pixrom.model.Lists;

/**
 * How a design reads a table.
 *
 * @param steps what each part of the address counts in words, smallest first: 1 and W for {@code y
 *     * W + x}
 * @param pixelBits how many bits are picked from a word at a time; 0 if words are used whole
 * @param leftHigh whether the pick moves to lower bits as its position grows; null if not known
 */
record TableUse(List<Step> steps, int pixelBits, @Nullable Boolean leftHigh) {
  static final TableUse UNKNOWN = new TableUse(List.of(), 0, null);

  /** How far an address moves when a signal grows by one. */
  record Step(String signal, long size, boolean falls) {
    Step(String signal, long size) {
      this(signal, size, false);
    }
  }

  /**
   * Whether the address counts rows from the bottom, as a BMP file does, or one long vector of bits
   * that is read from its top. A plain y may be a height in the game, which itself counts upwards.
   */
  boolean bottomUp(int wordBits) {
    return steps.size() > 1
        && steps.get(1).falls
        && (Naming.isLine(steps.get(1).signal)
            || (wordBits == 1 && steps.get(0).falls && Naming.isDown(steps.get(1).signal)));
  }

  /** Without what picks one of several frames that lie side by side, as in 96 y + 24 frame + x. */
  TableUse withoutSheetFrames() {
    boolean sheet =
        steps.size() > 2
            && Naming.isAcross(steps.get(0).signal)
            && !Naming.isDown(steps.get(1).signal)
            && Naming.isDown(steps.get(2).signal);
    return sheet ? new TableUse(Lists.removed(steps, 1), pixelBits, leftHigh) : this;
  }

  /** Whether the address counts down a column before it moves across. */
  boolean byColumns() {
    return steps.size() > 1
        && Naming.isDown(steps.get(0).signal())
        && Naming.isAcross(steps.get(1).signal());
  }
}
