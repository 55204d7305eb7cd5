package pixrom.ui.sprite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Project;
import pixrom.testing.Art;
import pixrom.testing.SpriteEditorTest;

/** Shading, text, and the right-click menus. */
@Tag("long")
class ArtistToolsTest extends SpriteEditorTest {
  @Test
  void shadingMovesEachPixelOnePlaceAlongTheRampInAStroke() {
    open("01234.");
    clickOn(named("Shading"));
    stroke(0, 0, 5, 0);
    assertThat(steps()).as("there is no ramp yet").isEmpty();
    rightClickOn(named("Blue 00F, index 3"));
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
}
