package pixrom.edit;

import java.util.Optional;
import pixrom.model.Grid;
import pixrom.model.Palette;

/**
 * Copied cells, with {@link Grid#CLEAR} where there are none.
 *
 * @param palette what the cells mean, if they are pixels rather than a text screen's words
 */
public record Clip(Grid cells, Optional<Palette> palette) {}
