package pixrom.video;

import pixrom.model.Scene;
import pixrom.model.VideoMode;

/** Where the beam is: the values of the counters, in a video frame counted from 0. */
public record Beam(long frame, int hcount, int vcount) {
  public static final Beam START = new Beam(0, 0, 0);

  /** The beam on pixel (x, y) of a scene's picture. */
  public static Beam onPixel(Scene scene, long frame, int x, int y) {
    return new Beam(
        frame,
        x + scene.origin().pictureStart(scene.mode().h()),
        y + scene.origin().pictureStart(scene.mode().v()));
  }

  /** The clocks since both counters were last zero. */
  public int clockInFrame(VideoMode mode) {
    return vcount * mode.h().total() + hcount;
  }

  /** The beam some clocks later, or earlier, though never before the first frame began. */
  public Beam plus(long clocks, VideoMode mode) {
    long clock = Math.max(0, frame * mode.clocksPerFrame() + clockInFrame(mode) + clocks);
    int inFrame = (int) (clock % mode.clocksPerFrame());
    return new Beam(
        clock / mode.clocksPerFrame(), inFrame % mode.h().total(), inFrame / mode.h().total());
  }

  /** This beam, or the nearest that a mode's counters reach. */
  public Beam within(VideoMode mode) {
    return new Beam(
        frame,
        Math.max(0, Math.min(hcount, mode.h().total() - 1)),
        Math.max(0, Math.min(vcount, mode.v().total() - 1)));
  }
}
