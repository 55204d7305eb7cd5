package pixrom.ui.map;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import pixrom.edit.Clip;
import pixrom.edit.EditState;
import pixrom.edit.Gesture;
import pixrom.edit.Mask;
import pixrom.edit.PaletteEdits;
import pixrom.edit.Point;
import pixrom.edit.Press;
import pixrom.edit.Sheet;
import pixrom.edit.Tool;
import pixrom.edit.tiles.TileEdits;
import pixrom.model.Grid;
import pixrom.model.Palette;
import pixrom.model.Rect;
import pixrom.model.Sprite;
import pixrom.model.Tileset;
import pixrom.ui.canvas.CanvasTarget;
import pixrom.ui.canvas.CanvasTarget.Artwork;
import pixrom.ui.palette.Paints;
import pixrom.ui.shell.Document;
import pixrom.ui.widget.Picture;

/** Lets the canvas draw on tiles' pixels, with the palette's colours. */
abstract class TilePixelTarget implements CanvasTarget {
  private final Paints paints;
  private final Document document;

  TilePixelTarget(Paints paints, Document document) {
    this.document = document;
    this.paints = paints;
  }

  /** The palette indices that are drawn on. */
  abstract Grid pixels(EditState state);

  /** The {@link MapCell} that a pixel is in. */
  abstract int cellAt(EditState state, Point pixel);

  @Override
  public final Sheet sheet(EditState state) {
    return new Sheet(pixels(state), state.focus().selection(), Grid.CLEAR);
  }

  @Override
  public final Artwork artwork(EditState state) {
    Tileset tiles = TileEdits.tiles(state);
    return new Artwork(
        Picture.of(Sprite.of("", tiles.palette(), pixels(state)), 0),
        1,
        1,
        new Point(tiles.tileWidth(), tiles.tileHeight()));
  }

  @Override
  public final Rect changed(EditState before, EditState after) {
    return TileEdits.tiles(before).palette().equals(TileEdits.tiles(after).palette())
        ? pixels(after).changedFrom(pixels(before))
        : pixels(after).bounds();
  }

  /** A fill stays inside the tile that it starts in, unless there is a selection to bound it. */
  @Override
  public final Gesture begin(Tool tool, Press press, Side side) {
    if (tool != Tool.FILL || !press.sheet().selection().isEmpty()) {
      return tool.begin(press);
    }
    Sheet bounded = press.sheet().selecting(Mask.of(tileAround(press.from())));
    Gesture fill =
        tool.begin(new Press(bounded, press.from(), press.ink(), press.options(), press.combine()));
    return (pointer, constrained) ->
        bounded.selection().isEmpty()
            ? press.sheet()
            : press.sheet().withCells(fill.moveTo(pointer, constrained).cells());
  }

  private Rect tileAround(Point pixel) {
    Tileset tiles = TileEdits.tiles(document.state());
    int width = tiles.tileWidth();
    int height = tiles.tileHeight();
    return new Rect(
        Math.floorDiv(pixel.x(), width) * width,
        Math.floorDiv(pixel.y(), height) * height,
        width,
        height);
  }

  @Override
  public final int value(Side side) {
    return paints.value(side);
  }

  @Override
  public final UnaryOperator<EditState> supply(Side side) {
    return paints.supply(side);
  }

  @Override
  public final List<Integer> ramp(Side side) {
    return paints.ramp(side);
  }

  @Override
  public final int brushPreview() {
    return paints.primaryArgb();
  }

  @Override
  public final void pick(EditState state, Point cell, Side side) {
    paints.set(side, pixels(state).get(cell.x(), cell.y()));
  }

  @Override
  public final String describe(EditState state, Point cell) {
    return MapViewModel.describe(TileEdits.tiles(state), cellAt(state, cell))
        + "    "
        + paints.describe(pixels(state).get(cell.x(), cell.y()));
  }

  @Override
  public final Optional<Palette> palette(EditState state) {
    return PaletteEdits.paletteOf(state);
  }

  @Override
  public final Received receive(EditState state, Clip clip) {
    return Paints.receive(state, clip);
  }
}
