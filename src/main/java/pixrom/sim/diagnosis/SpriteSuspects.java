package pixrom.sim.diagnosis;

import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pixrom.model.PlacedSprite;
import pixrom.model.Rect;
import pixrom.video.ScreenImage;

/** The mistakes that can be made in reading one sprite's pixels out of its memory. */
final class SpriteSuspects {
  private final ScreenImage right;
  private final String name;
  private final Rect box;
  private final int scale;
  private final int background;
  private final int width;
  private final int height;

  /**
   * @param box where the sprite is in the right picture
   */
  SpriteSuspects(ScreenImage right, PlacedSprite sprite, Rect box, int background) {
    this.right = right;
    this.name = "\"" + sprite.sprite() + "\"";
    this.box = box;
    this.scale = sprite.look().scale();
    this.background = background;
    this.width = box.width() / scale;
    this.height = box.height() / scale;
  }

  Stream<Suspect> all() {
    String swapped =
        name
            + " is transposed: row and column are swapped. Index it (row, column), or at row × "
            + width
            + " + column";
    Stream<Suspect> turned =
        Stream.of(
            suspect(
                "mirrored",
                name
                    + " is mirrored left to right: its column counts the wrong way, or its bits are read from the wrong end",
                (c, r) -> cell(width - 1 - c, r)),
            suspect(
                "mirrored",
                name + " is mirrored top to bottom: its row counts the wrong way",
                (c, r) -> cell(c, height - 1 - r)),
            suspect(
                "mirrored",
                name + " is mirrored both ways: its memory is read from the last word to the first",
                (c, r) -> cell(width - 1 - c, height - 1 - r)),
            new Suspect(
                "transposed",
                swapped,
                drawn(new Rect(box.x(), box.y(), box.height(), box.width()), (c, r) -> cell(r, c))),
            suspect("transposed", swapped, (c, r) -> word(c * width + r, width)),
            suspect("transposed", swapped, (c, r) -> word(c * height + r, width)));
    int padded = Integer.highestOneBit(2 * width - 1);
    Stream<Suspect> slanted =
        IntStream.of(
                width + 1, width - 1, padded, height, width + 2, width - 2, 2 * padded, padded / 2)
            .filter(stride -> stride > 0 && stride != width)
            .distinct()
            .mapToObj(stride -> slanted(stride, width));
    return Stream.of(turned, slanted, Stream.of(slanted(width, padded)))
        .flatMap(suspects -> suspects);
  }

  private Suspect slanted(int read, int stored) {
    return suspect(
        "stride",
        "%s slants: its rows are read with a stride of %d words, and stored with a stride of %d. The address is row × %3$d + column"
            .formatted(name, read, stored),
        (column, row) -> word(row * read + column, stored));
  }

  private Suspect suspect(String key, String explanation, IntBinaryOperator cells) {
    return new Suspect(key, explanation, drawn(box, cells));
  }

  /** The right picture with the sprite taken out, and these cells drawn in some place. */
  private IntBinaryOperator drawn(Rect place, IntBinaryOperator cells) {
    return (x, y) -> {
      if (place.contains(x, y)) {
        return cells.applyAsInt((x - place.x()) / scale, (y - place.y()) / scale);
      }
      return box.contains(x, y) ? background : right.rgb(x, y);
    };
  }

  private int word(int address, int stride) {
    return cell(address % stride, address / stride);
  }

  private int cell(int column, int row) {
    int x = box.x() + column * scale;
    int y = box.y() + row * scale;
    return box.contains(x, y) && right.bounds().contains(x, y) ? right.rgb(x, y) : Screen.ANY;
  }
}
