package pixrom.edit;

import java.util.List;
import java.util.Optional;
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

  /** A new frame joins the tags of the frame that it follows. */
  static Optional<AnimationTag> afterAdding(AnimationTag tag, int follows) {
    return Optional.of(
        tag.withRange(
            tag.first() + (tag.first() > follows ? 1 : 0),
            tag.last() + (tag.last() >= follows ? 1 : 0)));
  }

  /** A tag goes with the last of its frames. */
  static Optional<AnimationTag> afterDeleting(AnimationTag tag, int frame) {
    int first = tag.first() - (tag.first() > frame ? 1 : 0);
    int last = tag.last() - (tag.last() >= frame ? 1 : 0);
    return last < first ? Optional.empty() : Optional.of(tag.withRange(first, last));
  }

  /** A frame leaves a tag that it is moved out of, and joins one that it is dropped inside. */
  static Optional<AnimationTag> afterMoving(AnimationTag tag, int from, int to) {
    if (tag.contains(from) && tag.contains(to)) {
      return Optional.of(tag);
    }
    return afterDeleting(tag, from)
        .map(
            rest ->
                rest.withRange(
                    rest.first() + (rest.first() >= to ? 1 : 0),
                    rest.last() + (rest.last() >= to ? 1 : 0)))
        .or(() -> Optional.of(tag.withRange(to, to)));
  }
}
