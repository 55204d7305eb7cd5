package pixrom.ui.canvas;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Cursor;
import pixrom.edit.Handle;
import pixrom.model.Posture;
import pixrom.model.Posture.Place;
import pixrom.model.Rect;
import pixrom.ui.widget.Surface;

/**
 * The handles round a posture, in surface pixels: a square at each corner and side to scale it, and
 * a knob to rotate it. They stand outside, so that the smallest selection can still be dragged.
 *
 * @param scale surface pixels to one of JavaFX's
 */
record Handles(Posture posture, Viewport viewport, Rect room, double scale) {
  private static final int RADIUS = 3;
  private static final int REACH = 6;
  private static final int GAP = 5;
  private static final int KNOB_GAP = 24;

  /** Just beyond a corner's square, a drag rotates too. */
  private static final int CORNER_TURN_GAP = 14;

  private static final int DARK = 0xFF000000;
  private static final int LIGHT = 0xFFFFFFFF;
  private static final List<Handle> KNOBS =
      List.of(turn(0, -1), turn(1, 0), turn(-1, 0), turn(0, 1));
  private static final List<Handle> CORNER_TURNS =
      List.of(turn(-1, -1), turn(1, -1), turn(-1, 1), turn(1, 1));
  private static final List<Handle> SQUARES =
      IntStream.range(0, 9)
          .filter(i -> i != 4)
          .mapToObj(i -> new Handle(Handle.Kind.SCALE, i % 3 - 1, i / 3 - 1))
          .toList();

  /** By the handle's direction from the middle, in eighths of a turn clockwise from the right. */
  private static final List<Cursor> RESIZE_CURSORS =
      List.of(
          Cursor.E_RESIZE,
          Cursor.SE_RESIZE,
          Cursor.S_RESIZE,
          Cursor.SW_RESIZE,
          Cursor.W_RESIZE,
          Cursor.NW_RESIZE,
          Cursor.N_RESIZE,
          Cursor.NE_RESIZE);

  private static Handle turn(int across, int down) {
    return new Handle(Handle.Kind.ROTATE, across, down);
  }

  /** The knob is at the top or, if that is out of sight, at another side. */
  private Handle knob() {
    return KNOBS.stream()
        .filter(knob -> !dot(placeOf(knob)).intersection(room.grown(-REACH)).isEmpty())
        .findFirst()
        .orElse(KNOBS.get(0));
  }

  /** The middle of a handle. */
  Place placeOf(Handle handle) {
    int turnGap = handle.isCorner() ? CORNER_TURN_GAP : KNOB_GAP;
    return beyond(handle, handle.kind() == Handle.Kind.SCALE ? GAP : turnGap);
  }

  private Place beyond(Handle handle, int gap) {
    Place out = outwards(handle);
    return viewport
        .toSurface(posture.at(handle.across(), handle.down()))
        .plus(new Place(out.x() * gap * scale, out.y() * gap * scale));
  }

  private Place outwards(Handle handle) {
    return new Place(
            handle.across() * Math.signum(posture.width()),
            handle.down() * Math.signum(posture.height()))
        .turned(posture.degrees());
  }

  /** The handle under a surface pixel. */
  Optional<Handle> at(int x, int y) {
    Place pointer = new Place(x + 0.5, y + 0.5);
    return Stream.of(SQUARES, List.of(knob()), CORNER_TURNS)
        .flatMap(List::stream)
        .min(Comparator.comparingDouble(handle -> distance(handle, pointer)))
        .filter(handle -> distance(handle, pointer) < REACH * scale);
  }

  private double distance(Handle handle, Place pointer) {
    Place apart = pointer.minus(placeOf(handle));
    return Math.max(Math.abs(apart.x()), Math.abs(apart.y()));
  }

  Cursor cursorFor(Handle handle) {
    Place out = outwards(handle);
    long eighths = Math.round(Math.atan2(out.y(), out.x()) / (Math.PI / 4));
    return switch (handle.kind()) {
      case MOVE -> Cursor.MOVE;
      case SCALE -> RESIZE_CURSORS.get(Math.floorMod(eighths, RESIZE_CURSORS.size()));
      case ROTATE -> Cursor.HAND;
    };
  }

  /** All that {@link #paint} may touch. */
  Rect extent() {
    return viewport.toSurface(posture.bounds()).grown((int) ((KNOB_GAP + REACH) * scale));
  }

  void paint(Surface surface, Rect area) {
    Pen pen = (part, argb) -> surface.fill(part.intersection(area), argb);
    if (!posture.isAligned()) {
      for (int side : new int[] {-1, 1}) {
        line(pen, beyond(turn(side, -1), GAP), beyond(turn(side, 1), GAP));
        line(pen, beyond(turn(-1, side), GAP), beyond(turn(1, side), GAP));
      }
    }
    Handle knob = knob();
    line(pen, beyond(knob, GAP), placeOf(knob));
    int radius = (int) Math.round(RADIUS * scale);
    for (Handle square : SQUARES) {
      Rect dot = dot(placeOf(square));
      pen.fill(dot.grown(radius), DARK);
      pen.fill(dot.grown(radius - 1), LIGHT);
    }
    disc(pen, dot(placeOf(knob)), radius + 2, DARK);
    disc(pen, dot(placeOf(knob)), radius + 1, LIGHT);
  }

  @FunctionalInterface
  private interface Pen {
    void fill(Rect part, int argb);
  }

  private static Rect dot(Place at) {
    return new Rect((int) Math.floor(at.x()), (int) Math.floor(at.y()), 1, 1);
  }

  private static void line(Pen pen, Place from, Place to) {
    Place span = to.minus(from);
    double length = Math.max(1, Math.hypot(span.x(), span.y()));
    for (int i = 0; i <= length; i++) {
      pen.fill(
          dot(from.plus(new Place(span.x() * i / length, span.y() * i / length))),
          CanvasPainter.GUIDE);
    }
  }

  private static void disc(Pen pen, Rect middle, int radius, int argb) {
    for (int y = -radius; y <= radius; y++) {
      int half = (int) Math.sqrt(radius * (radius + 1.0) - y * y);
      pen.fill(new Rect(middle.x() - half, middle.y() + y, 2 * half + 1, 1), argb);
    }
  }
}
