package pixrom.video;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pixrom.model.Limits;
import pixrom.model.PlacedSprite;
import pixrom.model.Sprite;

/**
 * How many copies of an array one line can hold. Hardware draws them one after another during the
 * line before, so a line's length in pixels is all the time that there is.
 */
public final class LineBudget {
  /** The pixels that it takes to find whether a copy is on a line. */
  private static final int TO_LOOK = 3;

  /** The pixels that it takes to draw one, beyond its width. */
  private static final int TO_START = 5;

  private LineBudget() {}

  /** How many of those on a line are drawn. It is 0 if the sprite is too large for an array. */
  public static int perLine(StagedScene stage, PlacedSprite placed) {
    Sprite sprite = stage.project().get(Sprite.class, placed.sprite());
    int scale = placed.look().scale();
    int count = placed.copies().count();
    int spare = stage.scene().mode().h().total() - 1 - TO_LOOK * count;
    return sprite.height() * scale > Limits.MAX_POSITION
        ? 0
        : Math.max(0, Math.min(count, spare / (sprite.width() * scale + TO_START)));
  }

  /** What to tell a user whose array, as it stands in the scene, has too many on a line. */
  public static Optional<String> warning(StagedScene stage, PlacedSprite placed) {
    if (!placed.isArray()) {
      return Optional.empty();
    }
    PlacedSprite.Copies copies = placed.copies();
    int height =
        stage.project().get(Sprite.class, placed.sprite()).height() * placed.look().scale();
    // Rows are evenly spaced, so no line is fuller than the first row's last.
    long fullest =
        IntStream.range(0, copies.count()).filter(copy -> copies.offsetY(copy) < height).count();
    int most = perLine(stage, placed);
    return fullest <= most
        ? Optional.empty()
        : Optional.of(
            "\"%s\" has %s copies on a line, and only the first %s are drawn there. Use fewer, smaller or further apart."
                .formatted(placed.title(), fullest, most));
  }

  /** The same for all of a scene's arrays. */
  public static List<String> warnings(StagedScene stage) {
    return stage.scene().things().stream()
        .filter(PlacedSprite.class::isInstance)
        .flatMap(thing -> warning(stage, (PlacedSprite) thing).stream())
        .toList();
  }
}
