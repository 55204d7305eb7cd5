package pixrom.ui.canvas;

import static javafx.scene.input.KeyCode.SHIFT;
import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import pixrom.testing.SpriteEditorTest;

/** Every tool, with real input and exact pixels. */
class ToolsTest extends SpriteEditorTest {
  @Test
  void pencilLeavesNoGapAndIsOneStep() {
    openEmpty(6, 3);
    stroke(0, 0, 5, 2);
    assertThat(pixels()).containsExactly("11....", "..11..", "....11");
    assertThat(steps()).containsExactly("Pencil");
    push(KeyCode.SHORTCUT, KeyCode.Z);
    assertThat(pixels()).containsOnly("......");
    assertThat(onFx(() -> bench.document().modifiedProperty().get())).isFalse();
    push(KeyCode.SHORTCUT, KeyCode.Y);
    assertThat(pixels()).containsExactly("11....", "..11..", "....11");
  }

  @Test
  void pencilHasSizesAndJoinsPointsWithShift() {
    openEmpty(7, 4);
    type(KeyCode.EQUALS, KeyCode.EQUALS);
    stroke(1, 1);
    type(KeyCode.MINUS, KeyCode.MINUS);
    stroke(3, 3);
    strokeWith(SHIFT, 6, 0);
    assertThat(pixels()).containsExactly(".1....1", "111..1.", ".1..1..", "...1...");
  }

  @Test
  void pixelPerfectDropsCorners() {
    openEmpty(3, 3);
    clickOn(named("Pixel-perfect"));
    stroke(0, 0, 1, 0, 1, 1, 2, 1, 2, 2);
    assertThat(pixels()).containsExactly("1..", ".1.", "..1");
  }

  @Test
  void eachButtonHasAColourAndXSwapsThem() {
    open("000");
    clickOn(named("Blue 00F, index 3"), MouseButton.SECONDARY);
    clickOn(cell(0, 0), MouseButton.SECONDARY);
    stroke(1, 0);
    type(KeyCode.X, KeyCode.CLOSE_BRACKET);
    stroke(2, 0);
    assertThat(pixels()).containsExactly("314");
  }

  @Test
  void eraserLeavesNoColour() {
    open("0220");
    type(KeyCode.E);
    stroke(1, 0, 2, 0);
    assertThat(pixels()).containsExactly("0..0");
  }

  @Test
  void fillIsContiguousOrEverywhere() {
    open("0020", "0200", "2022");
    type(KeyCode.G);
    stroke(0, 0);
    assertThat(pixels()).containsExactly("1120", "1200", "2022");
    clickOn(named("Contiguous"));
    stroke(2, 0);
    assertThat(pixels()).containsExactly("1110", "1100", "1011");
  }

  @Test
  void eyedropperPicksWithItsKeyOrAlt() {
    open("23..");
    type(KeyCode.I);
    stroke(0, 0);
    type(KeyCode.B);
    stroke(2, 0);
    strokeWith(KeyCode.ALT, 1, 0);
    stroke(3, 0);
    assertThat(pixels()).containsExactly("2323");
    assertThat(steps()).containsExactly("Pencil", "Pencil");
  }

  @Test
  void lineIsPreviewedAndConstrained() {
    openEmpty(6, 2);
    type(KeyCode.L);
    hold(MouseButton.PRIMARY, 0, 0, 5, 1);
    assertThat(pixels()).containsExactly("111...", "...111");
    press(SHIFT);
    assertThat(pixels()).containsExactly("111111", "......");
    release(MouseButton.PRIMARY).release(SHIFT);
    assertThat(steps()).containsExactly("Line");
  }

  @Test
  void rectangleIsOutlinedFilledOrSquare() {
    openEmpty(8, 3);
    type(KeyCode.U);
    stroke(3, 2, 0, 0);
    clickOn(named("Filled"));
    strokeWith(SHIFT, 5, 0, 7, 1);
    assertThat(pixels()).containsExactly("1111.111", "1..1.111", "1111.111");
  }

