package pixrom.sim.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import pixrom.model.Parameter;
import pixrom.model.VideoMode;
import pixrom.video.Modes;
import pixrom.video.SyncTiming;
import pixrom.video.Units;
import pixrom.video.VideoFrame;

/** Judges a frame's syncs against its mode. */
final class Timing {
  /** Past this a clock is a fault. 25 MHz for 25.175 is 0.7 %; a PLL's nearest can be 1 % off. */
  private static final double CLOCK_TOLERANCE = 0.02;

  /** A pulse may be a count off, or this share of its width: monitors go by its first edge. */
  private static final double PULSE_TOLERANCE = 1 / 24.0;

  /** Frames of 640x480 that published tables give in place of 525 lines. */
  private static final Set<Integer> MISPRINTED_LINES = Set.of(521, 524);

  private static final int FEWEST_LINES = 200;
  private static final double SLOWEST_FRAMES = 47;
  private static final double FASTEST_FRAMES = 122;

  private final VideoFrame frame;
  private final SyncTiming timing;
  private final List<Finding> findings = new ArrayList<>();
  private boolean acrossIsOff;
  private boolean downIsOff;

  Timing(VideoFrame frame) {
    this.frame = frame;
    this.timing = frame.timing();
    if (hasUnevenLines(frame)) {
      acrossIsOff = true;
      add(
          Code.LINE_LENGTH,
          "lines last from %s to %s clocks, and must all be equal: something other than the counter's own wrap restarts or holds it",
          clocks(timing.shortestLineTicks()),
          clocks(timing.longestLineTicks()));
    }
    frame.mode().ifPresentOrElse(this::judge, this::judgeWithoutMode);
  }

  static boolean mayBeStartingUp(VideoFrame frame) {
    return hasUnevenLines(frame)
        || frame.mode().filter(mode -> mode.v().total() == frame.height()).isEmpty();
  }

  /** A fractional clock enable makes lines differ by a tick, which is less than a pixel. */
  private static boolean hasUnevenLines(VideoFrame frame) {
    return frame.timing().longestLineTicks() - frame.timing().shortestLineTicks()
        > 0.75 * frame.ticksPerPixel();
  }

  List<Finding> findings() {
    return findings;
  }

  /** The part of a shift that the faults in the syncs do not already account for. */
  Shift unexplained(Shift shift) {
    // A line of the wrong length can also carry the picture over into the next one.
    boolean down = downIsOff || (acrossIsOff && Math.abs(shift.dy()) == 1);
    return new Shift(acrossIsOff ? 0 : shift.dx(), down ? 0 : shift.dy());
  }

  /** Whether the faults in the syncs account for a difference in the picture. */
  boolean explains(Finding difference) {
    return difference
        .shift()
        .map(shift -> unexplained(shift).equals(Shift.NONE))
        .orElse((acrossIsOff || downIsOff) && difference.cause().isEmpty());
  }

  private void judge(VideoMode mode) {
    if (frame.width() != mode.h().total() && !acrossIsOff) {
      acrossIsOff = true;
      add(
          Code.LINE_LENGTH,
          "a line lasts %d clocks, not %d: %s",
          frame.width(),
          mode.h().total(),
          wrap(frame.width(), mode.h()));
    }
    if (frame.height() != mode.v().total()) {
      downIsOff = true;
      boolean misprint = mode.equals(Modes.VGA) && MISPRINTED_LINES.contains(frame.height());
      add(
          Code.FRAME_LENGTH,
          "a frame lasts %d lines, not %d: %s%s",
          frame.height(),
          mode.v().total(),
          wrap(frame.height(), mode.v()),
          misprint
              ? ". Some published tables give this figure, and many monitors put up with it"
              : "");
    }
    acrossIsOff |=
        judgePulse("hsync", timing.hsyncTicks() / frame.ticksPerPixel(), mode.h(), "clock");
    downIsOff |= judgePulse("vsync", timing.vsyncLines(), mode.v(), "line");
    judgePolarity(mode);
    frame.pixelHz().ifPresent(hertz -> judgeClock(hertz, mode));
  }

  private static String wrap(int measured, VideoMode.Axis axis) {
    int total = axis.total();
    if (Math.abs(measured - total) == 1) {
      return "the counter probably wraps one %s. Its last count must be %d"
          .formatted(measured > total ? "late" : "early", total - 1);
    }
    if (Integer.bitCount(measured) == 1) {
      return measured < total
          ? "the counter probably has too few bits to reach " + (total - 1)
          : "the counter probably overflows, instead of wrapping after " + (total - 1);
    }
    return "the counter's limit is probably wrong. The picture, front porch, sync and back porch are %d + %d + %d + %d"
        .formatted(axis.active(), axis.front(), axis.sync(), axis.back());
  }

