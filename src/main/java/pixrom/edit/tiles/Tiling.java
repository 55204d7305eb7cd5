package pixrom.edit.tiles;

import java.util.List;
import pixrom.edit.EditState;
import pixrom.edit.ItemEdits;
import pixrom.model.Item;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

/** A picture as a map and the tiles that it is made of. */
public record Tiling(TileMap map, Tileset tiles) {
  /** The map comes first, so that it is what an export or the editor takes by default. */
  public List<Item> items() {
    return List.of(map, tiles);
  }

  /** The state with both added under free names, and the map selected. */
  public EditState addedTo(EditState state) {
    EditState grown = state.adding(tiles);
    int last = grown.project().items().size();
    return ItemEdits.move(grown.adding(map.withTileset(grown.focus().item())), last, last - 1);
  }
}
