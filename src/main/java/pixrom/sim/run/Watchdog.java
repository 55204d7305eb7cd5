package pixrom.sim.run;

import java.time.Duration;

/** Notices a simulator that works on while simulated time stands still. */
final class Watchdog {
  /** Asking for a program's processor time is too slow to do at every turn. */
  private static final long NANOS_BETWEEN_LOOKS = 500_000_000;

  private final Child child;
  private final Duration patience;
  private long lastLook = System.nanoTime();
  private long lastClock;
  private Duration effortAtLastClock = Duration.ZERO;

  Watchdog(Child child, Duration patience) {
    this.child = child;
    this.patience = patience;
  }

  /**
   * @param clock how far the simulation has come
   */
  boolean barks(long clock) {
    if (System.nanoTime() - lastLook < NANOS_BETWEEN_LOOKS) {
      return false;
    }
    lastLook = System.nanoTime();
    Duration effort = child.effort();
    if (clock != lastClock) {
      lastClock = clock;
      effortAtLastClock = effort;
    }
    return effort.minus(effortAtLastClock).compareTo(patience) > 0;
  }
}
