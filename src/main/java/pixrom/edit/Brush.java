package pixrom.edit;

import pixrom.model.Rect;

/** The cells that one dab covers. An even size reaches further up and left of the pointer. */
public record Brush(int size, boolean round) {
  public static final int MAX_SIZE = 64;

  /** The brush's cells with the pointer at (0, 0). */
  public Mask tip() {
    Rect box = new Rect(-size / 2, -size / 2, size, size);
    return Mask.of(
        box,
        (x, y) ->
            !round
                || Math.min(x - box.x(), box.right() - 1 - x)
                    >= Shapes.ellipseInset(box, y - box.y()));
  }
}
