package pixrom.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import pixrom.testing.SpriteEditorTest;

/** The lasso, the ellipse, and what a selection can be made into. */
@Tag("long")
class FreeSelectionTest extends SpriteEditorTest {
  private void openFilled() {
    open("11111", "11111", "11111", "11111", "11111");
  }

  @Test
  void theLassoAndTheEllipseSelectTheirShapes() {
    openFilled();
    clickOn(named("Lasso"));
    stroke(0, 0, 4, 0, 0, 4);
    type(KeyCode.DELETE);
    assertThat(pixels()).containsExactly(".....", "....1", "...11", "..111", ".1111");

    openFilled();
    clickOn(named("Select an ellipse"));
    stroke(0, 0, 4, 4);
    type(KeyCode.DELETE);
    assertThat(pixels()).containsExactly("1...1", ".....", ".....", ".....", "1...1");
  }

  @Test
  void aDragWithCtrlLeavesTheOriginal() {
    open("12....");
    type(KeyCode.M);
    stroke(0, 0, 1, 0);
    strokeWith(KeyCode.SHORTCUT, 0, 0, 2, 0);
    strokeWith(KeyCode.SHORTCUT, 2, 0, 3, 0);
    assertThat(pixels()).containsExactly("12112.");
    stroke(3, 0, 4, 0);
    assertThat(pixels()).as("the copy floats").containsExactly("121212");
    assertThat(steps()).containsExactly("Select", "Drag a copy", "Drag a copy", "Move");
  }

  @Test
  void aSelectionPaintsAsABrush() {
    open("2.3.", "4444", "....");
    type(KeyCode.M);
    stroke(0, 0, 2, 0);
    menu("Edit", "Use as a brush");
    stroke(2, 1);
    hold(MouseButton.SECONDARY, 1, 1);
    release(MouseButton.SECONDARY);
    clickOn(named("Back to the plain brush"));
    stroke(1, 2);
    assertThat(pixels()).containsExactly("2.3.", ".2.3", ".1..");
  }
}
