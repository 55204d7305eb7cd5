package pixrom.ui.monitor;

import java.util.function.ToDoubleFunction;
import pixrom.model.VideoMode;

/** How fast the beam runs. */
enum BeamSpeed {
  PIXEL("1 pixel a second", mode -> 1),
  TEN_PIXELS("10 pixels a second", mode -> 10),
  HUNDRED_PIXELS("100 pixels a second", mode -> 100),
  LINE("1 line a second", mode -> mode.h().total()),
  TEN_LINES("10 lines a second", mode -> 10 * mode.h().total()),
  HUNDRED_LINES("100 lines a second", mode -> 100 * mode.h().total()),
  FRAME("1 frame a second", VideoMode::clocksPerFrame),
  TEN_FRAMES("10 frames a second", mode -> 10.0 * mode.clocksPerFrame()),
  REAL_TIME("Real time", VideoMode::clockHz);

  private final String label;
  private final ToDoubleFunction<VideoMode> clocksPerSecond;

  BeamSpeed(String label, ToDoubleFunction<VideoMode> clocksPerSecond) {
    this.label = label;
    this.clocksPerSecond = clocksPerSecond;
  }

  String label() {
    return label;
  }

  double clocksPerSecond(VideoMode mode) {
    return clocksPerSecond.applyAsDouble(mode);
  }

  /** Whether an eye can follow the beam. Faster than that, drawing it would only flicker. */
  boolean canBeFollowed() {
    return compareTo(FRAME) <= 0;
  }
}
