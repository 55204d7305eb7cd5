package pixrom.ui.canvas;

import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import javafx.scene.image.PixelReader;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.model.Swatch;
import pixrom.testing.Art;
import pixrom.testing.SpriteEditorTest;

/** Selecting, and everything that works on a selection. */
class SelectionTest extends SpriteEditorTest {
  @Test
  void rectanglesAddAndSubtractAndConfineTheTools() {
    open("00000", "00000");
    type(KeyCode.M);
    stroke(0, 0, 1, 1);
    strokeWith(SHIFT, 3, 0, 4, 1);
    strokeWith(KeyCode.ALT, 1, 1, 3, 1);
    type(KeyCode.B);
    stroke(0, 0, 4, 0, 4, 1, 0, 1);
    assertThat(pixels()).containsExactly("11011", "10001");
  }

  @Test
  void theWandSelectsLikeColours() {
    open("2203", "0203", "2000");
    type(KeyCode.W);
    stroke(0, 0);
    strokeWith(SHIFT, 3, 0);
    type(KeyCode.DELETE);
    assertThat(pixels()).containsExactly("..0.", "0.0.", "2000");
  }

  @Test
  void aSelectionPassesOverPixelsAndTheEdgeWithoutHarm() {
    open("12.3..");
    type(KeyCode.M);
    stroke(0, 0, 1, 0);
    type(KeyCode.LEFT, KeyCode.RIGHT);
    stroke(0, 0, 2, 0);
    assertThat(pixels()).containsExactly("..12..");
    type(KeyCode.RIGHT, KeyCode.RIGHT);
    assertThat(pixels()).containsExactly("...312");
    assertThat(steps()).containsExactly("Select", "Nudge", "Nudge", "Move", "Nudge", "Nudge");
  }

  @Test
  void theMoveToolTakesTheWholeLayer() {
    open("12.", "...");
    type(KeyCode.V);
    stroke(0, 0, 1, 1);
    assertThat(pixels()).containsExactly("...", ".12");
  }

  @Test
  void flipRotateAndShift() {
    open("12.", "3..", "...");
    push(SHIFT, KeyCode.H);
    assertThat(pixels()).containsExactly(".21", "..3", "...");
    push(SHIFT, KeyCode.V).type(KeyCode.R);
    assertThat(pixels()).containsExactly("...", "2..", "13.");
    push(SHORTCUT, KeyCode.LEFT);
    assertThat(pixels()).containsExactly("...", "..2", "3.1");
    type(KeyCode.M);
    stroke(0, 2, 2, 2);
    push(SHIFT, KeyCode.H);
    assertThat(pixels()).containsExactly("...", "..2", "1.3");
  }

  @Test
  void cutPixelsKeepTheirColoursInAnotherSprite() {
    Sprite other =
        Sprite.of("other", Palette.ofColors(List.of(new Rgb444(0x00F))), Art.grid("000"));
    load(Project.of(Art.sprite("art", "032"), other));
    clickOn(named("Select"));
    stroke(1, 0, 2, 0);
    push(SHORTCUT, KeyCode.X);
    assertThat(pixels()).containsExactly("0..");
    clickOn(named("other, sprite"));
    push(SHORTCUT, KeyCode.V);
    assertThat(pixels()).containsExactly("001");
    assertThat(sprite().palette().get(1)).isEqualTo(new Swatch("Green", new Rgb444(0x0F0)));
  }

  @Test
  void imagesGoToAndComeFromOtherPrograms() {
    open("1.");
    push(SHORTCUT, KeyCode.C);
    PixelReader copied = onFx(() -> Clipboard.getSystemClipboard().getImage().getPixelReader());
    assertThat(List.of(copied.getArgb(0, 0), copied.getArgb(1, 0))).containsExactly(0xFFFF0000, 0);

    WritableImage foreign = new WritableImage(2, 1);
    foreign.getPixelWriter().setArgb(1, 0, 0xFFFF8800);
    interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, foreign)));
    push(SHORTCUT, KeyCode.V);
    assertThat(pixels()).containsExactly("15");
    assertThat(sprite().palette().get(5).color().hex()).isEqualTo("F80");
  }
}
