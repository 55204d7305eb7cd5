package pixrom.ui.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import pixrom.edit.Focus;
import pixrom.edit.Selection;
import pixrom.model.AnimationTag;
import pixrom.model.Grid;
import pixrom.model.Layer;
import pixrom.model.Limits;
import pixrom.model.Project;
import pixrom.model.Sprite;
import pixrom.testing.Art;
import pixrom.testing.SpriteEditorTest;

/** The grid of layers by frames, used with the mouse and the keyboard. */
class TimelineTest extends SpriteEditorTest {
  private static final AnimationTag WALK =
      new AnimationTag("walk", 1, 2, AnimationTag.Direction.FORWARD, true);

  /** Five frames, whose durations tell them apart, on a full layer under an empty one. */
  private void openFrames(AnimationTag... tags) {
    List<Grid> drawn = Stream.of("0", "1", "2", "3", "4").map(Art::grid).toList();
    List<Layer> layers =
        List.of(new Layer("body", drawn), new Layer("hat", Collections.nCopies(5, Art.grid("."))));
    load(Project.of(new Sprite("hero", Art.COLORS, layers, List.of(1, 2, 3, 4, 5), List.of(tags))));
  }

  private Focus focus() {
    return onFx(bench.document()::focus);
  }

  private Node number(int frame) {
    return named("Frame " + frame).lookup(".number");
  }

  private void clickWith(KeyCode key, Node node) {
    press(key).clickOn(node).release(key);
  }

  @Test
  void aCelChoosesItsLayerAndFrameAndShowsWhetherItIsDrawnOn() {
    openFrames();
    clickOn(named("hat, frame 4, empty"));
    stroke(0, 0);
    assertThat(sprite().cel(1, 3)).isEqualTo(Art.grid("1"));
    assertThat(named("hat, frame 4").getPseudoClassStates()).contains(Marks.FILLED, Marks.CURRENT);

    clickOn(named("body, frame 2"));
    type(KeyCode.DELETE);
    assertThat(named("body, frame 2, empty").getPseudoClassStates()).doesNotContain(Marks.FILLED);
    assertThat(steps()).containsExactly("Pencil", "Clear cels");
  }

  @Test
  void framesAreSelectedWithShiftCtrlADragAndTheKeys() {
    openFrames();
    clickOn(named("Frame 2"));
    clickWith(KeyCode.SHIFT, named("Frame 4"));
    assertThat(focus().frames()).containsExactly(1, 2, 3);
    clickWith(KeyCode.CONTROL, named("Frame 3"));
    assertThat(focus().frames()).containsExactly(1, 3);
    clickOn(named("Frame 2"));
    assertThat(focus().frames()).containsExactly(1);
    drag(number(2)).dropTo(number(5));
    assertThat(focus().frames()).containsExactly(1, 2, 3, 4);
    drag(named("body, frame 3")).dropTo(named("body, frame 1"));
    assertThat(focus()).isEqualTo(new Focus("hero", 0, 0, List.of(0, 1, 2), Selection.NONE));
    type(KeyCode.RIGHT, KeyCode.UP).push(KeyCode.SHIFT, KeyCode.RIGHT);
    assertThat(focus()).isEqualTo(new Focus("hero", 1, 2, List.of(1, 2), Selection.NONE));
    assertThat(steps()).isEmpty();
  }

  @Test
  void eachCommandTakesAllTheSelectedFramesInOneStep() {
    openFrames(WALK);
    clickOn(named("Tag walk, forward, looping"));
    drag(named("Frame 2")).dropTo(named("Frame 4"));
    assertThat(sprite().durations()).containsExactly(1, 4, 5, 2, 3);
    assertThat(sprite().tags()).containsExactly(WALK.withRange(3, 4));
    push(KeyCode.ALT, KeyCode.D).push(KeyCode.ALT, KeyCode.I);
    assertThat(sprite().durations()).containsExactly(1, 4, 5, 2, 3, 3, 2);
    assertThat(sprite().tags()).containsExactly(WALK.withRange(3, 6));
    type(KeyCode.DELETE);
    assertThat(sprite().durations()).containsExactly(1, 4, 5, 2, 3);
    push(KeyCode.SHORTCUT, KeyCode.Z);
    fill("Duration in video frames", "12\n");
    assertThat(sprite().durations()).containsExactly(1, 4, 5, 2, 3, 12, 12);
    assertThat(steps())
        .containsExactly("Reorder frames", "Duplicate frames", "Reverse frames", "Frame duration");
  }

