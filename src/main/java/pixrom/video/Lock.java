package pixrom.video;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import pixrom.model.VideoMode;

/**
 * The preset that a monitor has chosen for a signal. The signal may differ from it, as a design
 * whose line is one clock too long does.
 *
 * @param ticksPerPixel how long a pixel lasts
 */
record Lock(VideoMode mode, double ticksPerPixel) {
  /** How far a total or a rate may be from a preset's for the signal to be taken as that mode. */
  private static final double CAPTURE_RANGE = 0.06;

  /** A line whose rate is this near a preset's is right by time, whatever its count of clocks. */
  private static final double RIGHT_RATE = 0.015;

  /** A rate this near was aimed at: a slip of one pixel at a round clock rate is further off. */
  private static final double EXACT_RATE = 0.003;

  /** A count this near a preset's total is a slip, rather than a line timed in another clock. */
  private static final double SLIP = 0.02;

  /** With more steps than this to a pixel, the steps are a simulator's and not a clock's. */
  private static final int MAX_CLOCKS_A_PIXEL = 16;

  /** Longer than any mode's line. A frame of longer ones would be too large to keep. */
  private static final int LONGEST_LINE = 8192;

  // What each difference adds to the distance from a preset, where the line's length adds 1. Totals
  // count for most. A wrong pulse, rate or polarity is a likelier fault, so it counts for less.
  private static final double LINES_WEIGHT = 2;
  private static final double HSYNC_WEIGHT = 0.03;
  private static final double VSYNC_WEIGHT = 0.01;
  private static final double RATE_WEIGHT = 0.01;
  private static final double POLARITY_WEIGHT = 0.001;

  /** The preset that a signal was meant to have, the earliest of equals, unless none is likely. */
  static Optional<Lock> find(SyncTiming timing, long grain, List<VideoMode> presets) {
    return withOneFaultAtMost(timing, grain, presets).or(() -> nearest(timing, grain, presets));
  }

  /** Three exact counts out of four are no accident, however wrong the fourth is. */
  private static Optional<Lock> withOneFaultAtMost(
      SyncTiming timing, long grain, List<VideoMode> presets) {
    return presets.stream()
        .flatMap(mode -> candidates(mode, timing, grain))
        .filter(
            lock ->
                lock.wrongCounts(timing) <= 1 && lock.pixels(timing.lineTicks()) <= LONGEST_LINE)
        .filter(lock -> !lock.isTimedInAnotherClock(timing, grain))
        .min(
            Comparator.comparingLong((Lock lock) -> lock.wrongCounts(timing))
                .thenComparingDouble(lock -> lock.distance(timing)));
  }

  /**
   * A preset at the pixel lengths that its line and its pulse suggest, if a clock can make them.
   */
  private static Stream<Lock> candidates(VideoMode mode, SyncTiming timing, long grain) {
    return LongStream.of(
            timing.lineTicks() / mode.h().total(), timing.hsyncTicks() / mode.h().sync())
        .filter(pixel -> pixel > 0 && agreesWith(grain, pixel))
        .mapToObj(pixel -> new Lock(mode, pixel));
  }

  /** Whether the pins change in steps of whole pixels, or of the few clocks that make up one. */
  private static boolean agreesWith(long grain, long pixel) {
    return grain % pixel == 0 || (pixel % grain == 0 && pixel <= MAX_CLOCKS_A_PIXEL * grain);
  }

  private long wrongCounts(SyncTiming timing) {
    return Stream.of(
            pixels(timing.lineTicks()) == mode.h().total(),
            pixels(timing.hsyncTicks()) == mode.h().sync(),
            timing.lines() == mode.v().total(),
            timing.vsyncLines() == mode.v().sync())
        .filter(right -> !right)
        .count();
  }

