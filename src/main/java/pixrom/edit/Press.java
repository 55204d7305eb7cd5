package pixrom.edit;

import pixrom.model.Grid;

/**
 * How a gesture begins.
 *
 * @param from where it starts: the pointer, or the end of the last stroke for a joined line
 * @param combine what a selecting tool does with the selection that is there
 */
public record Press(Sheet sheet, Point from, Ink ink, ToolOptions options, Combine combine) {
  /** How a newly selected set joins the old one. */
  public enum Combine {
    REPLACE,
    ADD,
    SUBTRACT
  }

  /** Whether it is inside the selection, and neither adds to it nor takes from it. */
  public boolean grabsSelection() {
    return combine == Combine.REPLACE && sheet.selection().mask().contains(from.x(), from.y());
  }

  Painter painter() {
    return new Painter(sheet, ink, options);
  }

  Press withInk(Ink newInk) {
    return new Press(sheet, from, newInk, options, combine);
  }

  Press at(int x, int y) {
    return new Press(sheet, new Point(x, y), ink, options, combine);
  }

  Sheet select(Mask cells) {
    Mask old = sheet.selection().mask();
    return sheet.selecting(
        switch (combine) {
          case REPLACE -> cells;
          case ADD -> old.plus(cells);
          case SUBTRACT -> old.minus(cells);
        });
  }

  /** The cells that a fill or the wand reaches from here. */
  Mask region(Mask.Membership allowed) {
    Grid grid = sheet.cells();
    return options
        .repeat()
        .locate(grid, from)
        .map(
            seed ->
                options.contiguous()
                    ? Regions.connected(grid, seed, allowed, options.repeat().tiled())
                    : Regions.alike(grid, seed, allowed))
        .orElse(Mask.EMPTY);
  }
}
