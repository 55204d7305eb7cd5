package pixrom.sim.wiring;

import pixrom.video.Units;

/**
 * How fast a design's clock runs.
 *
 * @param source who says so, to follow "from"
 */
public record ClockRate(double hertz, String source) {
  public String describe(String clock) {
    return "The clock " + clock + " runs at " + Units.hertz(hertz) + ", from " + source + ".";
  }
}
