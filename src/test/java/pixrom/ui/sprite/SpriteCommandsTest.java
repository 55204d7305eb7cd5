package pixrom.ui.sprite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import pixrom.model.Layer;
import pixrom.model.Rect;
import pixrom.model.Swatch;
import pixrom.testing.Art;
import pixrom.testing.SpriteEditorTest;
import pixrom.ui.canvas.CanvasView;

/** New sprites, their size, layers and frames. */
class SpriteCommandsTest extends SpriteEditorTest {
  @Test
  void aNewSpritePastTheLimitIsRefusedInItsForm() {
    push(KeyCode.SHORTCUT, KeyCode.N);
    fill("Name", "bird");
    fill("Width", "5000");
    fill("Height", "12");
    answer("Create");
    find(
        node ->
            node instanceof Label label
                && label.getText() != null
                && label.getText().contains("between 1 and 4096"));
    fill("Width", "13");
    answer("Create");
    assertThat(List.of(sprite().name(), sprite().width(), sprite().height()))
        .containsExactly("bird", 13, 12);
    assertThat(sprite().palette().swatches())
        .extracting(Swatch::name)
        .startsWith("C_Black", "C_DarkGreen");
  }

  @Test
  void canvasSizeTrimScaleAndCrop() {
    open("12");
    menu("Sprite", "Canvas size…");
    fill("Width", "4");
    fill("Height", "2");
    clickOn(named("Anchor bottom right"));
    answer("Resize");
    assertThat(pixels()).containsExactly("....", "..12");
    menu("Sprite", "Trim");
    menu("Sprite", "Scale…");
    answer("Scale");
    assertThat(pixels()).containsExactly("1122", "1122");
    clickOn(named("Select"));
    stroke(1, 0, 3, 0);
    menu("Sprite", "Crop to the selection");
    menu("Sprite", "Rotate the sprite right");
    assertThat(pixels()).containsExactly("1", "2", "2");
  }

  @Test
  void layersHideLockReorderAndMerge() {
    open("22.");
    push(KeyCode.SHIFT, KeyCode.N);
    stroke(1, 0, 2, 0);
    assertThat(pixels()).containsExactly("211");
    drag(named("Layer 2")).dropTo(named("Layer 1"));
    assertThat(pixels()).containsExactly("221");
    clickOn(named("Layer 1").lookup(".button"));
    assertThat(pixels()).containsExactly(".11");
    clickOn(named("Layer 1, hidden").lookup(".button"));

    clickOn(named("Layer 1"));
    menu("Sprite", "Layer", "Lock layer");
    stroke(0, 0);
    assertThat(pixels()).containsExactly("221");
    assertThat(onFx(() -> bench.notices().statusProperty().get())).contains("Layer 1", "locked");
    menu("Sprite", "Layer", "Lock layer");
    clickOn(named("Merge down"));
    menu("Sprite", "Layer", "Rename layer…");
    fill("Name", "all");
    answer("Rename");
    assertThat(sprite().layers()).containsExactly(new Layer("all", List.of(Art.grid("221"))));
  }

  @Test
  void framesAreAddedTimedReorderedAndPlayed() {
    open("2.");
    push(KeyCode.ALT, KeyCode.N);
    stroke(1, 0);
    fill("Duration in video frames", "3\n");
    clickOn(named("New empty frame"));
    drag(named("Frame 3")).dropTo(named("Frame 1"));
    assertThat(sprite().layers().get(0).cels())
        .containsExactly(Art.grid(".."), Art.grid("2."), Art.grid("21"));
    assertThat(sprite().durations()).containsExactly(3, 6, 3);

    moveTo(cell(0, 0)).type(KeyCode.COMMA);
    assertThat(pixels()).containsExactly("21");
    Set<Integer> seen = ConcurrentHashMap.newKeySet();
    interact(
        () ->
            bench
                .document()
                .stateProperty()
                .subscribe((was, now) -> seen.add(now.focus().frame())));
    type(KeyCode.ENTER);
    await(() -> seen.size() == 3);
    type(KeyCode.ENTER);
    assertThat(((ToggleButton) named("Play")).isSelected()).isFalse();
  }

  @Test
  void theOnionSkinShowsTheFrameBefore() {
    open("1.");
    clickOn(named("New empty frame"));
    CanvasView canvas = canvas();
    Callable<Integer> redness =
        () -> {
          canvas.flush();
          Bounds cell = canvas.boundsOf(0, 0);
          int argb =
              canvas
                  .snapshot(null, null)
                  .getPixelReader()
                  .getArgb((int) cell.getCenterX(), (int) cell.getCenterY());
          return (argb >> 16 & 0xFF) - (argb & 0xFF);
        };
    assertThat(onFx(redness)).isLessThan(10);
    type(KeyCode.F3);
    assertThat(onFx(redness)).isBetween(50, 200);
    assertThat(pixels()).containsExactly("..");
  }

  @Test
  void aNumberTypedAfterTabReplacesTheOldOne() {
    push(KeyCode.SHORTCUT, KeyCode.N);
    targetWindow(named("Width"));
    clickOn(find(node -> node instanceof TextField && "Name".equals(node.getAccessibleText())));
    type(KeyCode.TAB).write("20").type(KeyCode.TAB).write("3");
    answer("Create");
    assertThat(sprite().cel(0, 0).bounds()).isEqualTo(new Rect(0, 0, 20, 3));
  }

  @Test
  void letterKeysAreShortcutsEvenInANumberField() {
    open("1.");
    fill("Duration in video frames", "9");
    type(KeyCode.ENTER, KeyCode.E);
    stroke(0, 0);
    assertThat(pixels()).containsExactly("..");
    assertThat(sprite().durations()).containsExactly(9);
  }

  @Test
  void aPasteLandsInSight() {
    List<String> rows = new ArrayList<>(Collections.nCopies(40, ".".repeat(40)));
    rows.set(0, "1" + ".".repeat(39));
    open(rows.toArray(String[]::new));
    type(KeyCode.W);
    stroke(0, 0);
    push(KeyCode.SHORTCUT, KeyCode.C);
    for (int i = 0; i < 4; i++) {
      push(KeyCode.SHORTCUT, KeyCode.EQUALS);
    }
    push(KeyCode.SHORTCUT, KeyCode.V);
    Rect pasted = onFx(() -> bench.document().focus().selection().mask().bounds());
    CanvasView canvas = canvas();
    assertThat(
            onFx(
                () -> canvas.getLayoutBounds().intersects(canvas.boundsOf(pasted.x(), pasted.y()))))
        .isTrue();
  }
}
