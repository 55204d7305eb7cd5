package pixrom.sim.run;

/**
 * Why a trace came to an end.
 *
 * @param lastWords what the simulator printed last, if it ended by itself
 */
public record Ending(Cause cause, String lastWords) {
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
    return new Ending(cause, "");
  }
}