  /** Returns whether it is a fault. */
  private boolean judgePulse(String pin, double measured, VideoMode.Axis axis, String unit) {
    long width = Math.round(measured);
    long error = Math.abs(width - axis.sync());
    boolean fault = width == 0 || error > Math.max(1, PULSE_TOLERANCE * axis.sync());
    String length = width == 0 ? "less than one " + unit : Phrases.count(width, unit);
    if (fault) {
      add(
          Code.SYNC_WIDTH,
          "the %s pulse lasts %s, not %d: the counts at which it starts and ends are probably wrong, or a porch was taken for it",
          pin,
          length,
          axis.sync());
    } else if (error > 0) {
      add(
          Code.PULSE_OFF_STANDARD,
          "the %s pulse lasts %s, not %d, which monitors accept%s",
          pin,
          length,
          axis.sync(),
          error == 1 ? ": < and <= are probably mixed up" : "");
    }
    return fault;
  }

  private void judgePolarity(VideoMode mode) {
    if (timing.hsyncPositive() != mode.h().positive()
        || timing.vsyncPositive() != mode.v().positive()) {
      add(
          Code.SYNC_POLARITY,
          "the sync polarity is unusual: hsync pulses %s and vsync %s, where %s has them %s and %s. Most monitors accept either",
          level(timing.hsyncPositive()),
          level(timing.vsyncPositive()),
          mode.name(),
          level(mode.h().positive()),
          level(mode.v().positive()));
    }
  }

  private static String level(boolean positive) {
    return positive ? "high" : "low";
  }

  private void judgeClock(double hertz, VideoMode mode) {
    double ratio = hertz / mode.clockHz();
    String measured =
        "the pixel clock is %s, not %s".formatted(Units.hertz(hertz), Units.hertz(mode.clockHz()));
    if (Math.abs(ratio - 1) > CLOCK_TOLERANCE) {
      add(
          Code.PIXEL_CLOCK,
          "%s, so frames come at %s, not %s: %s",
          measured,
          Units.hertz(timing.frameHz().orElseThrow()),
          Units.hertz(mode.frameHz()),
          clockCure(mode));
    } else if (Math.abs(ratio - 1) > 1e-4) {
      add(
          Code.CLOCK_OFF_STANDARD,
          "%s (%s), which monitors accept",
          measured,
          Units.error(ratio - 1));
    }
  }

  private String clockCure(VideoMode mode) {
    double ratio = frame.pixelHz().orElseThrow() / mode.clockHz();
    double factor = Math.max(ratio, 1 / ratio);
    if (Math.abs(factor / Math.round(factor) - 1) > CLOCK_TOLERANCE) {
      return "the divider is wrong, or this mode needs a PLL. If the clock's rate is not as assumed, give it with "
          + Parameter.CLOCK_MHZ;
    }
    return (ratio > 1
            ? "divide the clock by a further "
            : "the clock is divided by too much, a factor of ")
        + Math.round(factor);
  }

  /** Monitors know more modes than we do, so only what none of them shows is a fault. */
  private void judgeWithoutMode() {
    double hertz = timing.frameHz().orElse(Modes.VGA.frameHz());
    if (frame.height() < FEWEST_LINES) {
      add(
          Code.FRAME_LENGTH,
          "a frame lasts %s, and no mode has fewer than %d: the line counter probably counts clocks, or has too few bits",
          Phrases.count(frame.height(), "line"),
          FEWEST_LINES);
    } else if (hertz < SLOWEST_FRAMES || hertz > FASTEST_FRAMES) {
      add(
          Code.PIXEL_CLOCK,
          "frames of %d lines come at %s, and monitors take about 50 to 120 Hz: the clock or a counter's limit is wrong",
          frame.height(),
          Units.hertz(hertz));
    } else {
      add(
          Code.UNKNOWN_MODE,
          "a frame of %d lines fits no mode that `pixrom modes` lists, so the timing was not checked and the picture is cut to what is lit",
          frame.height());
    }
  }

  private String clocks(long ticks) {
    return Units.decimal(ticks / frame.ticksPerPixel(), 1);
  }

  private void add(Code code, String format, Object... arguments) {
    findings.add(Finding.of(code, format, arguments));
  }
}
