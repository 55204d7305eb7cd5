package pixrom.engine;

import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pixrom.circuit.Signal;
import pixrom.engine.plan.Activity;

/** Watches how often the cells change, for a few lines now and then. */
final class Profile {
  private static final int WINDOW = 6000;

  /** After the usual reset. */
  private static final long FIRST_WINDOW = 300;

  private static final long LONGEST_GAP = 1L << 25;

  private final List<Signal> cells;
  private final long[] before;
  private final int[] changes;
  private final int[] steps;

  /** The busiest that each cell has been in any window. */
  private final int[] paces;

  private final Set<Signal> counters = new HashSet<>();
  private int[] planned;
  private long gap = FIRST_WINDOW;
  private long windowStart = FIRST_WINDOW;

  Profile(List<Signal> cells) {
    this.cells = cells;
    before = new long[cells.size()];
    changes = new int[cells.size()];
    steps = new int[cells.size()];
    paces = new int[cells.size()];
    Arrays.fill(paces, Activity.STILL);
    planned = paces.clone();
  }

  /** Time has jumped. What was learnt still holds, so the next window is no nearer than it was. */
  void restart(long now) {
    windowStart = now + gap;
  }

  /** How many ticks may run before the next {@link #watch}. */
  long ticksUnwatched(long now) {
    return Math.max(1, windowStart - now);
  }

  /** Gives true if the design has turned out so much busier that it is worth compiling again. */
  boolean watch(long now, long[] values) {
    if (now < windowStart) {
      return false;
    } else if (now == windowStart) {
      System.arraycopy(values, 0, before, 0, before.length);
      Arrays.fill(changes, 0);
      Arrays.fill(steps, 0);
    }
    for (int n = 0; n < before.length; n++) {
      if (values[n] != before[n]) {
        changes[n]++;
        steps[n] += Math.abs(values[n] - before[n]) == 1 ? 1 : 0;
        before[n] = values[n];
      }
    }
    if (now < windowStart + WINDOW) {
      return false;
    }
    gap = Math.min(LONGEST_GAP, 32 * now);
    windowStart = now + gap;
    return conclude();
  }

  private boolean conclude() {
    boolean surprised = false;
    int fastest = Arrays.stream(planned).min().orElse(Activity.STILL);
    for (int n = 0; n < paces.length; n++) {
      if (changes[n] > 0) {
        int pace = (int) Math.round(Math.log((double) WINDOW / changes[n]) / Math.log(2));
        paces[n] = Math.min(paces[n], pace);
        surprised |= pace <= Math.min(fastest + 2, 5) && !Activity.isHot(planned[n]);
        if (2 * steps[n] > changes[n]) {
          counters.add(cells.get(n));
        }
      }
    }
    return surprised;
  }

  /** What has been seen, which the caller now plans for. */
  Activity activity() {
    planned = paces.clone();
    Map<Signal, Integer> known = new IdentityHashMap<>();
    for (int n = 0; n < paces.length; n++) {
      known.put(cells.get(n), paces[n]);
    }
    return new Activity(known, Set.copyOf(counters));
  }
}
