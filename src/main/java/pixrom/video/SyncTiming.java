package pixrom.video;

import java.util.OptionalDouble;

/**
 * What the sync pins did in one frame, measured in the pins' own ticks.
 *
 * @param lineTicks how long the usual (median) line lasts
 * @param hsyncTicks how long the usual hsync pulse lasts
 * @param lines how many hsync pulses the frame holds
 * @param ticksPerSecond empty when the ticks' rate is not known
 */
public record SyncTiming(
    long lineTicks,
    long shortestLineTicks,
    long longestLineTicks,
    long hsyncTicks,
    boolean hsyncPositive,
    int lines,
    long frameTicks,
    long vsyncTicks,
    boolean vsyncPositive,
    OptionalDouble ticksPerSecond) {

  /** How many lines the vsync pulse lasts. */
  public double vsyncLines() {
    return (double) vsyncTicks / lineTicks;
  }

  public OptionalDouble lineHz() {
    return rateOf(lineTicks);
  }

  public OptionalDouble frameHz() {
    return rateOf(frameTicks);
  }

  /** How often something that lasts this many ticks happens in a second. */
  public OptionalDouble rateOf(double ticks) {
    return ticksPerSecond.isPresent()
        ? OptionalDouble.of(ticksPerSecond.getAsDouble() / ticks)
        : OptionalDouble.empty();
  }
}
