package pixrom.format;

import java.util.Optional;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

/**
 * A table of tile numbers.
 *
 * @param map its cells count from 0, and the name of its tileset is free to choose
 * @param words the same table as a memory, for a user who says that it is something else
 * @param tiles those that were exported beside it, if any
 */
public record TileNumbers(TileMap map, FileWords words, Optional<Tileset> tiles)
    implements Imported {}
