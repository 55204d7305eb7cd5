package pixrom.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import pixrom.model.AnimationTag;
import pixrom.model.Lists;

/** Changes to the selected sprite's tags, and how a tag stays with its frames when those change. */
public final class TagEdits {
  private TagEdits() {}

  /** Adds a tag, and goes to the frame that it starts with. */
  public static EditState add(EditState state, AnimationTag tag) {
    return set(state, Lists.appended(state.sprite().tags(), tag), tag);
  }

  /** Puts a tag in another's place, and goes to the frame that it starts with. */
  public static EditState replace(EditState state, AnimationTag old, AnimationTag tag) {
    return set(
        state,
        state.sprite().tags().stream().map(each -> each.equals(old) ? tag : each).toList(),
        tag);
  }

  /** Removes a tag. Its frames stay. */
  public static EditState remove(EditState state, AnimationTag tag) {
    return state.with(
        state
            .sprite()
            .withTags(state.sprite().tags().stream().filter(each -> !each.equals(tag)).toList()));
  }

  private static EditState set(EditState state, List<AnimationTag> tags, AnimationTag shown) {
    return state
        .with(state.sprite().withTags(tags))
        .withFocus(state.focus().withFrame(shown.frames().get(0)));
  }

  /** Copies join a tag that holds all their originals, or that they land inside. */
  static AnimationTag afterDuplicating(AnimationTag tag, List<Integer> copied) {
    int follow = copied.get(copied.size() - 1);
    boolean grows = tag.last() > follow || copied.stream().allMatch(tag::contains);
    return tag.withRange(
        tag.first() + (tag.first() > follow ? copied.size() : 0),
        tag.last() + (grows ? copied.size() : 0));
  }

  /** A tag goes with the last of its frames. */
  static Optional<AnimationTag> afterDeleting(AnimationTag tag, List<Integer> order) {
    return around(tag, order, tag::contains);
  }

  /**
   * A frame leaves a tag that it is moved away from, and joins one that it is dropped inside. A tag
   * whose frames all move goes with them.
   */
  static AnimationTag afterMoving(AnimationTag tag, List<Integer> moved, List<Integer> order) {
    AnimationTag core =
        around(tag, order, frame -> tag.contains(frame) && !moved.contains(frame))
            .or(() -> around(tag, order, tag::contains))
            .orElseThrow();
    int first = core.first();
    int last = core.last();
    while (first > 0 && tag.contains(order.get(first - 1))) {
      first--;
    }
    while (last + 1 < order.size() && tag.contains(order.get(last + 1))) {
      last++;
    }
    return tag.withRange(first, last);
  }

  /** A tag goes with its frames if all were reversed and are still together. Any other stays. */
  static AnimationTag afterReversing(
      AnimationTag tag, List<Integer> reversed, List<Integer> order) {
    return around(tag, order, tag::contains)
        .filter(moved -> reversed.containsAll(tag.frames()))
        .filter(moved -> moved.last() - moved.first() == tag.last() - tag.first())
        .orElse(tag);
  }

  /** The tag over the shortest run of a new order that holds some of the old frames, if any. */
  private static Optional<AnimationTag> around(
      AnimationTag tag, List<Integer> order, IntPredicate held) {
    int[] places =
        IntStream.range(0, order.size()).filter(at -> held.test(order.get(at))).toArray();
    return places.length == 0
        ? Optional.empty()
        : Optional.of(tag.withRange(places[0], places[places.length - 1]));
  }
}
