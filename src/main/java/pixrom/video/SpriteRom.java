package pixrom.video;

import java.util.Arrays;
import pixrom.model.Grid;
import pixrom.model.Layer;
import pixrom.model.Sprite;

/** A sprite as a design reads it: a colour for each address, with the layers merged. */
final class SpriteRom {
  /** What a pixel with no colour reads as. */
  static final int CLEAR = -1;

  private final Sprite sprite;
  private final int stride;
  private final int[] colors;
  private final char[] indices;
  private final int[] words;

  SpriteRom(Sprite sprite, Hardware hardware) {
    this.sprite = sprite;
    stride = hardware.stride(sprite.width());
    colors =
        sprite.palette().swatches().stream()
            .mapToInt(swatch -> hardware.depth().shown(swatch.color()))
            .toArray();
    indices = new char[sprite.width()];
    words = new int[sprite.width()];
  }

  Sprite sprite() {
    return sprite;
  }

  /** The address that the design works out for a pixel. Frames follow each other. */
  int address(int frame, int row, int column) {
    return frame * sprite.width() * sprite.height() + row * stride + column;
  }

  /** The colours that the design reads for a row, in an array that the next call overwrites. */
  int[] row(int frame, int row) {
    int width = words.length;
    int address = row * stride;
    int skipped = address % width;
    // With the right stride nothing is skipped, and the row is one stored row.
    copy(frame, address / width, skipped, 0, width - skipped);
    copy(frame, address / width + 1, 0, width - skipped, skipped);
    return words;
  }

  private void copy(int frame, int storedRow, int from, int to, int count) {
    Arrays.fill(words, to, to + count, CLEAR);
    if (count == 0 || storedRow >= sprite.height()) {
      return;
    }
    for (Layer layer : sprite.layers()) {
      if (layer.visible()) {
        layer.cels().get(frame).readRow(storedRow, indices);
        for (int i = 0; i < count; i++) {
          int index = indices[from + i];
          if (index != Grid.CLEAR) {
            words[to + i] = colors[index];
          }
        }
      }
    }
  }
}