  @Test
  void flipsAndMovesReachTheSelectedFramesAndNoOthers() {
    List<Grid> drawn = Stream.of("12.", "23.", "34.").map(Art::grid).toList();
    load(Project.of(Sprite.animated("hero", Art.COLORS, drawn, List.of(1, 1, 1))));
    drag(number(1)).dropTo(number(2));
    moveTo(cell(0, 0)).push(KeyCode.SHIFT, KeyCode.H);
    assertThat(rows()).containsExactly(".21", ".32", "34.");
    type(KeyCode.V);
    stroke(2, 0, 0, 0, 1, 0);
    assertThat(rows()).containsExactly("21.", "32.", "34.");
    type(KeyCode.M);
    stroke(0, 0, 1, 0);
    push(KeyCode.SHIFT, KeyCode.H).push(KeyCode.SHIFT, KeyCode.H).push(KeyCode.SHIFT, KeyCode.H);
    assertThat(rows()).containsExactly("12.", "23.", "34.");
    assertThat(steps()).startsWith("Flip horizontally in 2 frames", "Move in 2 frames", "Select");

    stroke(0, 0, 1, 0);
    type(KeyCode.DELETE);
    assertThat(rows()).as("what floats is this frame's alone").containsExactly("12.", "...", "34.");
  }

  private List<String> rows() {
    return sprite().cels().map(cel -> Art.rows(cel).get(0)).toList();
  }

  @Test
  void escapeTakesADragBack() {
    openFrames();
    drag(named("Frame 1")).moveTo(named("Frame 3"));
    assertThat(sprite().durations()).containsExactly(2, 3, 1, 4, 5);
    type(KeyCode.ESCAPE).drop();
    assertThat(sprite().durations()).containsExactly(1, 2, 3, 4, 5);
    assertThat(steps()).isEmpty();
  }

  @Tag("long")
  @Test
  void aRightClickActsOnWhatIsUnderItOrOnTheSelectedFrames() {
    openFrames();
    drag(number(2)).dropTo(number(4));
    askForMenu(named("body, frame 3"));
    clickInMenu("Copy the cel to the selected frames");
    assertThat(sprite().layers().get(0).cels())
        .isEqualTo(Stream.of("0", "2", "2", "2", "4").map(Art::grid).toList());
    askForMenu(named("Frame 3"));
    clickInMenu("New tag…");
    fill("Name", "walk");
    answer("Add");
    assertThat(sprite().tags()).containsExactly(WALK.withRange(1, 3));

    askForMenu(named("Frame 1"));
    clickInMenu("Delete frames");
    assertThat(sprite().durations()).containsExactly(2, 3, 4, 5);
    askForMenu(named("Tag walk, forward, looping"));
    clickInMenu("Delete tag");
    assertThat(sprite().tags()).isEmpty();
    askForMenu(named("hat"));
    clickInMenu("Delete layer");
    assertThat(sprite().layers()).extracting(Layer::name).containsExactly("body");
  }

  @Test
  void aDoubleClickRenamesALayerButNotOnItsEye() {
    openFrames();
    doubleClickOn(named("body").lookup(".button"));
    assertThat(steps()).containsExactly("Hide layer", "Show layer");
    doubleClickOn(named("body"));
    fill("Name", "coat");
    answer("Rename");
    assertThat(sprite().layers()).extracting(Layer::name).containsExactly("coat", "hat");
  }

  @Test
  void aStillPictureTakesLittleRoom() {
    open("1");
    assertThat(lookup("#timeline").query().getLayoutBounds().getHeight()).isLessThan(60);
  }

  @Test
  void theLargestSpriteHasNodesOnlyForWhatIsInSightAndScrollsToTheRest() {
    List<Grid> cels = Collections.nCopies(Limits.MAX_FRAMES, Art.grid("1"));
    List<Layer> layers =
        IntStream.range(0, Limits.MAX_LAYERS).mapToObj(i -> new Layer("L" + i, cels)).toList();
    load(Project.of(new Sprite("big", Art.COLORS, layers, Collections.nCopies(cels.size(), 6))));
    assertThat(lookup(".cel").queryAll()).hasSizeBetween(20, 150);
    // Monocle's robot turns the wheel the other way: this is a turn towards the user.
    moveTo(named("L63, frame 1")).scroll(4, VerticalDirection.UP);
    clickOn(named("L59, frame 2"));
    type(KeyCode.END);
    clickOn(named("L59, frame 255"));
    assertThat(focus()).isEqualTo(new Focus("big", 59, 254, Selection.NONE));

    drag(named("L59, frame 256")).moveTo(named("L59"));
    await(() -> bench.document().focus().frames().size() > 40);
    drop();
    drag(lookup(".top-edge").<Node>query()).dropBy(0, -66);
    named("L53");
  }

  /** A desktop follows a right click with a request for the menu, but the headless one does not. */
  private void askForMenu(Node row) {
    rightClickOn(row);
    interact(
        () -> {
          Point2D at = row.localToScreen(5, 5);
          Point2D inScene = row.localToScene(5, 5);
          row.fireEvent(
              new ContextMenuEvent(
                  ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                  inScene.getX(),
                  inScene.getY(),
                  at.getX(),
                  at.getY(),
                  false,
                  null));
        });
  }

  private void clickInMenu(String item) {
    clickOn(
        find(
            node ->
                node instanceof Label label
                    && item.equals(label.getText())
                    && node.getScene().getWindow() instanceof ContextMenu));
  }
}
