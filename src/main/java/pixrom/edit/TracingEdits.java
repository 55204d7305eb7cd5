package pixrom.edit;

import java.util.Optional;
import java.util.function.UnaryOperator;
import pixrom.model.Grid;
import pixrom.model.Sprite;
import pixrom.model.Tracing;

/** Changes to the selected sprite's reference image. */
public final class TracingEdits {
  private TracingEdits() {}

  /** The selected item's reference image, if it is a sprite that has one. */
  public static Optional<Tracing> of(EditState state) {
    return state.item(Sprite.class).flatMap(Sprite::tracing);
  }

  /** Gives the sprite a picture to trace, in place of any other. */
  public static EditState set(EditState state, Grid colors) {
    return state.with(state.sprite().withTracing(Optional.of(Tracing.of(colors, state.sprite()))));
  }

  public static EditState change(EditState state, UnaryOperator<Tracing> change) {
    return state.with(state.sprite().withTracing(of(state).map(change)));
  }

  public static EditState remove(EditState state) {
    return state.with(state.sprite().withTracing(Optional.empty()));
  }
}
