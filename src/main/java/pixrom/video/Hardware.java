package pixrom.video;

import java.util.Set;
import pixrom.model.Rgb444;
import pixrom.model.VideoMode;

/** The circuit that a raster stands for: its colour pins, and any faults in it. */
public record Hardware(ColorDepth depth, Set<Mistake> mistakes) {
  /** A correct design on a 12-bit port. */
  public static final Hardware IDEAL = of(ColorDepth.FULL);

  public Hardware {
    mistakes = Set.copyOf(mistakes);
  }

  /** A correct design on a board with these colour pins. */
  public static Hardware of(ColorDepth depth) {
    return new Hardware(depth, Set.of());
  }

  public boolean makes(Mistake mistake) {
    return mistakes.contains(mistake);
  }

  /** The rate at which the counters run. */
  long clockHz(VideoMode mode) {
    return makes(Mistake.WRONG_CLOCK) ? 2 * mode.clockHz() : mode.clockHz();
  }

  /** How many words the design takes a row of a sprite or a screen to hold. */
  int stride(int width) {
    return makes(Mistake.WRONG_STRIDE) ? width + 1 : width;
  }

  /** The colour outside the picture. Black left on would do no harm, so grey stands in for it. */
  Rgb444 blanking(Rgb444 background) {
    if (!makes(Mistake.COLOR_IN_BLANKING)) {
      return Rgb444.BLACK;
    }
    return background.equals(Rgb444.BLACK) ? new Rgb444(0x888) : background;
  }
}
