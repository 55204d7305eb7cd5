package pixrom.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javafx.event.EventType;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Window;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import pixrom.edit.EditState;
import pixrom.edit.FrameEdits;
import pixrom.edit.Gamut;
import pixrom.edit.ItemEdits;
import pixrom.edit.PaletteEdits;
import pixrom.edit.Point;
import pixrom.edit.SizeEdits;
import pixrom.format.project.ProjectFile;
import pixrom.model.Grid;
import pixrom.model.Layer;
import pixrom.model.Palette;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;
import pixrom.testing.Art;
import pixrom.testing.Mouse;
import pixrom.testing.SpriteEditorTest;
import pixrom.ui.canvas.CanvasView;
import pixrom.ui.shell.Document;
import pixrom.ui.shell.PanelPlace;
import pixrom.ui.widget.Action;

/**
 * A seeded run of random menu commands, strokes and edits keeps the model sound, and undoes whole.
 */
class RandomActionsTest extends SpriteEditorTest {
  private static final Set<PanelPlace> PLACES =
      EnumSet.of(
          PanelPlace.EDIT_UNDO,
          PanelPlace.EDIT_CLIPBOARD,
          PanelPlace.EDIT_TRANSFORM,
          PanelPlace.EDIT_SHIFT,
          PanelPlace.EDIT_EFFECTS,
          PanelPlace.SELECT,
          PanelPlace.SELECT_NUDGE,
          PanelPlace.TOOLS,
          PanelPlace.TOOLS_OPTIONS,
          PanelPlace.PROJECT_ITEM,
          PanelPlace.SPRITE_SIZE,
          PanelPlace.LAYER,
          PanelPlace.FRAME,
          PanelPlace.COLOR_PICK,
          PanelPlace.COLOR_ENTRIES,
          PanelPlace.COLOR_PALETTE,
          PanelPlace.VIEW_ZOOM,
          PanelPlace.VIEW_CANVAS);

  /** These may wait for an answer; {@link #answerAForm} makes their edits instead. */
  private static final Pattern ASKS = Pattern.compile(".*…|Remove colour|Delete");

  private final Random random = new Random(2000);

  @Test
  void aFewHundred() throws IOException {
    keepTheInvariantsAndUndoToTheFirstState(200, 15);
  }

  @Tag("long")
  @Test
  void twoThousand() throws IOException {
    keepTheInvariantsAndUndoToTheFirstState(2000, 40);
  }

  private void keepTheInvariantsAndUndoToTheFirstState(int actions, int kindsOfStep)
      throws IOException {
    Palette shared = Art.COLORS.withName("shared");
    Project first =
        Project.of(
            Sprite.of("a", shared, Grid.of(20, 18, (x, y) -> x * y % 5)),
            Sprite.of("b", shared, Grid.clear(7, 9)),
            Art.sprite("c", "012", "3.4"),
            shared);
    load(first);
    CanvasView canvas = canvas();
    List<Action> commands =
        PLACES.stream()
            .flatMap(place -> bench.actions().in(place).stream())
            .filter(action -> !ASKS.matcher(action.label()).matches())
            .toList();
    for (int i = 0; i < actions; i++) {
      EditState state =
          onFx(
              () -> {
                act(canvas, commands);
                return bench.document().state();
              });
      assertSound(state, i);
    }

    Project last = project();
    List<String> steps = steps();
    assertThat(new HashSet<>(steps)).as("the kinds of step taken").hasSizeGreaterThan(kindsOfStep);
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    ProjectFile.write(last, saved);
    assertThat(ProjectFile.read(saved.toString(StandardCharsets.UTF_8))).isEqualTo(last);
    int done = onFx(() -> bench.document().stepsProperty().get().done());
    interact(() -> IntStream.range(0, done).forEach(step -> bench.document().undo()));
    assertThat(project()).isEqualTo(first);
    assertThat(onFx(() -> bench.document().modifiedProperty().get())).isFalse();
    interact(() -> IntStream.range(0, done).forEach(step -> bench.document().redo()));
    assertThat(project()).isEqualTo(last);
  }

  private void act(CanvasView canvas, List<Action> commands) {
    Document document = bench.document();
    int kind = random.nextInt(20);
    if (kind == 0 || document.state().item(Sprite.class).isEmpty()) {
      document.select(anyOf(document.project().all(Sprite.class)).name());
    } else if (kind == 1) {
      document.change("Form", this::answerAForm);
    } else if (kind < 8) {
      strokeAtRandom(canvas);
    } else {
      anyOf(commands).run();
    }
    // A refusal, such as merging a hidden layer, is a message to close.
    List.copyOf(Window.getWindows()).stream()
        .filter(window -> window != bench.stage())
        .forEach(Window::hide);
  }

  private EditState answerAForm(EditState state) {
    int colors = state.sprite().palette().size();
    return switch (colors < 2 ? 0 : random.nextInt(8)) {
      case 0 -> PaletteEdits.adopt(state, Art.COLORS);
      case 1 ->
          SizeEdits.canvas(
              state,
              1 + random.nextInt(40),
              1 + random.nextInt(40),
              new Point(random.nextInt(3), random.nextInt(3)));
      case 2 -> SizeEdits.scale(state, 1 + random.nextInt(40), 1 + random.nextInt(40));
      case 3 ->
          PaletteEdits.remove(
              state, 1 + random.nextInt(colors - 1), random.nextBoolean() ? 0 : Grid.CLEAR);
      case 4 -> PaletteEdits.ramp(state, 0, colors - 1, 3, Gamut.RGB444::snap);
      case 5 ->
          PaletteEdits.recolour(state, random.nextInt(colors), new Rgb444(random.nextInt(4096)));
      case 6 -> FrameEdits.setDuration(state, 1 + random.nextInt(9), random.nextBoolean());
      default -> state.project().all(Sprite.class).size() > 2 ? ItemEdits.delete(state) : state;
    };
  }

  private void strokeAtRandom(CanvasView canvas) {
    Sprite sprite = bench.document().state().sprite();
    MouseButton button = random.nextInt(4) == 0 ? MouseButton.SECONDARY : MouseButton.PRIMARY;
    boolean shift = random.nextInt(6) == 0;
    for (EventType<MouseEvent> type :
        List.of(
            MouseEvent.MOUSE_PRESSED,
            MouseEvent.MOUSE_DRAGGED,
            MouseEvent.MOUSE_DRAGGED,
            MouseEvent.MOUSE_RELEASED)) {
      Mouse.fire(
          canvas,
          type,
          random.nextInt(sprite.width() + 4) - 2,
          random.nextInt(sprite.height() + 4) - 2,
          button,
          shift);
      canvas.flush();
      if (random.nextInt(40) == 0) {
        bench.document().cancelDraft();
      }
    }
  }

  private <T> T anyOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** What the model's constructors cannot afford to check on every edit. */
  private static void assertSound(EditState state, int action) {
    for (Sprite sprite : state.project().all(Sprite.class)) {
      for (Layer layer : sprite.layers()) {
        for (Grid cel : layer.cels()) {
          assertThat(cel.values().previousSetBit(Grid.CLEAR - 1))
              .as("the highest index of %s after action %d", sprite.name(), action)
              .isLessThan(sprite.palette().size());
        }
      }
    }
    assertThat(state.item()).isPresent();
  }
}
