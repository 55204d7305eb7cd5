package pixrom.ui.canvas;

import java.util.Map;
import java.util.Optional;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;
import pixrom.edit.Handle;
import pixrom.edit.Point;
import pixrom.edit.Tool;
import pixrom.model.Grid;
import pixrom.ui.canvas.CanvasTarget.Side;
import pixrom.ui.widget.Wheel;

/** Connects the mouse and the keyboard to a canvas. */
final class CanvasInput {
  /** Holding this key is like holding the left mouse button. */
  static final KeyCode PEN = KeyCode.Z;

  private static final Map<KeyCode, Point> ARROWS =
      Map.of(
          KeyCode.LEFT,
          new Point(-1, 0),
          KeyCode.RIGHT,
          new Point(1, 0),
          KeyCode.UP,
          new Point(0, -1),
          KeyCode.DOWN,
          new Point(0, 1));

  private final CanvasView view;
  private final CanvasModel model;
  private final Toolbox toolbox;
  private boolean spaceHeld;
  private boolean penHeld;
  private @Nullable Point panningFrom;
  private final Wheel wheel = new Wheel();

  private Optional<Posing> posing = Optional.empty();

  private CanvasInput(CanvasView view, CanvasModel model, Toolbox toolbox) {
    this.view = view;
    this.model = model;
    this.toolbox = toolbox;
  }

  static void connect(CanvasView view, CanvasModel model, Toolbox toolbox) {
    CanvasInput input = new CanvasInput(view, model, toolbox);
    view.setCursor(Cursor.CROSSHAIR);
    view.setOnMouseEntered(event -> input.takeKeyboard());
    view.setOnMouseMoved(input::hovered);
    view.setOnMouseExited(event -> view.moveCursor(Optional.empty()));
    view.setOnMousePressed(input::pressed);
    view.setOnMouseDragged(input::dragged);
    view.setOnMouseReleased(event -> input.released());
    view.setOnScroll(input::scrolled);
    view.setOnKeyPressed(input::keyPressed);
    view.setOnKeyReleased(input::keyReleased);
    view.focusedProperty()
        .subscribe(
            (was, focused) -> {
              if (!focused) {
                input.holdSpace(false);
                input.released();
              }
            });
  }

  /** Space and Alt must reach the canvas under the pointer, but not at a typist's expense. */
  private void takeKeyboard() {
    Node owner = view.getScene().getFocusOwner();
    if (!(owner instanceof TextInputControl || owner instanceof Spinner<?>)) {
      view.requestFocus();
    }
  }

  private Point cellOf(MouseEvent event) {
    return view.cellAt(event.getX(), event.getY());
  }

  /** A reference image is moved from anywhere that is not one of its other handles. */
  private Optional<Handle> handleUnder(MouseEvent event) {
    return view.handles()
        .flatMap(handles -> handles.at(view.surfaceX(event.getX()), view.surfaceY(event.getY())))
        .or(() -> Optional.of(Handle.BODY).filter(body -> toolbox.placing.get()));
  }

  /** The pointer's shape says what a drag would do. */
  private void hovered(MouseEvent event) {
    Optional<Handle> handle = handleUnder(event);
    view.moveCursor(handle.isPresent() ? Optional.empty() : Optional.of(cellOf(event)));
    if (!spaceHeld) {
      view.setCursor(
          handle
              .flatMap(under -> view.handles().map(handles -> handles.cursorFor(under)))
              .orElse(
                  model.wouldMove(cellOf(event), keysOf(event)) ? Cursor.MOVE : Cursor.CROSSHAIR));
    }
  }

  private static CanvasModel.Keys keysOf(MouseEvent event) {
    return new CanvasModel.Keys(event.isShiftDown(), event.isAltDown(), event.isShortcutDown());
  }

