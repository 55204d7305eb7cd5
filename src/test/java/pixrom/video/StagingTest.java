package pixrom.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.model.CounterOrigin;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Grid;
import pixrom.model.InputException;
import pixrom.model.Item;
import pixrom.model.Limits;
import pixrom.model.Palette;
import pixrom.model.Parameter;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Rect;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;

/** What a project shows when it is asked for a picture. */
class StagingTest {
  private static final Sprite SPRITE =
      Sprite.of("sprite", Palette.ofColors(List.of(Rgb444.WHITE)), Grid.filled(13, 12, 0));
  private static final Font FONT =
      Font.of("font", 8, 8, Map.of(0x11, Glyph.of("", 8, 8, (x, y) -> true)));
  private static final Scene SCENE =
      new Scene(
          "scene",
          Modes.LECTURE,
          CounterOrigin.SYNC,
          Rgb444.BLACK,
          List.of(new PlacedSprite("sprite", 511, 299)));

  private final List<String> warnings = new ArrayList<>();

  @Test
  void aSceneComesFirstAndKeepsItsMode() {
    assertThat(stage(Staging.DEFAULT, SPRITE, SCENE).scene()).isEqualTo(SCENE);
  }

  @Test
  void aSpriteIsExpectedAloneWhereTheSceneOfTheDesignsSizePutsIt() {
    Scene small =
        SCENE
            .withName("small")
            .withMode(Modes.VGA)
            .withThings(List.of(new PlacedSprite("sprite", 1, 2)));
    Scene crowded =
        SCENE.withThings(List.of(new PlacedSprite("other", 0, 0), SCENE.things().get(0)));
    Project project = Project.of(SPRITE, SPRITE.withName("other"), crowded, small);
    Staging sprite = Staging.of("sprite");
    assertThat(sprite.expect(project, SCENE.mode()).scene()).isEqualTo(SCENE);
    assertThat(sprite.expect(project, Modes.VGA).scene()).isEqualTo(small);
    assertThat(sprite.expect(project, Modes.named("800x600")).scene()).isEqualTo(SCENE);
    assertThat(sprite.expect(Project.of(SPRITE), Modes.VGA).scene().things())
        .containsExactly(new PlacedSprite("sprite", 313, 234));
  }

  @Test
  void aSceneSaysThatItIgnoresAPosition() {
    Staging staging =
        new Staging(
            Optional.empty(),
            Optional.of(Modes.VGA),
            Optional.of(new Staging.Position(1, 2)),
            OptionalInt.empty());

    assertThat(stage(staging, SPRITE, SCENE).scene()).isEqualTo(SCENE.withMode(Modes.VGA));
    assertThat(warnings).singleElement().asString().contains(Parameter.ITEM.toString());
  }

  @ParameterizedTest
  @CsvSource({"1, 313, 234", "3, 300, 222", "51, -12, -66"})
  void aSpriteIsCentredRoundingDown(int scale, int x, int y) {
    Staging staging =
        new Staging(
            Optional.of("sprite"), Optional.empty(), Optional.empty(), OptionalInt.of(scale));

    assertThat(bounds(stage(staging, SPRITE, SCENE)))
        .isEqualTo(new Rect(x, y, 13 * scale, 12 * scale));
  }

  @Test
  void somethingTooLargeToCentreIsShownWithAWarning() {
    assertThat(
            bounds(stage(Staging.DEFAULT, FONT, TextScreen.blank("text", "font", 256, 1, 64))).x())
        .isEqualTo(-Limits.MAX_POSITION);
    assertThat(warnings).singleElement().asString().contains("too large to centre");
  }

  @Test
  void theTutorialsScreenFillsThePicture() {
    assertThat(bounds(stage(Staging.DEFAULT, FONT, TextScreen.blank("text", "font", 20, 15, 4))))
        .isEqualTo(new Rect(0, 0, 640, 480));
  }

  @Test
  void aFontIsShownAsAChart() {
    VideoFrame frame = stage(Staging.DEFAULT, FONT).capture(0, ColorDepth.FULL);

    assertThat(frame.litArea().moved(-144, -35)).isEqualTo(new Rect(128 + 24, 48 + 24, 24, 24));
  }

  @Test
  void saysWhatItCouldHaveShown() {
    assertThatThrownBy(() -> stage(Staging.of("nope"), SPRITE, SCENE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("\"scene\", \"sprite\"");
    assertThatThrownBy(() -> stage(Staging.DEFAULT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("nothing to put on a monitor");
  }

  private StagedScene stage(Staging staging, Item... items) {
    return staging.stage(Project.of(items), Modes.VGA, warnings::add);
  }

  private static Rect bounds(StagedScene stage) {
    return stage.bounds(stage.scene().things().get(0), 0);
  }

  @ParameterizedTest
  @CsvSource({
    "640, 480, 640x480@60",
    "641, 8, 800x600@60",
    "1024, 600, 1024x600@60",
    "8, 601, 1024x768@60",
    "4000, 8, 1920x1080@60"
  })
  void aPictureIsFirstShownInAModeThatHoldsIt(int width, int height, String mode) {
    Project project =
        Project.of(Sprite.of("wide", Palette.of(List.of()), Grid.clear(width, height)));

    assertThat(Staging.DEFAULT.firstMode(project, Modes.VGA, Modes.ALL).name()).isEqualTo(mode);
  }
}
