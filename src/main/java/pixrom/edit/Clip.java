package pixrom.edit;

import java.util.Optional;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.Tileset;

/**
 * Copied cells, with {@link Grid#CLEAR} where there are none.
 *
 * @param palette what the cells mean, if they are pixels rather than a text screen's words
 * @param tiles what the cells mean, if they are a map's
 */
public record Clip(Grid cells, Optional<Palette> palette, Optional<Tileset> tiles) {
  /** Pixels, or a text screen's words. */
  public Clip(Grid cells, Optional<Palette> palette) {
    this(cells, palette, Optional.empty());
  }
}
