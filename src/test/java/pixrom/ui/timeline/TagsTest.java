package pixrom.ui.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.ToggleButton;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import pixrom.model.AnimationTag;
import pixrom.model.Project;
import pixrom.model.Sprite;
import pixrom.testing.Art;
import pixrom.testing.SpriteEditorTest;

/** Tags on the timeline. */
@Tag("long")
class TagsTest extends SpriteEditorTest {
  private void openFrames(AnimationTag... tags) {
    load(
        Project.of(
            Sprite.animated(
                    "hero",
                    Art.COLORS,
                    Stream.of("1", "2", "3", "4").map(Art::grid).toList(),
                    List.of(1, 1, 1, 1))
                .withTags(List.of(tags))));
  }

  @Test
  void aTagIsMadeChangedAndDeleted() {
    openFrames();
    clickOn(named("Frame 2"));
    clickOn(named("New tag…"));
    fill("Name", "walk");
    fill("To frame", "3");
    clickOn(named("Direction"));
    clickEntry("Ping-pong");
    answer("Add");
    assertThat(sprite().tags())
        .containsExactly(new AnimationTag("walk", 1, 2, AnimationTag.Direction.PING_PONG, true));

    doubleClickOn(named("Tag walk, ping-pong, looping"));
    fill("Name", "jump");
    clickOn("Loop");
    answer("Set");
    named("Tag jump, ping-pong, once");
    menu("Sprite", "Tag", "Delete tag");
    assertThat(sprite().tags()).isEmpty();
    assertThat(steps()).containsExactly("New tag", "Edit tag", "Delete tag");
  }

  @Test
  void playKeepsToTheChosenTagAndStopsAtTheEndOfOneThatDoesNotLoop() {
    openFrames(new AnimationTag("fall", 1, 2, AnimationTag.Direction.REVERSE, false));
    List<Integer> shown = new ArrayList<>();
    interact(
        () ->
            bench
                .document()
                .derive(state -> state.focus().frame())
                .subscribe((was, now) -> shown.add(now)));
    clickOn(named("Tag fall, reverse, once"));
    ToggleButton play =
        (ToggleButton)
            find(node -> node instanceof ToggleButton && "Play".equals(node.getAccessibleText()));
    clickOn(play);
    await(() -> shown.size() > 1 && !play.isSelected());
    assertThat(shown).containsExactly(2, 1);
  }
}
