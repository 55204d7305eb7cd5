package pixrom.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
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
    EditState added = duplicate(state.withFocus(state.focus().withFrame(state.focus().frame())));
    Sprite sprite = added.sprite();
    Grid empty = Grid.clear(sprite.width(), sprite.height());
    int frame = added.focus().frame();
    return copy
        ? added
        : added.with(
            sprite.withLayers(
                sprite.layers().stream()
                    .map(layer -> layer.withCels(Lists.replaced(layer.cels(), frame, empty)))
                    .toList()));
  }

  /** Puts copies of the selected frames after the last of them, and selects the copies. */
  public static EditState duplicate(EditState state) {
    Focus focus = state.focus();
    List<Integer> order = allFrames(state);
    order.addAll(focus.lastFrame() + 1, focus.frames());
    return arrange(
        state,
        order,
        tag -> Optional.of(TagEdits.afterDuplicating(tag, focus.frames())),
        gathered(focus, focus.lastFrame() + 1));
  }

  /** Deletes the selected frames, which must not be all that there are. */
  public static EditState delete(EditState state) {
    Focus focus = state.focus();
    List<Integer> order = allFrames(state);
    order.removeAll(focus.frames());
    return arrange(
        state,
        order,
        tag -> TagEdits.afterDeleting(tag, order),
        focus.withFrame(focus.firstFrame()));
  }

  /** Puts the selected frames side by side, with the first as near to a place as leaves room. */
  public static EditState move(EditState state, int place) {
    Focus focus = state.focus();
    List<Integer> order = allFrames(state);
    order.removeAll(focus.frames());
    int start = Math.max(0, Math.min(order.size(), place));
    order.addAll(start, focus.frames());
    return arrange(
        state,
        order,
        tag -> Optional.of(TagEdits.afterMoving(tag, focus.frames(), order)),
        gathered(focus, start));
  }

  /** Makes the selected frames change places, the first with the last. */
  public static EditState reverse(EditState state) {
    List<Integer> selected = state.focus().frames();
    List<Integer> order = allFrames(state);
    for (int i = 0; i < selected.size(); i++) {
      order.set(selected.get(i), selected.get(selected.size() - 1 - i));
    }
    return arrange(
        state,
        order,
        tag -> Optional.of(TagEdits.afterReversing(tag, selected, order)),
        state.focus().settled());
  }

  /** Sets how many video frames each selected frame lasts, or every frame. */
  public static EditState setDuration(EditState state, int videoFrames, boolean everyFrame) {
    List<Integer> durations = new ArrayList<>(state.sprite().durations());
    (everyFrame ? allFrames(state) : state.focus().frames())
        .forEach(frame -> durations.set(frame, videoFrames));
    return state.with(rebuilt(state.sprite(), state.sprite().layers(), durations, Optional::of));
  }

  private static List<Integer> allFrames(EditState state) {
    return new ArrayList<>(IntStream.range(0, state.sprite().frameCount()).boxed().toList());
  }

  /** The focus on its selected frames, once they stand side by side from a place on. */
  private static Focus gathered(Focus focus, int start) {
    return focus.withFrames(
        IntStream.range(start, start + focus.frames().size()).boxed().toList(),
        start + focus.frames().indexOf(focus.frame()));
  }

  /** {@code order} says which of the old frames each new one is. */
  private static EditState arrange(
      EditState state,
      List<Integer> order,
      Function<AnimationTag, Optional<AnimationTag>> retag,
      Focus focus) {
    Sprite sprite = state.sprite();
    List<Layer> layers =
        sprite.layers().stream()
            .map(layer -> layer.withCels(order.stream().map(layer.cels()::get).toList()))
            .toList();
    List<Integer> durations = order.stream().map(sprite.durations()::get).toList();
    return state.with(rebuilt(sprite, layers, durations, retag)).withFocus(focus);
  }

  private static Sprite rebuilt(
      Sprite sprite,
      List<Layer> layers,
      List<Integer> durations,
      Function<AnimationTag, Optional<AnimationTag>> retag) {
    return new Sprite(
        sprite.name(),
        sprite.palette(),
        layers,
        durations,
        sprite.tags().stream().map(retag).flatMap(Optional::stream).toList(),
        sprite.reference());
  }
}
