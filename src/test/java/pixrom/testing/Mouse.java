package pixrom.testing;

import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import pixrom.ui.canvas.CanvasView;

/** Gives a canvas mouse events directly, for runs too long to wait for a robot. */
public final class Mouse {
  private Mouse() {}

  /** Fires an event at the middle of a cell. Call it on the UI thread. */
  public static void fire(
      CanvasView canvas,
      EventType<MouseEvent> type,
      int column,
      int row,
      MouseButton button,
      boolean shift) {
    Bounds cell = canvas.boundsOf(column, row);
    Point2D at = canvas.localToScene(cell.getCenterX(), cell.getCenterY());
    boolean down = type != MouseEvent.MOUSE_RELEASED;
    canvas.fireEvent(
        new MouseEvent(
            type,
            at.getX(),
            at.getY(),
            at.getX(),
            at.getY(),
            button,
            1,
            shift,
            false,
            false,
            false,
            down && button == MouseButton.PRIMARY,
            false,
            down && button == MouseButton.SECONDARY,
            false,
            false,
            false,
            null));
  }
}
