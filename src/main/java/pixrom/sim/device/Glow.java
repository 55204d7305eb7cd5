package pixrom.sim.device;

import java.io.Serializable;
import java.util.List;

/**
 * What a board's lights showed through one frame, each list from left to right.
 *
 * @param leds for how much of the time each was lit, from 0 to 1
 * @param digits the lit segments of each: a to g from bit 0 up, and then the point
 */
public record Glow(List<Double> leds, List<Integer> digits) implements Serializable {
  public static final Glow NONE = new Glow(List.of(), List.of());
}
