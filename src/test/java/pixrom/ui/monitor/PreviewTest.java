package pixrom.ui.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import pixrom.model.CounterOrigin;
import pixrom.model.Feedback;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Grid;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.TextCell;
import pixrom.model.TextScreen;
import pixrom.model.Thing;
import pixrom.video.Exercise;
import pixrom.video.Modes;
import pixrom.workspace.InputFiles;

/** The monitor beside the canvas, with real clicks. */
class PreviewTest extends MonitorTestBase {
  @Test
  void draggingASpriteMakesItsSceneAndTheBeamStepsToIt() {
    load(Project.of(SPRITE));
    awaitPixel(313, 234, 0xFF0000);
    assertThat(project().all(Scene.class)).isEmpty();

    drag(at(319, 240), MouseButton.PRIMARY).dropTo(at(119, 100));

    Thing placed = scene().things().get(0);
    assertThat(placed.x()).isCloseTo(113, within(4));
    assertThat(placed.y()).isCloseTo(94, within(4));
    awaitPixel(placed.x(), placed.y(), 0xFF0000);
    push(KeyCode.F8);
    awaitReading("hcount", placed.x());
    awaitReading("vcount", placed.y());
    clickOn(named("Step a pixel"));
    awaitReading("hcount", placed.x() + 1);
    clickOn(named("Step a line"));
    awaitReading("vcount", placed.y() + 1);

    push(KeyCode.SHORTCUT, KeyCode.Z);
    assertThat(project()).isEqualTo(Project.of(SPRITE));
  }

  @Test
  void placesASpriteAsTheExerciseDoesOrInTheMiddle() {
    load(Project.of(SPRITE));

    clickOn(named("Place as in exercise 5.4"));
    assertThat(project()).isEqualTo(Project.of(SPRITE).withBoard(Exercise.BOARD));
    awaitPixel(511, 299, 0xFF0000);

    clickOn(named("Centre"));
    assertThat(scene().things()).containsExactly(new PlacedSprite("ship", 505, 294));

    pick("Mode", "640x480@60");
    assertThat(scene())
        .extracting(Scene::mode, Scene::origin, Scene::things)
        .containsExactly(
            Modes.VGA, CounterOrigin.PICTURE, List.of(new PlacedSprite("ship", 313, 234)));
  }

  @Test
  void showsTheFrameBeingDrawnBeforeTheStrokeEnds() {
    Sprite animated =
        Sprite.animated(
            "ship",
            SPRITE.palette(),
            List.of(SPRITE.cel(0, 0), Grid.filled(13, 12, 0)),
            List.of(6, 6));
    load(Project.of(animated, SCENE));
    awaitPixel(511, 299, 0xFF0000);

    interact(
        () -> {
          bench.document().refocus(focus -> focus.withFrame(1));
          bench
              .document()
              .begin("Pencil")
              .update(
                  state ->
                      state.with(
                          animated.withCel(
                              0, 1, animated.cel(0, 1).edit().set(5, 5, 1).snapshot())));
        });

    awaitPixel(516, 304, 0xFF0000);
    awaitPixel(511, 299, GREEN);
  }

  @Test
  void followsAGlyphAndAScreen() {
    Font font = Font.of("font", 8, 8, Map.of());
    TextScreen screen = TextScreen.blank("text", "font", 20, 15, 4);
    load(Project.of(font, screen));

    interact(
        () ->
            bench
                .document()
                .edit(
                    "Pencil",
                    project ->
                        project.with(
                            font.withGlyph(0x80, Glyph.of("", 8, 8, (x, y) -> x + y == 0)))));
    awaitPixel(128, 48 + 8 * 24, 0xFFFFFF);

    select("text");
    interact(
        () ->
            bench
                .document()
                .edit(
                    "Stamp",
                    project ->
                        project.with(
                            screen.withWords(
                                screen
                                    .words()
                                    .edit()
                                    .set(1, 1, new TextCell(0x80, 2, 0).word())
                                    .snapshot()))));
    awaitPixel(35, 35, GREEN);
    assertThat(project().all(Scene.class)).isEmpty();
  }

  @Test
  void aGameIsNotOfferedTheExercisesPlace() {
    load(InputFiles.project(Path.of("samples/flight.pixrom"), Feedback.NONE));
    select("bird");
    named("Centre");

    assertThat(onFx(() -> lookup("As in 5.4").query().isVisible())).isFalse();
  }
}
