package pixrom.ui.sprite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Project;
import pixrom.testing.Art;
import pixrom.testing.SpriteEditorTest;

/** Shading, text, and a selection as a brush. */
@Tag("long")
class ArtistToolsTest extends SpriteEditorTest {
  @Test
  void shadingMovesEachPixelOnePlaceAlongTheRampInAStroke() {
    open("01234.");
    clickOn(named("Shading"));
    stroke(0, 0, 5, 0);
    assertThat(steps()).as("there is no ramp yet").isEmpty();
    assertThat(lookup(".label.ramp").queryLabeled().getText()).startsWith("Click one end");
    rightClickOn(named("Blue 00F, index 3"));
    assertThat(lookup(".label.ramp").queryLabeled().getText()).startsWith("Each button");
    stroke(0, 0, 5, 0, 0, 0);
    assertThat(pixels()).containsExactly("01124.");
    hold(MouseButton.SECONDARY, 0, 0, 5, 0);
    release(MouseButton.SECONDARY);
    assertThat(pixels()).containsExactly("02234.");
  }

  @Test
  void textIsSetInTheProjectsFontAndFloats() {
    Font tiny = Font.of("tiny", 2, 2, Map.of((int) 'a', Glyph.of("", 2, 2, (x, y) -> x == y)));
    load(Project.of(Art.sprite("art", "2222222", "2222222"), tiny));
    clickOn(named("Add text…"));
    fill("Text", "ab");
    answer("Add");
    find(
        node ->
            node instanceof Label label
                && String.valueOf(label.getText()).startsWith("The font has no \"b\""));
    fill("Text", "a a");
    answer("Add");
    stroke(0, 0, 1, 0);
    assertThat(pixels()).containsExactly("2122212", "2212221");
    assertThat(steps()).containsExactly("Text", "Move");
  }

  @Test
  void textLandsAtThePointer() {
    Font dot = Font.of("dot", 1, 1, Map.of((int) 'a', Glyph.of("", 1, 1, (x, y) -> true)));
    load(Project.of(Art.sprite("art", "....", "...."), dot));
    moveTo(cell(1, 1)).type(KeyCode.T);
    fill("Text", "aa");
    answer("Add");
    assertThat(pixels()).containsExactly("....", ".11.");
  }

  @Test
  void aBrushMadeOfASelectionShowsItsColoursUnderThePointer() {
    open("32....");
    type(KeyCode.M);
    stroke(0, 0, 1, 0);
    clickOn(named("Use as a brush")).moveTo(cell(4, 0));
    assertThat(shownAt(3, 0)).isEqualTo(Color.BLUE);
    stroke(4, 0);
    assertThat(pixels()).containsExactly("32.32.");
  }
}
