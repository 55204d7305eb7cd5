package pixrom.sim;

import java.util.List;
import pixrom.sim.diagnosis.Capture;
import pixrom.sim.run.Ending;
import pixrom.sim.wiring.Stimulus;

/** One run of a design, with one guess at its inputs' levels. */
interface Attempt {
  Stimulus stimulus();

  Capture capture();

  Ending ending();

  /** Runs a design from power-up. */
  @FunctionalInterface
  interface Runner<A extends Attempt> {
    A run(Stimulus stimulus, Capture.Patience patience);
  }

  default boolean stayedSilent() {
    return capture().isSilent() && ending().cause() == Ending.Cause.ENOUGH;
  }

  /**
   * Stays with the first guess under which the syncs start. Each gets a glance. Then, in case the
   * design waits after power-up, the reset gets a long look each way up.
   */
  static <A extends Attempt> A firstWithSyncs(
      Stimulus likeliest, Capture.Patience patience, Runner<A> runner) {
    List<Stimulus> others = likeliest.alternatives();
    if (!others.isEmpty()) {
      A glance = tryEach(likeliest, others, Capture.Patience.GLANCE, runner);
      if (!glance.stayedSilent()) {
        return glance;
      }
    }
    return eitherWayUp(likeliest, patience, runner);
  }

  static <A extends Attempt> A eitherWayUp(
      Stimulus likeliest, Capture.Patience patience, Runner<A> runner) {
    return tryEach(
        likeliest,
        likeliest.alternatives().stream().filter(likeliest::differsOnlyInReset).toList(),
        patience,
        runner);
  }

  /** The attempt with the likeliest guess, unless that stays silent and another does not. */
  private static <A extends Attempt> A tryEach(
      Stimulus likeliest, List<Stimulus> others, Capture.Patience patience, Runner<A> runner) {
    A first = runner.run(likeliest, patience);
    for (Stimulus other : first.stayedSilent() ? others : List.<Stimulus>of()) {
      A attempt = runner.run(other, patience);
      if (!attempt.capture().isSilent()) {
        return attempt;
      }
    }
    return first;
  }
}
