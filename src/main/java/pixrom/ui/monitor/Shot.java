package pixrom.ui.monitor;

import java.util.List;
import java.util.Optional;
import pixrom.model.Rect;
import pixrom.model.Scene;
import pixrom.model.Thing;
import pixrom.video.Beam;
import pixrom.video.Hardware;
import pixrom.video.Probe;
import pixrom.video.Raster;
import pixrom.video.ScreenImage;
import pixrom.video.StagedScene;
import pixrom.video.VideoFrame;

/**
 * One video frame, taken through the raster and the monitor. Its coordinates are hcount and vcount.
 *
 * @param image the whole frame as the monitor shows it
 * @param changed where the image differs from that of the shot before
 */
record Shot(Signal signal, Raster raster, VideoFrame frame, ScreenImage image, Rect changed) {
  /** All that decides what is on the pins. */
  record Signal(StagedScene stage, long videoFrame, Hardware hardware) {}

  /** Takes a shot. That is too slow for the UI thread. */
  static Shot of(Signal signal, Optional<ScreenImage> before) {
    Raster raster = new Raster(signal.stage(), signal.videoFrame(), signal.hardware());
    VideoFrame frame = raster.capture();
    ScreenImage image = asShown(frame, signal);
    return new Shot(
        signal, raster, frame, image, before.map(image::changedFrom).orElse(image.bounds()));
  }

  /**
   * A correct signal's picture is what its pins carry; a monitor makes something else of a wrong
   * one.
   */
  private static ScreenImage asShown(VideoFrame frame, Signal signal) {
    Scene scene = signal.stage().scene();
    ScreenImage full = frame.fullPicture(scene.origin());
    if (signal.hardware().mistakes().isEmpty()) {
      return full;
    }
    Rect area = pictureArea(scene);
    ScreenImage shown =
        frame.isOutOfRange()
            ? ScreenImage.of(area.width(), area.height(), (x, y) -> 0)
            : frame.clampedPicture();
    return ScreenImage.of(
        full.width(),
        full.height(),
        (x, y) -> area.contains(x, y) ? shown.rgb(x - area.x(), y - area.y()) : full.rgb(x, y));
  }

  private static Rect pictureArea(Scene scene) {
    Beam corner = Beam.onPixel(scene, 0, 0, 0);
    return new Rect(corner.hcount(), corner.vcount(), scene.mode().width(), scene.mode().height());
  }

  Scene scene() {
    return signal.stage().scene();
  }

  Rect pictureArea() {
    return pictureArea(scene());
  }

  /** The whole frame, or the picture alone. */
  Rect area(boolean wholeFrame) {
    return wholeFrame ? image.bounds() : pictureArea();
  }

  /** A rectangle of the picture, in counts. */
  Rect counted(Rect onPicture) {
    return onPicture.moved(pictureArea().x(), pictureArea().y());
  }

  /** Where the thing at an index of the scene is, if there is such a thing. */
  Optional<Rect> boundsOf(int index) {
    List<Thing> things = scene().things();
    return index < 0 || index >= things.size()
        ? Optional.empty()
        : Optional.of(counted(signal.stage().bounds(things.get(index), signal.videoFrame())));
  }

  Probe probe(Beam beam) {
    Beam inside = beam.within(scene().mode());
    return raster.probe(inside.hcount(), inside.vcount());
  }
}
