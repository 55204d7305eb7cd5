package pixrom.sim.run;

import java.util.List;

/**
 * Why a trace came to an end.
 *
 * @param lastWords what the simulator printed last, if it ended by itself
 * @param clock how far a simulator that hung had come
 * @param suspects the loops that it may have hung in, each as a file and a line
 */
public record Ending(Cause cause, String lastWords, long clock, List<String> suspects) {
  /** What ended it. */
  public enum Cause {
    /** Whoever was watching had seen enough. */
    ENOUGH,
    /** A trace file has no more. */
    END_OF_FILE,
    /** The simulator ended by itself: an error, or the design's own {@code $finish}. */
    STOPPED,
    /** The simulator worked on, and simulated time stood still. */
    HUNG,
    TIME_LIMIT
  }

  public static Ending of(Cause cause) {
    return new Ending(cause, "", 0, List.of());
  }

  static Ending stopped(String lastWords) {
    return new Ending(Cause.STOPPED, lastWords, 0, List.of());
  }

  static Ending hung(long clock, List<String> suspects) {
    return new Ending(Cause.HUNG, "", clock, suspects);
  }
}
