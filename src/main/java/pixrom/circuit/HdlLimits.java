package pixrom.circuit;

import java.util.Locale;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;

/** How large a design may be. Each is far past what fits the boards that pixrom knows. */
public final class HdlLimits {
  /** In one signal, constant or expression. */
  public static final int SIGNAL_BITS = 1 << 27;

  /** In all signals together. */
  public static final long DESIGN_BITS = 1L << 30;

  public static final int SIGNALS = 1 << 20;
  public static final int INSTANCES = 1 << 17;

  /** Of instances in instances, and of calls in calls. */
  public static final int DEPTH = 256;

  /** Of one generate loop. */
  public static final int GENERATE_TURNS = 1 << 16;

  /** Of one loop in a process or a function. */
  public static final int LOOP_TURNS = 1 << 22;

  /** Of a loop whose end depends on signals. A design that needs more is taken to hang. */
  public static final int OPEN_LOOP_TURNS = 1 << 10;

  /** A loop that has made so many turns is looked at, to see whether it can end at all. */
  public static final int SUSPECT_TURNS = 2 * OPEN_LOOP_TURNS;

  /** In all. A turn of a loop is one step; a call, or an assignment that makes logic, is more. */
  public static final long STEPS = 1 << 25;

  private HdlLimits() {}

  /** The width, if a value may have it. */
  public static int checkWidth(long bits, Place place) {
    if (bits < 0 || bits > SIGNAL_BITS) {
      throw exceeded(place, SIGNAL_BITS, "bits in one value", "Check its bounds.");
    }
    return (int) bits;
  }

  /**
   * @param what such as "turns of one loop"
   */
  public static Refusal exceeded(Place place, long limit, String what, String remedy) {
    return place.overLimit(
        String.format(Locale.ROOT, "this needs more than the limit of %,d %s", limit, what),
        remedy);
  }

  /** For a loop that has reached {@link #LOOP_TURNS}, or plainly would. */
  public static Refusal endlessLoop(Place place) {
    return exceeded(place, LOOP_TURNS, "turns of one loop", "See that the loop ends.");
  }
}
