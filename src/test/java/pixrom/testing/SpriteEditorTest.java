package pixrom.testing;

import java.util.Collections;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import pixrom.model.Project;
import pixrom.model.Sprite;
import pixrom.ui.canvas.CanvasView;

/** The base of tests that draw on a sprite with the mouse and the keyboard. */
public abstract class SpriteEditorTest extends EditorTest {
  /** Opens a sprite in {@link Art#COLORS}, with red (1) on the left button. */
  protected final void open(String... rows) {
    load(Project.of(Art.sprite("art", rows)));
    moveTo(cell(0, 0));
  }

  protected final void openEmpty(int width, int height) {
    open(Collections.nCopies(height, ".".repeat(width)).toArray(String[]::new));
  }

  protected final CanvasView canvas() {
    return find(CanvasView.class);
  }

  /** The middle of a cell, on the screen. */
  protected final Point2D cell(int x, int y) {
    CanvasView canvas = canvas();
    return onFx(
        () -> {
          Bounds bounds = canvas.localToScreen(canvas.boundsOf(x, y));
          return new Point2D(Math.floor(bounds.getCenterX()), Math.floor(bounds.getCenterY()));
        });
  }

  /** Presses at the first x, y pair and jumps through the others, leaving the button down. */
  protected final void hold(MouseButton button, int... path) {
    jumpTo(path[0], path[1]);
    press(button);
    for (int i = 2; i < path.length; i += 2) {
      jumpTo(path[i], path[i + 1]);
    }
  }

  /** Moves the pointer in one event, as a fast hand does. */
  protected final void jumpTo(int x, int y) {
    robotContext().getMouseRobot().move(cell(x, y));
  }

  /** A whole stroke with the left button; one x, y pair is a click. */
  protected final void stroke(int... path) {
    hold(MouseButton.PRIMARY, path);
    release(MouseButton.PRIMARY);
  }

  protected final void strokeWith(KeyCode modifier, int... path) {
    press(modifier);
    stroke(path);
    release(modifier);
  }

  protected final Sprite sprite() {
    return onFx(() -> bench.document().state().sprite());
  }

  /** What the current frame shows. */
  protected final List<String> pixels() {
    return onFx(
        () ->
            Art.rows(bench.document().state().sprite().flatten(bench.document().focus().frame())));
  }

  /** The colour that the canvas shows in the middle of a cell. */
  protected final Color shownAt(int x, int y) {
    CanvasView canvas = canvas();
    return onFx(
        () -> {
          canvas.flush();
          Bounds cell = canvas.boundsOf(x, y);
          return canvas
              .snapshot(null, null)
              .getPixelReader()
              .getColor((int) cell.getCenterX(), (int) cell.getCenterY());
        });
  }

  protected final List<String> steps() {
    return onFx(() -> bench.document().stepsProperty().get().names());
  }
}
