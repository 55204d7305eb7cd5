package pixrom.ui.analyser;

/**
 * The stretch of a recording that the analyser shows.
 *
 * @param start in ticks
 * @param span in ticks
 */
record TimeWindow(double start, double span) {
  private static final int FEWEST_CLOCKS = 8;

  /** A few clocks around a tick. */
  static TimeWindow clocks(Recording recording, long tick) {
    double span = FEWEST_CLOCKS * recording.ticksPerClock();
    return new TimeWindow(tick - span / 2, span).within(recording);
  }

  /** The line that holds a tick, with a little of its neighbours. */
  static TimeWindow line(Recording recording, long tick) {
    double line = recording.lineTicks();
    double start = recording.firstLine() + Math.floor((tick - recording.firstLine()) / line) * line;
    return new TimeWindow(start - 0.04 * line, 1.08 * line).within(recording);
  }

  static TimeWindow whole(Recording recording) {
    return new TimeWindow(recording.start(), Math.max(1, recording.end() - recording.start()));
  }

  /** The tick at a share of the way across, from 0 to 1. */
  double tickAt(double share) {
    return start + share * span;
  }

  double shareAt(double tick) {
    return (tick - start) / span;
  }

  /** The window with its span multiplied, and the same tick at a share of the way across. */
  TimeWindow zoomed(Recording recording, double factor, double share) {
    double zoomed =
        Math.min(
            whole(recording).span(),
            Math.max(FEWEST_CLOCKS * recording.ticksPerClock(), span * factor));
    return new TimeWindow(tickAt(share) - share * zoomed, zoomed).within(recording);
  }

  /** The window moved by a share of its span. */
  TimeWindow moved(Recording recording, double share) {
    return new TimeWindow(tickAt(share), span).within(recording);
  }

  /**
   * The window moved, if need be, to hold a tick. One that spans a line moves by whole lines, so
   * that the waves stand still as on a triggered oscilloscope.
   */
  TimeWindow holding(Recording recording, long tick) {
    if (tick >= start && tick + recording.ticksPerClock() <= start + span) {
      return this;
    }
    double line = recording.lineTicks();
    double shift = tick - tickAt(0.5);
    return new TimeWindow(start + (span >= line ? Math.rint(shift / line) * line : shift), span)
        .within(recording);
  }

  /** The window, no longer than the recording and not far past its ends. */
  TimeWindow within(Recording recording) {
    double length = Math.min(span, whole(recording).span());
    double margin = length < whole(recording).span() ? 0.05 * length : 0;
    return new TimeWindow(
        Math.max(recording.start() - margin, Math.min(start, recording.end() + margin - length)),
        length);
  }
}
