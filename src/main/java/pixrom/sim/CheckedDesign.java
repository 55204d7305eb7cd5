package pixrom.sim;

import java.util.Optional;
import pixrom.sim.live.Rig;
import pixrom.sim.wiring.Stimulus;

/**
 * A design that has been checked, and may now be played.
 *
 * @param rigged empty for a trace, or a design that an outside simulator ran
 */
public record CheckedDesign(Report report, Optional<Rigged> rigged) {
  /** The compiled design, and the levels of its inputs under which it showed what was judged. */
  public record Rigged(Rig rig, Stimulus stimulus) {}
}
