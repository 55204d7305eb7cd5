package pixrom.edit;

import java.util.Optional;
import java.util.function.UnaryOperator;
import pixrom.model.Grid;
import pixrom.model.ReferenceImage;
import pixrom.model.Sprite;

/** Changes to the selected sprite's reference image. */
public final class ReferenceEdits {
  private ReferenceEdits() {}

  /** The selected item's reference image, if it is a sprite that has one. */
  public static Optional<ReferenceImage> of(EditState state) {
    return state.item(Sprite.class).flatMap(Sprite::reference);
  }

  /** Gives the sprite a picture to trace, in place of any other. */
  public static EditState set(EditState state, Grid colors) {
    return state.with(
        state.sprite().withReference(Optional.of(ReferenceImage.of(colors, state.sprite()))));
  }

  public static EditState change(EditState state, UnaryOperator<ReferenceImage> change) {
    return state.with(state.sprite().withReference(of(state).map(change)));
  }

  public static EditState remove(EditState state) {
    return state.with(state.sprite().withReference(Optional.empty()));
  }
}
