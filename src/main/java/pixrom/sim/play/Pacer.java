package pixrom.sim.play;

import java.util.Optional;

/** Keeps a design from running faster than its board would, and measures how fast it does run. */
final class Pacer {
  private static final double NANOS_A_SECOND = 1e9;

  private boolean started;
  private long due;
  private long measuredFrom;
  private int frames;
  private double boardSeconds;

  /** The nanoseconds until the next frame may begin. */
  long waitAt(long now) {
    if (!started) {
      started = true;
      due = now;
      measuredFrom = now;
      frames = 0;
      boardSeconds = 0;
    }
    return Math.max(0, due - now);
  }

  /**
   * Counts a frame that lasts this long on the board, and gives the speed about once a second. Time
   * that was lost is made up only within a frame, so a slow stretch is never followed by a rush.
   */
  Optional<FromDesign.Speed> frameDone(long now, double seconds) {
    long length = Math.round(seconds * NANOS_A_SECOND);
    due = Math.max(due + length, now - length / 2);
    frames++;
    boardSeconds += seconds;
    double elapsed = (Math.max(now, due) - measuredFrom) / NANOS_A_SECOND;
    if (elapsed < 1) {
      return Optional.empty();
    }
    FromDesign.Speed speed =
        new FromDesign.Speed(frames / Math.max(elapsed, boardSeconds), frames / boardSeconds);
    measuredFrom = Math.max(now, due);
    frames = 0;
    boardSeconds = 0;
    return Optional.of(speed);
  }

  /** The design is paused, so the time until it goes on does not count. */
  void rest() {
    started = false;
  }
}
