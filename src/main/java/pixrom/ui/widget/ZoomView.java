package pixrom.ui.widget;

import java.util.Arrays;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import pixrom.model.Rect;

/**
 * A picture to look into, never smoothed. It is as large as fits, until the wheel zooms it by whole
 * steps; a drag then moves it.
 */
public class ZoomView extends PixelView {
  /** The zoom that means "as large as fits". */
  public static final int FIT = 0;

  private static final int[] ZOOMS = {1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64};
  private static final int CHECKER_SIDE = 4;

  private final IntegerProperty zoom = new SimpleIntegerProperty(FIT);
  private final Wheel wheel = new Wheel();
  private final int surround;
  private final double leastFill;
  private Picture picture = Picture.NONE;

  /** The share of the way across and down the picture that is in the middle of the view. */
  private Point2D centre = new Point2D(0.5, 0.5);

  private Point2D dragged = Point2D.ZERO;
  private Rect room = Rect.EMPTY;

  /** A view with nothing around the picture, whose pixels are of equal size unless it is shrunk. */
  public ZoomView() {
    this(0, 0.5);
  }

  /**
   * @param surround the ARGB around the picture
   * @param leastFill the share of the room that a whole zoom must fill to be taken as fitting
   */
  protected ZoomView(int surround, double leastFill) {
    this.surround = surround;
    this.leastFill = leastFill;
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    zoom.subscribe(() -> repaint());
    setOnScroll(this::scrolled);
    addEventHandler(
        MouseEvent.MOUSE_PRESSED, event -> dragged = new Point2D(event.getX(), event.getY()));
    setOnMouseDragged(this::followDrag);
  }

  /** The display's pixels to one of the picture's, or {@link #FIT}. */
  public final IntegerProperty zoomProperty() {
    return zoom;
  }

  public final void show(Picture shown) {
    picture = shown;
    repaint();
  }

  public final Picture picture() {
    return picture;
  }

  /** Moves the picture with the pointer. */
  public final void followDrag(MouseEvent event) {
    Point2D now = new Point2D(event.getX(), event.getY());
    if (picture.width() > 0) {
      centreOn(middle().subtract(now.subtract(dragged).multiply(displayScale() / scale())));
    }
    dragged = now;
  }

  /** The point of the picture under the pointer, in its pixels. It may lie outside. */
  public final Point2D pointAt(double x, double y) {
    if (picture.width() == 0) {
      return Point2D.ZERO;
    }
    Rect placed = placed();
    return new Point2D(
        (surfaceX(x) - placed.x()) * (double) picture.width() / placed.width(),
        (surfaceY(y) - placed.y()) * (double) picture.height() / placed.height());
  }

  /** Goes to the next whole zoom up or down. Going down ends with the fitted picture. */
  protected final void step(int direction) {
    if (picture.width() == 0) {
      return;
    }
    double before = scale();
    zoom.set(
        direction > 0
            ? Arrays.stream(ZOOMS).filter(each -> each > before).min().orElse(zoom.get())
            : Arrays.stream(ZOOMS).filter(each -> each < before && each > fit()).max().orElse(FIT));
  }

  /** Brings a point of the picture as near the middle as its edges allow. */
  protected final void centreOn(Point2D point) {
    if (picture.width() > 0) {
      centre = new Point2D(point.getX() / picture.width(), point.getY() / picture.height());
      repaint();
    }
  }

  /** Where a pixel of the picture is on the surface. */
  protected final Rect squareOf(int x, int y) {
    Rect placed = placed();
    int side = (int) Math.ceil(scale());
    return new Rect(
        placed.x() + (int) Math.ceil(x * scale()),
        placed.y() + (int) Math.ceil(y * scale()),
        side,
        side);
  }

  /** The point under the pointer stays there. */
  private void scrolled(ScrollEvent event) {
    event.consume();
    int notch = wheel.notchOf(event);
    if (notch != 0 && picture.width() > 0) {
      Point2D fixed = pointAt(event.getX(), event.getY());
      Point2D offset = middle().subtract(fixed).multiply(scale());
      step(notch);
      centreOn(fixed.add(offset.multiply(1 / scale())));
    }
  }

  @Override
  protected final void resized(int width, int height) {
    room = new Rect(0, 0, width, height);
  }

  private double fit() {
    double fit =
        Math.min(
            (double) room.width() / picture.width(), (double) room.height() / picture.height());
    return Math.floor(fit) >= leastFill * fit ? Math.floor(fit) : fit;
  }

  private double scale() {
    return zoom.get() == FIT ? fit() : zoom.get();
  }

  /** The point of the picture that is in the middle of the view. */
  private Point2D middle() {
    return new Point2D(
        kept(centre.getX(), room.width(), picture.width()),
        kept(centre.getY(), room.height(), picture.height()));
  }

  private double kept(double share, int length, int pixels) {
    double half = Math.min(0.5, length / 2.0 / (pixels * scale()));
    return Math.max(half, Math.min(1 - half, share)) * pixels;
  }

  /** Where the picture is on the surface. */
  private Rect placed() {
    Point2D middle = middle().multiply(scale());
    return new Rect(
        (int) Math.round(room.width() / 2.0 - middle.getX()),
        (int) Math.round(room.height() / 2.0 - middle.getY()),
        (int) Math.max(1, Math.round(picture.width() * scale())),
        (int) Math.max(1, Math.round(picture.height() * scale())));
  }

  @Override
  protected void paint(Surface target, Rect area) {
    target.fill(target.bounds(), surround);
    if (picture.width() == 0) {
      return;
    }
    Rect placed = placed();
    Rect seen = placed.intersection(target.bounds());
    int[] columns = new int[seen.width()];
    Arrays.setAll(
        columns,
        x -> (int) ((long) (seen.x() + x - placed.x()) * picture.width() / placed.width()));
    int[] line = new int[columns.length];
    int read = -1;
    boolean opaque = true;
    for (int y = seen.y(); y < seen.bottom(); y++) {
      int row = (int) ((long) (y - placed.y()) * picture.height() / placed.height());
      if (row != read) {
        opaque = readRow(row, columns, line);
        read = row;
      }
      int start = y * target.width() + seen.x();
      System.arraycopy(line, 0, target.pixels(), start, line.length);
      for (int x = 0; !opaque && x < line.length; x++) {
        if (line[x] == 0) {
          target.pixels()[start + x] = Surface.checker(x / CHECKER_SIDE, y / CHECKER_SIDE);
        }
      }
    }
  }

  /** Says whether every pixel that it has read has a colour. */
  private boolean readRow(int row, int[] columns, int[] line) {
    boolean opaque = true;
    for (int x = 0; x < columns.length; x++) {
      boolean same = x > 0 && columns[x] == columns[x - 1];
      line[x] = same ? line[x - 1] : picture.argb().applyAsInt(columns[x], row);
      opaque &= line[x] != 0;
    }
    return opaque;
  }
}
