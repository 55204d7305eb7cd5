package pixrom.ui.check;

import java.util.Arrays;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.input.MouseEvent;
import pixrom.model.Rect;
import pixrom.ui.widget.InstrumentColors;
import pixrom.ui.widget.Picture;
import pixrom.ui.widget.PixelView;
import pixrom.ui.widget.Surface;

/** A design's picture, as large as fits or at a whole zoom, and never smoothed. */
final class GameView extends PixelView {
  private static final int[] ZOOMS = {1, 2, 3, 4, 6, 8, 12, 16, 24};

  /** Pixels of equal size are worth leaving this share of the room empty. */
  private static final double NEARLY_WHOLE = 0.9;

  private static final int SURROUND = 0xFF1C2128;

  /** The display's pixels to one of the picture's; 0 to fit. */
  final IntegerProperty zoom = new SimpleIntegerProperty();

  private Picture picture = Picture.NONE;
  private Optional<Rect> marked = Optional.empty();

  /** The share of the way across and down the picture that is in the middle of the view. */
  private Point2D centre = new Point2D(0.5, 0.5);

  private Rect room = Rect.EMPTY;

  GameView() {
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleText("The design's picture");
    setFocusTraversable(true);
    zoom.subscribe(() -> repaint());
  }

  void show(Picture shown) {
    picture = shown;
    repaint();
  }

  Picture picture() {
    return picture;
  }

  /** Puts a frame around a pixel. */
  void mark(Optional<Rect> pixel) {
    marked = pixel;
    repaint();
  }

  @Override
  protected void resized(int width, int height) {
    room = new Rect(0, 0, width, height);
  }

  private double fit() {
    double fit =
        Math.min(
            (double) room.width() / picture.width(), (double) room.height() / picture.height());
    return Math.floor(fit) >= NEARLY_WHOLE * fit ? Math.floor(fit) : fit;
  }

  private double scale() {
    return zoom.get() > 0 ? zoom.get() : fit();
  }

  /** Goes to the next whole zoom up or down, with a point of the picture kept where it is. */
  void zoomBy(int direction, Optional<Point2D> around) {
    if (picture.width() == 0) {
      return;
    }
    double before = scale();
    int next =
        direction > 0
            ? Arrays.stream(ZOOMS).filter(each -> each > before).min().orElse(zoom.get())
            : Arrays.stream(ZOOMS).filter(each -> each < before).max().orElse(0);
    zoom.set(next);
    Optional<Point2D> fixed =
        around.or(() -> marked.map(pixel -> new Point2D(pixel.x(), pixel.y())));
    fixed
        .map(point -> new Point2D(point.getX() / picture.width(), point.getY() / picture.height()))
        .ifPresent(
            share ->
                centre =
                    share.add(
                        centre
                            .subtract(share)
                            .multiply(around.isPresent() ? before / scale() : 0)));
    pan(0, 0);
  }

  /** Moves the picture by a distance on the screen. */
  void pan(double dx, double dy) {
    double factor = displayScale() / scale();
    centre =
        new Point2D(
            kept(centre.getX() - dx * factor / picture.width(), room.width(), picture.width()),
            kept(centre.getY() - dy * factor / picture.height(), room.height(), picture.height()));
    repaint();
  }

  private double kept(double share, int length, int pixels) {
    double half = Math.min(0.5, length / 2.0 / (pixels * scale()));
    return Math.max(half, Math.min(1 - half, share));
  }

  /** Where the picture is on the surface. */
  private Rect placed() {
    int width = (int) Math.round(picture.width() * scale());
    int height = (int) Math.round(picture.height() * scale());
    double x = kept(centre.getX(), room.width(), picture.width());
    double y = kept(centre.getY(), room.height(), picture.height());
    return new Rect(
        (int) Math.round(room.width() / 2.0 - x * width),
        (int) Math.round(room.height() / 2.0 - y * height),
        Math.max(1, width),
        Math.max(1, height));
  }

  /** The point of the picture under the pointer, in its pixels. It may lie outside. */
  Point2D pointAt(double x, double y) {
    if (picture.width() == 0) {
      return Point2D.ZERO;
    }
    Rect placed = placed();
    return new Point2D(
        (surfaceX(x) - placed.x()) * (double) picture.width() / placed.width(),
        (surfaceY(y) - placed.y()) * (double) picture.height() / placed.height());
  }

  /** The pixel under the pointer, as a square of side 1. It may lie outside the picture. */
  Rect pixelAt(MouseEvent event) {
    Point2D point = pointAt(event.getX(), event.getY());
    return new Rect((int) Math.floor(point.getX()), (int) Math.floor(point.getY()), 1, 1);
  }

  @Override
  protected void paint(Surface target, Rect area) {
    target.fill(target.bounds(), SURROUND);
    if (picture.width() == 0) {
      return;
    }
    Rect placed = placed();
    Rect seen = placed.intersection(target.bounds());
    int[] columns = new int[seen.width()];
    Arrays.setAll(
        columns,
        x -> (int) ((long) (seen.x() + x - placed.x()) * picture.width() / placed.width()));
    int[] pixels = target.pixels();
    int painted = -1;
    for (int y = seen.y(); y < seen.bottom(); y++) {
      int row = (int) ((long) (y - placed.y()) * picture.height() / placed.height());
      int start = y * target.width() + seen.x();
      if (row == painted) {
        System.arraycopy(pixels, start - target.width(), pixels, start, columns.length);
      } else {
        paintRow(row, columns, pixels, start);
      }
      painted = row;
    }
    marked.ifPresent(pixel -> paintMark(target, placed, pixel));
  }

  private void paintRow(int row, int[] columns, int[] pixels, int start) {
    int argb = 0;
    for (int x = 0; x < columns.length; x++) {
      if (x == 0 || columns[x] != columns[x - 1]) {
        argb = picture.argb().applyAsInt(columns[x], row);
      }
      pixels[start + x] = argb;
    }
  }

  private void paintMark(Surface target, Rect placed, Rect pixel) {
    int side = (int) Math.ceil(scale());
    Rect square =
        new Rect(
            placed.x() + (int) Math.ceil(pixel.x() * scale()),
            placed.y() + (int) Math.ceil(pixel.y() * scale()),
            side,
            side);
    target.frame(square.grown(6), 4, InstrumentColors.BACKDROP);
    target.frame(square.grown(5), 2, InstrumentColors.BEAM);
  }
}
