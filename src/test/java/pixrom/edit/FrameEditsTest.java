package pixrom.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pixrom.model.AnimationTag;
import pixrom.model.Grid;
import pixrom.model.Project;
import pixrom.model.Sprite;
import pixrom.testing.Art;

/** Commands on several frames, and what becomes of their tags. */
class FrameEditsTest {
  /** Frames 1 to 8, each lasting its number, with tags over 2–4 and 5–6. */
  private static EditState selecting(Integer... numbers) {
    List<Integer> all = IntStream.rangeClosed(1, 8).boxed().toList();
    Sprite sprite =
        Sprite.animated(
                "s", Art.COLORS, all.stream().map(n -> Grid.filled(1, 1, n % 5)).toList(), all)
            .withTags(List.of(tag("a", 1, 3), tag("b", 4, 5)));
    List<Integer> frames = Stream.of(numbers).map(number -> number - 1).toList();
    EditState state = EditState.of(Project.of(sprite));
    return state.withFocus(state.focus().withFrames(frames, frames.get(0)));
  }

  private static AnimationTag tag(String name, int first, int last) {
    return new AnimationTag(name, first, last, AnimationTag.Direction.FORWARD, true);
  }

  /** The frames' first numbers, then those of each tag, then those selected. */
  private static String summary(EditState state) {
    Sprite sprite = state.sprite();
    IntStream.range(0, sprite.frameCount())
        .forEach(
            frame ->
                assertThat(sprite.cel(0, frame).get(0, 0))
                    .isEqualTo(sprite.durations().get(frame) % 5));
    Function<List<Integer>, String> numbers =
        frames ->
            frames.stream().map(f -> "" + sprite.durations().get(f)).collect(Collectors.joining());
    return numbers.apply(IntStream.range(0, sprite.frameCount()).boxed().toList())
        + sprite.tags().stream()
            .map(tag -> " " + tag.name() + "=" + numbers.apply(tag.frames()))
            .collect(Collectors.joining())
        + " ["
        + numbers.apply(state.focus().frames())
        + "]";
  }

  @Test
  void deletingShortensTagsAndTakesThoseLeftEmpty() {
    assertThat(summary(FrameEdits.delete(selecting(1, 3, 5, 6)))).isEqualTo("2478 a=24 [2]");
    assertThat(summary(FrameEdits.delete(selecting(7, 8)))).isEqualTo("123456 a=234 b=56 [6]");
  }

  @Test
  void copiesJoinOnlyATagThatTheyComeFromOrLandInside() {
    assertThat(summary(FrameEdits.duplicate(selecting(3, 4))))
        .isEqualTo("1234345678 a=23434 b=56 [34]");
    assertThat(summary(FrameEdits.duplicate(selecting(1, 4))))
        .isEqualTo("1234145678 a=234 b=56 [14]");
    assertThat(summary(FrameEdits.duplicate(selecting(1, 5))))
        .isEqualTo("1234515678 a=234 b=5156 [15]");
  }

  @Test
  void movedFramesTakeWholeTagsAlongAndLeaveOrJoinOthers() {
    assertThat(summary(FrameEdits.move(selecting(5, 6, 7), 0)))
        .isEqualTo("56712348 a=234 b=56 [567]");
    assertThat(summary(FrameEdits.move(selecting(4, 5), 99))).isEqualTo("12367845 a=23 b=6 [45]");
    assertThat(summary(FrameEdits.move(selecting(1, 8), 1)))
        .isEqualTo("21834567 a=21834 b=56 [18]");
    assertThat(summary(FrameEdits.move(selecting(2, 3), 2))).isEqualTo("14235678 a=423 b=56 [23]");
  }

  @Test
  void reversingTakesWholeTagsAlongAndLeavesOthersInPlace() {
    assertThat(summary(FrameEdits.reverse(selecting(2, 3, 4, 5, 6))))
        .isEqualTo("16543278 a=432 b=65 [65432]");
    assertThat(summary(FrameEdits.reverse(selecting(1, 2)))).isEqualTo("21345678 a=134 b=56 [21]");
    assertThat(summary(FrameEdits.reverse(selecting(1, 5, 6))))
        .isEqualTo("62345178 a=234 b=51 [651]");
  }
}
