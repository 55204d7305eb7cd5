package pixrom.video;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.LongStream;

/** One frame's pins, cut into lines at the start of each hsync pulse. */
final class Scan {
  private final PinTrace trace;
  private final long start;
  private final long[] lineStarts;
  private final SyncTiming timing;

  private Scan(PinTrace trace, long start, long[] lineStarts, SyncTiming timing) {
    this.trace = trace;
    this.start = start;
    this.lineStarts = lineStarts;
    this.timing = timing;
  }

  /** Measures the frame between two starts of vsync. With under two lines there is none. */
  static Optional<Scan> of(
      PinTrace trace, long start, long pulseEnd, long end, OptionalDouble ticksPerSecond) {
    long[] rises = trace.edges(Pins.HSYNC, true);
    long[] falls = trace.edges(Pins.HSYNC, false);
    if (rises.length < 2 || falls.length < 2) {
      return Optional.empty();
    }
    long high = median(waits(rises, falls));
    long low = median(waits(falls, rises));
    long[] lineStarts = high < low ? rises : falls;
    long[] own = Arrays.stream(lineStarts).filter(tick -> tick >= start && tick < end).toArray();
    if (own.length < 2) {
      return Optional.empty();
    }
    long[] lengths = waits(own, own);
    SyncTiming timing =
        new SyncTiming(
            median(lengths),
            lengths[0],
            lengths[lengths.length - 1],
            Math.min(high, low),
            high < low,
            own.length,
            end - start,
            pulseEnd - start,
            (trace.pinsAt(start) & Pins.VSYNC) != 0,
            ticksPerSecond);
    return Optional.of(new Scan(trace, start, lineStarts, timing));
  }

  /** How long it is from each tick of {@code from} to the next of {@code to}, shortest first. */
  private static long[] waits(long[] from, long[] to) {
    LongStream.Builder waits = LongStream.builder();
    int next = 0;
    for (long tick : from) {
      while (next < to.length && to[next] <= tick) {
        next++;
      }
      if (next < to.length) {
        waits.add(to[next] - tick);
      }
    }
    return waits.build().sorted().toArray();
  }

  private static long median(long[] sorted) {
    return sorted[sorted.length / 2];
  }

  PinTrace trace() {
    return trace;
  }

  long start() {
    return start;
  }

  SyncTiming timing() {
    return timing;
  }

  /** The longest time of which every run is a multiple: a pixel, part of one, or several. */
  long grain() {
    long grain = 0;
    // The outer runs may have been cut short.
    for (int run = 1; run < trace.size() - 1 && grain != 1; run++) {
      grain = commonDivisor(grain, trace.end(run) - trace.start(run));
    }
    return grain;
  }

  /** The greatest common divisor, by Euclid's rule. */
  private static long commonDivisor(long a, long b) {
    return b == 0 ? a : commonDivisor(b, a % b);
  }

  /**
   * The tick at which each line begins. Designs change vsync anywhere from the end of one line's
   * picture to the start of the next one's, so the first line is the first whose picture has its
   * middle after that change.
   */
  long[] lineStarts(double ticksToMiddle) {
    return Arrays.stream(lineStarts)
        .filter(tick -> tick + ticksToMiddle > start)
        .limit(timing.lines())
        .toArray();
  }

  /** How far into its pixel, from 0 to 1, the middle of the frame's first colour lies. */
  OptionalDouble phaseOfColour(double ticksPerPixel) {
    for (int run = trace.runAt(start); run < trace.size(); run++) {
      int line = Arrays.binarySearch(lineStarts, trace.start(run));
      if ((trace.pins(run) & Pins.RGB) != 0 && line != -1) {
        long ticks = trace.end(run) - trace.start(run);
        long from = trace.start(run) - lineStarts[line < 0 ? -line - 2 : line];
        return ticks < ticksPerPixel
            ? OptionalDouble.of((from + ticks / 2.0) / ticksPerPixel % 1)
            : OptionalDouble.empty();
      }
    }
    return OptionalDouble.empty();
  }

  /**
   * Reads the pins at each pixel of a line into {@code out[offset...]}.
   *
   * @param phase how far into a pixel they are read, from 0 to 1
   */
  void sample(
      long lineStart, double ticksPerPixel, double phase, int[] out, int offset, int pixels) {
    int x = 0;
    for (int run = trace.runAt(lineStart); x < pixels && run < trace.size(); run++) {
      int next =
          (int) Math.min(pixels, Math.ceil((trace.end(run) - lineStart) / ticksPerPixel - phase));
      Arrays.fill(out, offset + x, offset + next, trace.pins(run));
      x = next;
    }
  }
}
