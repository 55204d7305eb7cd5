package pixrom.engine;

import java.util.Arrays;
import java.util.List;
import pixrom.engine.code.Program;

/** Lays the clocks' edges out in time. A tick is one cycle of the first clock, from its rise. */
final class Timetable {
  /** Half a tick. It has many small factors, so that clocks in simple ratios never drift apart. */
  private static final long HALF_TICK = 720_720L * 720_720;

  /** The most edges of one clock in a tick. A faster clock is slowed to that. */
  private static final int MAX_EDGES_A_TICK = 256;

  private final long[] halfPeriods;

  /** For each clock, how far into its cycle it is at the start of the next tick. */
  private final long[] phases;

  private final long[] instants = new long[Program.MAX_INSTANTS];

  private long[] plannedFrom = {};
  private long[] plannedTo = {};
  private int asked;
  private int planned;

  Timetable(List<Clock> clocks) {
    halfPeriods = new long[clocks.size()];
    phases = new long[clocks.size()];
    for (int n = 0; n < halfPeriods.length; n++) {
      double ratio = clocks.get(0).hertz() / clocks.get(n).hertz();
      halfPeriods[n] = exactly(Math.min(1 << 20, Math.max(2.0 / MAX_EDGES_A_TICK, ratio)));
    }
  }

  /** Rates come as doubles, so 3 may arrive as 2.9999999999999996. */
  private static long exactly(double ratio) {
    double coarse = ratio * 720_720;
    return Math.abs(coarse - Math.rint(coarse)) < 1e-4
        ? Math.round(coarse) * 720_720
        : Math.round(ratio * HALF_TICK);
  }

  long[] phases() {
    return phases.clone();
  }

  void restart(long[] from) {
    System.arraycopy(from, 0, phases, 0, phases.length);
  }

  boolean hasRatesOf(Timetable other) {
    return Arrays.equals(halfPeriods, other.halfPeriods);
  }

  /**
   * Plans the next ticks, as many as fit.
   *
   * @param heeded the edges that matter
   * @return how many instants were planned
   */
  int plan(int ticks, long heeded) {
    if (ticks != asked || !Arrays.equals(phases, plannedFrom)) {
      asked = ticks;
      plannedFrom = phases.clone();
      int count = 0;
      for (int tick = 0;
          tick < ticks && count + phases.length * (MAX_EDGES_A_TICK + 1) < instants.length;
          tick++) {
        count = planTick(count, heeded);
        instants[count - 1] |= Program.ENDS_TICK;
      }
      planned = count;
      plannedTo = phases.clone();
    }
    System.arraycopy(plannedTo, 0, phases, 0, phases.length);
    return planned;
  }

  private int planTick(int first, long heeded) {
    int count = first;
    for (long left = 2 * HALF_TICK; left > 0; ) {
      long edges = 0;
      long wait = left;
      for (int n = 0; n < phases.length; n++) {
        if (isHeeded(n, heeded)) {
          boolean low = phases[n] >= halfPeriods[n];
          long sinceEdge = low ? phases[n] - halfPeriods[n] : phases[n];
          edges |= sinceEdge == 0 ? Program.edge(n, !low) : 0;
          wait = Math.min(wait, halfPeriods[n] - sinceEdge);
        }
      }
      if ((edges & heeded) != 0) {
        instants[count++] = edges;
      }
      for (int n = 0; n < phases.length; n++) {
        long phase = isHeeded(n, heeded) ? phases[n] + wait : 0;
        phases[n] = phase == 2 * halfPeriods[n] ? 0 : phase;
      }
      left -= wait;
    }
    if (count == first) {
      instants[count++] = 0;
    }
    return count;
  }

  private static boolean isHeeded(int clock, long heeded) {
    return (heeded & (Program.edge(clock, true) | Program.edge(clock, false))) != 0;
  }

  long[] instants() {
    return instants;
  }
}