  private static Optional<Lock> nearest(SyncTiming timing, long grain, List<VideoMode> presets) {
    Lock best = null;
    double least = Double.MAX_VALUE;
    for (VideoMode mode : presets) {
      double share = (double) timing.lineTicks() / mode.h().total();
      OptionalDouble whole =
          wholePixel(timing, grain, share).stream()
              .filter(pixel -> !new Lock(mode, pixel).isTimedInAnotherClock(timing, grain))
              .findFirst();
      Lock lock = new Lock(mode, whole.orElse(share));
      double distance = lock.distance(timing) + (whole.isPresent() ? 0 : CAPTURE_RANGE / 2);
      if (lock.captures(timing, whole.isPresent()) && distance < least) {
        best = lock;
        least = distance;
      }
    }
    return Optional.ofNullable(best);
  }

  /**
   * A pixel of whole clocks that is about {@code share} long. Preferring one is what shows a line
   * as 801 pixels, rather than as 800 slightly long ones.
   */
  private static OptionalDouble wholePixel(SyncTiming timing, long grain, double share) {
    // Lines that differ by one step come of a clock that is no whole number of steps.
    long jitter = timing.longestLineTicks() - timing.shortestLineTicks();
    if (share > MAX_CLOCKS_A_PIXEL * grain || (jitter == grain && share > 2 * grain)) {
      return OptionalDouble.empty();
    }
    LongStream multiple = LongStream.of(grain * Math.max(1, Math.round(share / grain)));
    LongStream parts =
        LongStream.rangeClosed(2, (long) (grain / share / (1 - CAPTURE_RANGE)))
            .filter(count -> grain % count == 0)
            .map(count -> grain / count);
    return LongStream.concat(multiple, parts)
        .boxed()
        .filter(pixel -> off(share, pixel) <= CAPTURE_RANGE)
        .min(Comparator.comparingDouble(pixel -> off(share, pixel)))
        .map(OptionalDouble::of)
        .orElse(OptionalDouble.empty());
  }

  /**
   * Whether the design counts a clock of which this pixel is no whole number, as one does that
   * makes 640x480 from 48 MHz with 1,525 clocks a line. Its line is then judged by time, not by
   * count.
   */
  private boolean isTimedInAnotherClock(SyncTiming timing, long grain) {
    double countError = off(pixels(timing.lineTicks()), mode.h().total());
    double rateError = off(timing.lineHz().orElse(0), mode.lineHz());
    if (countError > SLIP) {
      return rateError <= RIGHT_RATE
          || (timing.lineHz().isEmpty() && timing.lineTicks() % ticksPerPixel != 0);
    }
    return rateError <= EXACT_RATE && countError > EXACT_RATE && grain < ticksPerPixel;
  }

  private static double off(double measured, double expected) {
    return Math.abs(measured / expected - 1);
  }

  private boolean captures(SyncTiming timing, boolean wholeClocks) {
    boolean sameRate = off(timing.lineHz().orElse(0), mode.lineHz()) <= CAPTURE_RANGE;
    boolean samePulses =
        off(pixels(timing.hsyncTicks()), mode.h().sync()) <= CAPTURE_RANGE
            && Math.round(timing.vsyncLines()) == mode.v().sync();
    return off(timing.lines(), mode.v().total()) <= CAPTURE_RANGE
        && (wholeClocks || sameRate || samePulses);
  }

  /** How unlike this preset a signal is. */
  private double distance(SyncTiming timing) {
    return LINES_WEIGHT * off(timing.lines(), mode.v().total())
        + off(pixels(timing.lineTicks()), mode.h().total())
        + HSYNC_WEIGHT * Math.min(1, off(pixels(timing.hsyncTicks()), mode.h().sync()))
        + VSYNC_WEIGHT * Math.min(1, off(timing.vsyncLines(), mode.v().sync()))
        + RATE_WEIGHT * Math.min(1, off(timing.lineHz().orElse(mode.lineHz()), mode.lineHz()))
        + (timing.hsyncPositive() == mode.h().positive() ? 0 : POLARITY_WEIGHT)
        + (timing.vsyncPositive() == mode.v().positive() ? 0 : POLARITY_WEIGHT);
  }

  /** A time in pixels. */
  private double pixels(long ticks) {
    return ticks / ticksPerPixel;
  }
}
