package pixrom.ui.canvas;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import pixrom.model.Posture.Place;
import pixrom.model.Rect;
import pixrom.ui.widget.Picture;

/**
 * Where a picture lies on a surface. Zooms are whole numbers, or one over a whole number, so that
 * all pixels are equally large.
 *
 * @param zoom surface pixels to a pixel of the picture
 * @param left the surface column of the picture's left edge
 */
record Viewport(double zoom, int left, int top) {
  private static final double[] STEPS = {
    1 / 32.0, 1 / 16.0, 1 / 8.0, 1 / 4.0, 1 / 2.0, 1, 2, 3, 4, 5, 6, 8, 12, 16, 24, 32, 48, 64, 96,
    128
  };
  private static final int MARGIN = 12;
  private static final int LARGEST_FIT = 64;

  /** The largest zoom at which a picture fits, with the picture in the middle. */
  static Viewport fitting(Picture picture, int copies, int width, int height) {
    double room =
        Math.min(
            (width - 2.0 * MARGIN) / (picture.width() * copies),
            (height - 2.0 * MARGIN) / (picture.height() * copies));
    double zoom =
        room >= 1
            ? Math.min(LARGEST_FIT, Math.floor(room))
            : 1 / Math.min(1 / STEPS[0], Math.ceil(1 / Math.max(STEPS[0], room)));
    return new Viewport(
        zoom,
        (int) (width - picture.width() * zoom) / 2,
        (int) (height - picture.height() * zoom) / 2);
  }

  /** A picture at its real size, with its bottom left corner in sight. */
  static Viewport atBottomLeft(Picture picture, int width, int height) {
    return new Viewport(
        1,
        Math.max(MARGIN, (width - picture.width()) / 2),
        Math.min(height - MARGIN - picture.height(), (height - picture.height()) / 2));
  }

  /** The picture's column at a surface column. */
  int column(int x) {
    return (int) Math.floor((x + 0.5 - left) / zoom);
  }

  int row(int y) {
    return (int) Math.floor((y + 0.5 - top) / zoom);
  }

  /** The surface pixels that cover an area of the picture. */
  Rect toSurface(Rect area) {
    int x = (int) Math.floor(area.x() * zoom);
    int y = (int) Math.floor(area.y() * zoom);
    return new Rect(
        left + x,
        top + y,
        (int) Math.ceil(area.right() * zoom) - x,
        (int) Math.ceil(area.bottom() * zoom) - y);
  }

  Place toSurface(Place point) {
    return new Place(left + point.x() * zoom, top + point.y() * zoom);
  }

  /** The point of the picture at the middle of a surface pixel. */
  Place placeAt(int x, int y) {
    return new Place((x + 0.5 - left) / zoom, (y + 0.5 - top) / zoom);
  }

  /** The next zoom in (a positive direction) or out. */
  double step(int direction) {
    DoubleStream steps = Arrays.stream(STEPS);
    return (direction > 0
            ? steps.filter(step -> step > zoom).min()
            : steps.filter(step -> step < zoom).max())
        .orElse(zoom);
  }

  /** Another zoom, with the same part of the picture still at (x, y). */
  Viewport zoomed(double newZoom, int x, int y) {
    return new Viewport(
        newZoom,
        (int) Math.round(x + 0.5 - (x + 0.5 - left) * newZoom / zoom),
        (int) Math.round(y + 0.5 - (y + 0.5 - top) * newZoom / zoom));
  }

  Viewport panned(int dx, int dy) {
    return new Viewport(zoom, left + dx, top + dy);
  }

  /** Panned as little as will leave some of the picture on the surface. */
  Viewport keeping(Picture picture, int width, int height) {
    return new Viewport(
        zoom,
        keep(left, (int) (picture.width() * zoom), width),
        keep(top, (int) (picture.height() * zoom), height));
  }

  private static int keep(int start, int length, int room) {
    int visible = Math.min(length, MARGIN);
    return Math.max(visible - length, Math.min(room - visible, start));
  }
}
