package pixrom.sim.play;

import pixrom.model.VideoMode;
import pixrom.video.Modes;
import pixrom.video.VideoFrame;

/** Frames for a {@link Player} to pace. */
interface Show {
  boolean hasMore();

  /** Sends the next frame, and returns how many seconds it lasts on the board. */
  double showFrame();

  void reset();

  /** Returns whether the picture is now out of date. */
  boolean obey(ToDesign order);

  /** By the clock's rate if that is known, else by the mode. */
  static double secondsOf(VideoFrame frame) {
    return 1
        / frame
            .timing()
            .frameHz()
            .orElse(frame.mode().map(VideoMode::frameHz).orElse(Modes.VGA.frameHz()));
  }
}