  private void pressed(MouseEvent event) {
    view.requestFocus();
    endPosing();
    Optional<Handle> handle = handleUnder(event);
    if (spaceHeld || event.getButton() == MouseButton.MIDDLE) {
      panningFrom = new Point(view.surfaceX(event.getX()), view.surfaceY(event.getY()));
    } else if (event.getButton() == MouseButton.PRIMARY && handle.isPresent()) {
      posing = model.grab(handle.get(), view.placeAt(event.getX(), event.getY()), keysOf(event));
    } else if (event.getButton() == MouseButton.PRIMARY
        || (event.getButton() == MouseButton.SECONDARY && !toolbox.placing.get())) {
      Side side = event.getButton() == MouseButton.PRIMARY ? Side.PRIMARY : Side.SECONDARY;
      model.press(cellOf(event), side, keysOf(event));
      view.moveCursor(Optional.of(cellOf(event)));
    }
  }

  private void dragged(MouseEvent event) {
    if (panningFrom != null) {
      Point to = new Point(view.surfaceX(event.getX()), view.surfaceY(event.getY()));
      view.pan(to.x() - panningFrom.x(), to.y() - panningFrom.y());
      panningFrom = to;
    } else if (posing.isPresent()) {
      posing.get().pullTo(view.placeAt(event.getX(), event.getY()), event.isShiftDown());
    } else {
      model.dragTo(cellOf(event), event.isShiftDown());
      view.moveCursor(Optional.of(cellOf(event)));
    }
  }

  private void released() {
    panningFrom = null;
    penHeld = false;
    endPosing();
    model.release();
  }

  private void endPosing() {
    posing.ifPresent(Posing::release);
    posing = Optional.empty();
  }

  /** The wheel zooms. Sideways, it pans. */
  private void scrolled(ScrollEvent event) {
    if (Math.abs(event.getDeltaX()) > Math.abs(event.getDeltaY())) {
      view.pan((int) event.getDeltaX(), 0);
      return;
    }
    int notch = wheel.notchOf(event);
    if (notch != 0) {
      view.zoomBy(notch, view.surfaceX(event.getX()), view.surfaceY(event.getY()));
    }
  }

  private void keyPressed(KeyEvent event) {
    KeyCode key = event.getCode();
    Point arrow = ARROWS.get(key);
    boolean plain = !event.isShortcutDown() && !event.isAltDown();
    if (key == KeyCode.SPACE) {
      holdSpace(true);
    } else if (key == KeyCode.SHIFT) {
      constrain(true);
    } else if (key == PEN && plain) {
      lowerPen(event.isShiftDown());
    } else if (arrow != null && plain) {
      step(arrow, event.isShiftDown());
    } else if (key != KeyCode.ALT) {
      // Alt is kept from the menu bar, which would take the keyboard after every eyedropper click.
      return;
    }
    event.consume();
  }

  private void keyReleased(KeyEvent event) {
    if (event.getCode() == KeyCode.SPACE) {
      holdSpace(false);
    } else if (event.getCode() == KeyCode.SHIFT) {
      constrain(false);
    } else if (event.getCode() == PEN && penHeld) {
      released();
    }
  }

  private void constrain(boolean held) {
    posing.ifPresent(drag -> drag.constrain(held));
    view.cursor().ifPresent(at -> model.dragTo(at, held));
  }

  private void holdSpace(boolean held) {
    spaceHeld = held;
    view.setCursor(held ? Cursor.OPEN_HAND : Cursor.CROSSHAIR);
  }

  private void lowerPen(boolean shift) {
    if (!penHeld) {
      penHeld = true;
      Point at = view.cursor().orElse(Point.ORIGIN);
      model.press(at, Side.PRIMARY, new CanvasModel.Keys(shift, false, false));
      view.reveal(at);
    }
  }

  /** An arrow nudges the selection under the selecting tools, and otherwise moves the cursor. */
  private void step(Point by, boolean shift) {
    Tool tool = toolbox.tool.get();
    if (!penHeld
        && (toolbox.placing.get()
            || tool == Tool.MOVE
            || (tool.selects() && !model.sheet().selection().isEmpty()))) {
      model.nudge("Nudge", by.x(), by.y());
      return;
    }
    Grid cells = model.sheet().cells();
    Point to =
        view.cursor()
            .map(at -> new Point(at.x() + by.x(), at.y() + by.y()).within(cells.bounds()))
            .orElse(Point.ORIGIN);
    model.dragTo(to, shift);
    view.reveal(to);
  }
}
