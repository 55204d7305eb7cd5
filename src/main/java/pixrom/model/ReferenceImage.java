package pixrom.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A sprite's reference image: a picture to trace, which only the canvas shows. It is no layer, so
 * that nothing that reads a sprite's pixels can export it.
 *
 * @param colors {@link Rgb444} values, or {@link Grid#CLEAR}
 * @param posture where it lies, in the sprite's pixels
 * @param opacity a percentage
 * @param inFront whether it is shown over the art, and not only where the art has no colour
 */
public record ReferenceImage(
    Grid colors, Posture posture, int opacity, boolean visible, boolean inFront) {
  public static final int MAX_SIDE = 1024;
  public static final int OPAQUE = 100;
  private static final int FIRST_OPACITY = 50;

  /** Far enough for any of its pixels to cover a sprite, and near enough for int arithmetic. */
  public static final int MAX_REACH = 1 << 20;

  public ReferenceImage {
    checkSize(colors.width(), colors.height());
    Limits.checkRange("a reference image's opacity", opacity, 1, OPAQUE);
    for (double length :
        List.of(posture.middle().x(), posture.middle().y(), posture.width(), posture.height())) {
      Limits.checkRange(
          "a reference image's place or size", Math.round(length), -MAX_REACH, MAX_REACH);
    }
    if (posture.width() == 0 || posture.height() == 0) {
      throw new InputException(
          "a reference image is shown with no size", "Give it a width and a height.");
    }
  }

  /** Refuses a picture that is too large to keep. */
  public static void checkSize(int width, int height) {
    Limits.checkRange("a reference image's width", width, 1, MAX_SIDE);
    Limits.checkRange("a reference image's height", height, 1, MAX_SIDE);
  }

  /** A picture fitted to a sprite: behind it, unless the art covers most of the canvas. */
  public static ReferenceImage of(Grid colors, Sprite sprite) {
    Grid art = sprite.flatten(0);
    int area = art.width() * art.height();
    boolean hidden =
        IntStream.range(0, area)
                .filter(i -> art.get(i % art.width(), i / art.width()) != Grid.CLEAR)
                .count()
            > area / 2;
    return new ReferenceImage(colors, Posture.of(colors.bounds()), FIRST_OPACITY, true, hidden)
        .fittedTo(sprite);
  }

  /** Upright, in its own proportions, and as large as fits in the middle of a sprite. */
  public ReferenceImage fittedTo(Sprite sprite) {
    double scale =
        Math.min(
            (double) sprite.width() / colors.width(), (double) sprite.height() / colors.height());
    Posture.Place middle = Posture.of(sprite.cel(0, 0).bounds()).middle();
    return withPosture(new Posture(middle, colors.width() * scale, colors.height() * scale, 0));
  }

  public ReferenceImage withPosture(Posture newPosture) {
    return new ReferenceImage(colors, newPosture, opacity, visible, inFront);
  }

  public ReferenceImage withOpacity(int percent) {
    return new ReferenceImage(colors, posture, percent, visible, inFront);
  }

  public ReferenceImage withVisible(boolean isVisible) {
    return new ReferenceImage(colors, posture, opacity, isVisible, inFront);
  }

  public ReferenceImage withInFront(boolean isInFront) {
    return new ReferenceImage(colors, posture, opacity, visible, isInFront);
  }
}
