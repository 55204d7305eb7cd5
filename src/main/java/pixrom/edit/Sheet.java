package pixrom.edit;

import pixrom.model.Grid;

/**
 * What the tools work on: a sprite's cel, a glyph or a text screen, with its selection.
 *
 * @param blank what erasing leaves: {@link Grid#CLEAR} in a sprite
 */
public record Sheet(Grid cells, Selection selection, int blank) {

  public Sheet withCells(Grid newCells) {
    return new Sheet(newCells, selection, blank);
  }

  /** This sheet with these of its cells selected; anything floating is dropped where it is. */
  public Sheet selecting(Mask mask) {
    return new Sheet(cells, Selection.of(mask.within(cells.bounds())), blank);
  }

  /** What a command applies to: the selection, or else everything. */
  public Mask target() {
    return selection.isEmpty() ? Mask.of(cells.bounds()) : selection.mask().within(cells.bounds());
  }

  /** This sheet with an ink put on each cell of a set. */
  public Sheet painted(Mask where, Ink ink) {
    Grid.Editor editor = cells.edit();
    where
        .within(cells.bounds())
        .forEach((x, y) -> editor.set(x, y, ink.apply(x, y, cells.get(x, y))));
    return withCells(editor.snapshot());
  }
}
