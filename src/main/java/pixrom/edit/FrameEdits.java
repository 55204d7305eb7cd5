package pixrom.edit;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import pixrom.model.AnimationTag;
import pixrom.model.Grid;
import pixrom.model.Layer;
import pixrom.model.Lists;
import pixrom.model.Sprite;

/** Adding, ordering and timing the selected sprite's frames. */
public final class FrameEdits {
  private FrameEdits() {}

  /** Adds a frame after the current one, as a copy of it or empty, and goes to it. */
  public static EditState add(EditState state, boolean copy) {
    Sprite sprite = state.sprite();
    int frame = state.focus().frame();
    Grid empty = Grid.clear(sprite.width(), sprite.height());
    return set(
        state,
        cels -> Lists.inserted(cels, frame + 1, copy ? cels.get(frame) : empty),
        Lists.inserted(sprite.durations(), frame + 1, sprite.durations().get(frame)),
        tag -> TagEdits.afterAdding(tag, frame),
        frame + 1);
  }

  /** Deletes the current frame, which must not be the only one. */
  public static EditState delete(EditState state) {
    int frame = state.focus().frame();
    return set(
        state,
        cels -> Lists.removed(cels, frame),
        Lists.removed(state.sprite().durations(), frame),
        tag -> TagEdits.afterDeleting(tag, frame),
        frame);
  }

  public static EditState move(EditState state, int from, int to) {
    return set(
        state,
        cels -> Lists.moved(cels, from, to),
        Lists.moved(state.sprite().durations(), from, to),
        tag -> TagEdits.afterMoving(tag, from, to),
        to);
  }

  /** Sets how many video frames the current frame lasts, or every frame. */
  public static EditState setDuration(EditState state, int videoFrames, boolean everyFrame) {
    List<Integer> old = state.sprite().durations();
    int frame = state.focus().frame();
    return set(
        state,
        cels -> cels,
        everyFrame
            ? Collections.nCopies(old.size(), videoFrames)
            : Lists.replaced(old, frame, videoFrames),
        Optional::of,
        frame);
  }

  private static EditState set(
      EditState state,
      UnaryOperator<List<Grid>> cels,
      List<Integer> durations,
      Function<AnimationTag, Optional<AnimationTag>> retag,
      int focused) {
    Sprite sprite = state.sprite();
    List<Layer> layers =
        sprite.layers().stream().map(layer -> layer.withCels(cels.apply(layer.cels()))).toList();
    return state
        .with(
            new Sprite(
                sprite.name(),
                sprite.palette(),
                layers,
                durations,
                sprite.tags().stream().map(retag).flatMap(Optional::stream).toList()))
        .withFocus(state.focus().withFrame(focused));
  }
}
