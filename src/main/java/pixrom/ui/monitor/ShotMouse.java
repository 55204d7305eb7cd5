package pixrom.ui.monitor;

import java.util.Optional;
import java.util.OptionalInt;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import pixrom.model.Rect;
import pixrom.ui.scene.ThingDrag;
import pixrom.ui.widget.Wheel;
import pixrom.video.Beam;

/**
 * The mouse on the monitor's picture: point to probe, click to put the beam there, drag to move or
 * pan, wheel to zoom.
 */
final class ShotMouse {
  /** How near a thing a press counts as on it: a sprite may be three pixels wide in the preview. */
  private static final int REACH = 6;

  private final MonitorModel model;
  private final ShotView view;
  private @Nullable Press press;
  private @Nullable ThingDrag drag;
  private Point2D last = Point2D.ZERO;

  /** Where a button went down, in display pixels, and whether it took hold of a thing. */
  private record Press(Point2D at, boolean onThing) {}

  private ShotMouse(MonitorModel model, ShotView view) {
    this.model = model;
    this.view = view;
  }

  static void attach(MonitorModel model, ShotView view) {
    ShotMouse mouse = new ShotMouse(model, view);
    view.setOnMouseMoved(mouse::point);
    view.setOnMouseExited(event -> model.pointerProperty().set(Optional.empty()));
    view.setOnMousePressed(mouse::press);
    view.setOnMouseDragged(mouse::drag);
    view.setOnMouseReleased(mouse::release);
    Wheel wheel = new Wheel();
    view.setOnScroll(
        event -> {
          int notch = wheel.notchOf(event);
          if (notch != 0) {
            view.zoomAt(view.surfaceX(event.getX()), view.surfaceY(event.getY()), notch > 0);
          }
        });
  }

  private Point2D at(MouseEvent event) {
    return new Point2D(view.surfaceX(event.getX()), view.surfaceY(event.getY()));
  }

  private Optional<Beam> countsAt(Point2D at) {
    return view.scaledProperty()
        .get()
        .map(ShotView.Scaled::viewport)
        .map(viewport -> new Beam(0, viewport.hcountAt(at.getX()), viewport.vcountAt(at.getY())))
        .filter(
            counts ->
                view.scaledProperty()
                    .get()
                    .orElseThrow()
                    .viewport()
                    .source()
                    .contains(counts.hcount(), counts.vcount()));
  }

  /**
   * The frontmost thing at a place. Small ones reach further than they are drawn, and into their
   * callouts.
   */
  private OptionalInt thingAt(Point2D at) {
    ShotView.Scaled now = view.scaledProperty().get().orElse(null);
    if (now == null || !model.scenes().setting().editable()) {
      return OptionalInt.empty();
    }
    if (view.callout().contains((int) at.getX(), (int) at.getY())) {
      return OptionalInt.of(0);
    }
    int reach = (int) (REACH * view.displayScale());
    int count =
        Math.min(
            now.shot().scene().things().size(), model.scenes().setting().scene().things().size());
    for (int index = count - 1; index >= 0; index--) {
      Rect shown = now.viewport().toView(now.shot().boundsOf(index).orElseThrow());
      boolean small = Math.min(shown.width(), shown.height()) < 3 * reach;
      if (shown.grown(small ? reach : 0).contains((int) at.getX(), (int) at.getY())) {
        return OptionalInt.of(index);
      }
    }
    return OptionalInt.empty();
  }

  private void point(MouseEvent event) {
    model.pointerProperty().set(countsAt(at(event)));
    view.setCursor(thingAt(at(event)).isPresent() ? Cursor.MOVE : Cursor.CROSSHAIR);
  }

  private void press(MouseEvent event) {
    view.requestFocus();
    last = at(event);
    OptionalInt thing =
        event.getButton() == MouseButton.PRIMARY ? thingAt(last) : OptionalInt.empty();
    thing.ifPresent(model.scenes()::choose);
    press = new Press(last, thing.isPresent());
  }

  private void drag(MouseEvent event) {
    Point2D now = at(event);
    if (press == null || event.isStillSincePress()) {
      return;
    }
    if (press.onThing()) {
      moveThing(now.subtract(press.at()));
    } else {
      view.panBy((int) (now.getX() - last.getX()), (int) (now.getY() - last.getY()));
    }
    last = now;
  }

  private void moveThing(Point2D by) {
    if (drag == null) {
      drag = model.scenes().drag(model.signal().videoFrame()).orElse(null);
      model.pointerProperty().set(Optional.empty());
      // A position is where a thing is in the first frame, so that is the frame to show.
      if (model.scenes().setting().stage().moves()) {
        model.beam().rewind();
      }
    }
    double zoom = view.scaledProperty().get().orElseThrow().viewport().zoom();
    if (drag != null) {
      drag.moveBy((int) Math.round(by.getX() / zoom), (int) Math.round(by.getY() / zoom));
    }
  }

  private void release(MouseEvent event) {
    if (drag != null) {
      drag.finish();
    } else if (event.isStillSincePress() && event.getButton() == MouseButton.PRIMARY) {
      countsAt(at(event)).ifPresent(counts -> model.beam().putAt(counts.hcount(), counts.vcount()));
    }
    drag = null;
    press = null;
  }
}
