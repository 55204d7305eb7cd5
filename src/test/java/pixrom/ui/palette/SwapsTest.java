package pixrom.ui.palette;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import pixrom.model.CounterOrigin;
import pixrom.model.PlacedSprite;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.testing.Art;
import pixrom.testing.SpriteEditorTest;
import pixrom.video.Modes;

/** Making a palette swap, and giving it to a thing in a scene. */
class SwapsTest extends SpriteEditorTest {
  private static final String HEX = "Hex colour, as F80 or #FF8800";

  private void makeIce() {
    open("12");
    clickOn(named("Add a palette swap"));
    fill("Swap name", "ice\n");
    fill(HEX, "9CF\n");
  }

  private int middleOfFirstPixel() {
    return onFx(
        () -> {
          Point2D at = canvas().screenToLocal(cell(0, 0));
          return canvas()
              .snapshot(null, null)
              .getPixelReader()
              .getArgb((int) at.getX(), (int) at.getY());
        });
  }

  @Test
  void thePickerChangesOnlyTheSwapOnShow() {
    makeIce();
    assertThat(sprite().palette().in("")).isEqualTo(Art.COLORS);
    assertThat(Art.colors(sprite().in("ice"), 0).get(0, 0)).isEqualTo(0x9CF);
    assertThat(steps()).containsExactly("Add swap", "Rename swap", "Edit colour");
    assertThat(named("Palette swap: ice").getPseudoClassStates())
        .contains(PseudoClass.getPseudoClass("primary"));
    assertThat(middleOfFirstPixel()).isEqualTo(0xFF99CCFF);

    clickOn(named("Its own colours"));
    assertThat(middleOfFirstPixel()).isEqualTo(0xFFFF0000);

    clickOn(named("Palette swap: ice")).clickOn(named("Remove this palette swap"));
    assertThat(sprite().palette()).isEqualTo(Art.COLORS);
  }

  @Test
  void aThingTakesASwapAndBecomesAnArrayThatWarnsOfAFullLine() {
    makeIce();
    PlacedSprite placed =
        new PlacedSprite(
            sprite().name(),
            0,
            0,
            PlacedSprite.Look.PLAIN.withScale(60),
            PlacedSprite.Motion.STANDING);
    load(
        project()
            .with(
                new Scene(
                    "scene", Modes.VGA, CounterOrigin.PICTURE, Rgb444.BLACK, List.of(placed))));
    select("scene");

    clickOn(named("Palette swap")).type(KeyCode.DOWN, KeyCode.ENTER);
    fill("Copies", "8\n");

    PlacedSprite now = (PlacedSprite) project().get(Scene.class, "scene").things().get(0);
    assertThat(now.look().swap()).isEqualTo("ice");
    assertThat(
            find(node ->
                    node instanceof Label label
                        && label.getText().contains("8 copies on a line, and only the first 6"))
                .isVisible())
        .isTrue();
  }
}
