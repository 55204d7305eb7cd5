package pixrom.ui.map;

import pixrom.edit.EditState;
import pixrom.edit.Mask;
import pixrom.edit.Point;
import pixrom.edit.tiles.TileEdits;
import pixrom.model.Grid;
import pixrom.model.Rect;
import pixrom.model.Tileset;
import pixrom.ui.palette.Paints;
import pixrom.ui.shell.Document;

/** Lets the canvas draw on a tileset's sheet. Drawing after the last tile adds tiles. */
final class SheetTarget extends TilePixelTarget {
  SheetTarget(Paints paints, Document document) {
    super(paints, document);
  }

  @Override
  public boolean appliesTo(EditState state) {
    return state.item(Tileset.class).isPresent();
  }

  @Override
  Grid pixels(EditState state) {
    return TileEdits.tiles(state).sheet();
  }

  @Override
  int cellAt(EditState state, Point pixel) {
    Tileset tiles = TileEdits.tiles(state);
    int tile = pixel.y() / tiles.tileHeight() * tiles.columns() + pixel.x() / tiles.tileWidth();
    return tile < tiles.size() ? tile : Grid.CLEAR;
  }

  @Override
  public EditState store(EditState state, Grid cells) {
    Tileset tiles = TileEdits.tiles(state);
    Rect last = tiles.boundsOf(tiles.size() - 1);
    Rect spare = new Rect(last.right(), last.y(), cells.width() - last.right(), last.height());
    Rect drawn = Mask.of(spare, (x, y) -> cells.get(x, y) != Grid.CLEAR).bounds();
    int added = drawn.isEmpty() ? 0 : (drawn.right() - 1 - spare.x()) / last.width() + 1;
    return state.with(
        (added == 0 ? tiles : TileEdits.grown(tiles, tiles.size() + added)).withSheet(cells));
  }
}