  @Test
  void ellipseIsOutlinedOrFilled() {
    openEmpty(12, 5);
    push(SHIFT, KeyCode.U);
    stroke(0, 0, 6, 4);
    clickOn(named("Filled"));
    strokeWith(SHIFT, 8, 0, 11, 1);
    assertThat(pixels())
        .containsExactly(
            "..111....11.", "11...11.1111", "1.....1.1111", "11...11..11.", "..111.......");
  }

  @Test
  void ditherPaintsACheckerFixedToTheCanvas() {
    open("00000", "00000");
    type(KeyCode.D);
    stroke(0, 0, 4, 0, 4, 1, 0, 1);
    assertThat(pixels()).containsExactly("10101", "01010");
  }

  @Test
  void symmetryMirrorsBothWays() {
    openEmpty(5, 4);
    clickOn(named("Horizontal symmetry"));
    stroke(0, 0);
    clickOn(named("Vertical symmetry"));
    stroke(1, 1);
    assertThat(pixels()).containsExactly("1...1", ".1.1.", ".1.1.", ".....");
  }

  @Test
  void theTiledViewWrapsStrokes() {
    openEmpty(5, 2);
    clickOn(named("Tiled view"));
    stroke(4, -1, 6, -1);
    assertThat(pixels()).containsExactly(".....", "11..1");
  }

  @Test
  void replaceColourAndOutline() {
    open(".....", "..1..", ".....");
    clickOn(named("Green 0F0, index 2"), MouseButton.SECONDARY);
    push(SHIFT, KeyCode.R);
    answer("Replace");
    stroke(-1, -1);
    push(SHIFT, KeyCode.O);
    assertThat(pixels()).containsExactly("..1..", ".121.", "..1..");
    assertThat(steps()).containsExactly("Replace colour", "Outline");
  }

  @Test
  void escapeCancelsAGesture() {
    openEmpty(4, 1);
    hold(MouseButton.PRIMARY, 0, 0, 1, 0);
    type(KeyCode.ESCAPE);
    jumpTo(3, 0);
    release(MouseButton.PRIMARY);
    assertThat(pixels()).containsExactly("....");
    assertThat(steps()).isEmpty();
  }

  @Test
  void theKeyboardDraws() {
    openEmpty(3, 3);
    type(KeyCode.RIGHT).press(KeyCode.Z).type(KeyCode.DOWN, KeyCode.RIGHT).release(KeyCode.Z);
    type(KeyCode.DOWN, KeyCode.LEFT, KeyCode.LEFT, KeyCode.Z);
    assertThat(pixels()).containsExactly(".1.", ".11", "1..");
    assertThat(steps()).hasSize(2);
  }

  @Test
  void theWheelZoomsAboutThePointerAndSpacePans() {
    openEmpty(64, 64);
    Point2D pointed = cell(50, 10);
    double side = onFx(() -> lookup("#canvas").queryAs(CanvasView.class).boundsOf(0, 0).getWidth());
    // Monocle's robot turns the wheel the other way: this is a turn away from the user.
    moveTo(pointed).scroll(2, VerticalDirection.DOWN);
    CanvasView canvas = canvas();
    double zoomed = onFx(() -> canvas.boundsOf(0, 0).getWidth());
    assertThat(zoomed).isGreaterThan(side);
    assertThat(cell(50, 10).distance(pointed)).isLessThan(zoomed / 2);

    Point2D before = cell(50, 10);
    press(KeyCode.SPACE)
        .press(MouseButton.PRIMARY)
        .moveBy(-30, 20)
        .release(MouseButton.PRIMARY)
        .release(KeyCode.SPACE);
    assertThat(cell(50, 10)).isEqualTo(before.add(-30, 20));
    assertThat(steps()).isEmpty();
    push(KeyCode.SHORTCUT, KeyCode.DIGIT0);
    assertThat(cell(50, 10)).isEqualTo(pointed);
  }
}
