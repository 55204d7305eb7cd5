package pixrom.ui.monitor;

import pixrom.model.Rect;
import pixrom.ui.widget.Surface;
import pixrom.video.ScreenImage;

/** An enlargement of a thing that is too small to make out, beside it and tied to it by a line. */
final class Callout {
  /** The size on the display below which a thing is a speck. */
  private static final int SPECK = 28;

  /** The most of the picture's shorter side that the enlargement takes. */
  private static final double SHARE = 0.5;

  private static final int GAP = 24;

  private Callout() {}

  /**
   * Returns where it has painted: nowhere, for a thing that is large enough as it is or out of
   * sight.
   *
   * @param outline the frame around the thing, on the surface
   * @param stroke the display's pixels to one of JavaFX's
   */
  static Rect paint(Surface target, ShotView.Scaled scaled, Rect thing, Rect outline, int stroke) {
    Rect room = scaled.viewport().covered();
    Rect source = thing.grown(1).intersection(scaled.shot().pictureArea());
    Rect shown = scaled.viewport().toView(thing);
    if (Math.max(shown.width(), shown.height()) >= SPECK * stroke
        || source.isEmpty()
        || shown.intersection(room).isEmpty()) {
      return Rect.EMPTY;
    }
    int zoom =
        (int)
            (SHARE
                * Math.min(room.width(), room.height())
                / Math.max(source.width(), source.height()));
    if (zoom < 2 * scaled.viewport().zoom()) {
      return Rect.EMPTY;
    }
    int width = source.width() * zoom;
    int height = source.height() * zoom;
    int gap = GAP * stroke;
    int level = outline.y() + outline.height() / 2;
    boolean toTheRight = outline.right() + gap + width < room.right();
    Rect place =
        new Rect(
            toTheRight ? outline.right() + gap : outline.x() - gap - width,
            Math.max(room.y(), Math.min(room.bottom() - height, level - height / 2)),
            width,
            height);
    enlarge(scaled.shot().image(), source, target, place, zoom);
    target.frame(place.grown(stroke), stroke, ShotView.CHOSEN_COLOR);
    target.fill(
        new Rect(toTheRight ? outline.right() : place.right(), level, gap, stroke),
        ShotView.CHOSEN_COLOR);
    return place;
  }

  private static void enlarge(
      ScreenImage image, Rect source, Surface target, Rect place, int zoom) {
    for (int y = 0; y < source.height(); y++) {
      for (int x = 0; x < source.width(); x++) {
        target.fill(
            new Rect(place.x() + x * zoom, place.y() + y * zoom, zoom, zoom),
            image.argb(source.x() + x, source.y() + y));
      }
    }
  }
}
