package pixrom.memory;

import java.util.HashSet;
import java.util.Set;
import pixrom.model.Grid;
import pixrom.model.Rgb444;
import pixrom.model.Sprite;

/**
 * What a sprite's visible pixels use, over all its frames.
 *
 * @param colors the colours of its opaque pixels
 */
public record Usage(Set<Rgb444> colors, long clearPixels) {
  public Usage {
    colors = Set.copyOf(colors);
  }

  public static Usage of(Sprite sprite) {
    int[] counts = new int[Grid.CLEAR + 1];
    char[] row = new char[sprite.width()];
    for (int frame = 0; frame < sprite.frameCount(); frame++) {
      Grid pixels = sprite.flatten(frame);
      for (int y = 0; y < pixels.height(); y++) {
        pixels.readRow(y, row);
        count(row, counts);
      }
    }
    Set<Rgb444> colors = new HashSet<>();
    for (int i = 0; i < sprite.palette().size(); i++) {
      if (counts[i] > 0) {
        colors.add(sprite.palette().get(i).color());
      }
    }
    return new Usage(colors, counts[Grid.CLEAR]);
  }

  private static void count(char[] row, int[] counts) {
    for (char index : row) {
      counts[index]++;
    }
  }
}
