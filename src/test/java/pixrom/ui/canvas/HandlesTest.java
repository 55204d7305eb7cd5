package pixrom.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import pixrom.edit.Handle;
import pixrom.model.Posture.Place;
import pixrom.testing.SpriteEditorTest;

/** A selection's handles, dragged with the mouse. */
class HandlesTest extends SpriteEditorTest {
  private static final Handle CORNER = new Handle(Handle.Kind.SCALE, 1, 1);
  private static final String[] START = {"......", "......", ".123..", "......", "......"};

  private void selectTheBar() {
    open(START);
    type(KeyCode.M);
    stroke(1, 2, 3, 2);
  }

  private Point2D placeOf(Handle handle) {
    CanvasView canvas = canvas();
    return onFx(
        () -> {
          Place place = canvas.handles().orElseThrow().placeOf(handle);
          return canvas.localToScreen(place.x(), place.y());
        });
  }

  /** Takes a handle a number of cells, and leaves the button down. */
  private void pull(Handle handle, int dx, int dy) {
    Point2D from = placeOf(handle);
    Point2D by = cell(dx, dy).subtract(cell(0, 0));
    robotContext().getMouseRobot().move(from);
    press(MouseButton.PRIMARY);
    robotContext().getMouseRobot().move(from.add(by.multiply(0.5)));
    robotContext().getMouseRobot().move(from.add(by));
  }

  @Test
  void aDragIsOneStepAndShrinkingLosesNothing() {
    selectTheBar();
    pull(CORNER, -2, 1);
    release(MouseButton.PRIMARY);
    assertThat(pixels()).containsExactly("......", "......", ".2....", ".2....", "......");
    assertThat(onFx(canvas()::getCursor)).isEqualTo(Cursor.SE_RESIZE);
    pull(CORNER, 2, 0);
    release(MouseButton.PRIMARY);
    assertThat(pixels()).containsExactly("......", "......", ".123..", ".123..", "......");
    assertThat(steps()).containsExactly("Select", "Scale", "Scale");
    push(KeyCode.SHORTCUT, KeyCode.Z).push(KeyCode.SHORTCUT, KeyCode.Z);
    assertThat(pixels()).containsExactly(START);
  }

  @Test
  void theKnobRotates() {
    selectTheBar();
    drag(placeOf(new Handle(Handle.Kind.ROTATE, 0, -1))).dropTo(cell(5, 2));
    assertThat(pixels()).containsExactly("......", "..1...", "..2...", "..3...", "......");
    assertThat(steps()).containsExactly("Select", "Rotate");
    assertThat(onFx(bench.notices().pointerProperty()::get)).contains("3×1 at 90° selected");
  }

  @Test
  void aClickOrACancelledDragChangesNothingAndThePencilHasNoHandles() {
    selectTheBar();
    clickOn(placeOf(CORNER));
    pull(CORNER, 1, 1);
    assertThat(pixels()).contains(".1223.");
    type(KeyCode.ESCAPE).release(MouseButton.PRIMARY);
    assertThat(pixels()).containsExactly(START);
    assertThat(steps()).containsExactly("Select");
    type(KeyCode.B);
    assertThat(onFx(canvas()::handles)).isEmpty();
  }
}
