package pixrom.edit;

import pixrom.model.Grid;

/** Puts ink on a sheet, honouring the brush, symmetry, tiling and the selection. */
final class Painter {
  private final Sheet start;
  private final Ink ink;
  private final ToolOptions.Repeat repeat;
  private final Mask tip;
  private final Grid.Editor editor;
  private final Plot inkCell = this::inkCell;

  Painter(Sheet start, Ink ink, ToolOptions options) {
    this.start = start;
    this.ink = ink;
    repeat = options.repeat();
    tip = options.brush().tip();
    editor = start.cells().edit();
  }

  /** Paints with the brush. */
  void dab(int x, int y) {
    tip.forEach((dx, dy) -> cell(x + dx, y + dy));
  }

  /** Paints one cell. */
  void cell(int x, int y) {
    repeat.forEach(start.cells(), x, y, inkCell);
  }

  /** Paints a run of a row, skipping the part that is off the canvas. */
  void span(int left, int right, int y) {
    int width = start.cells().width();
    int from = repeat.tiled() ? left : Math.max(0, left);
    int to = Math.min(right, repeat.tiled() ? left + width : width);
    for (int x = from; x < to; x++) {
      cell(x, y);
    }
  }

  /** Takes back the paint on one cell. */
  void restore(int column, int row) {
    repeat.forEach(start.cells(), column, row, (x, y) -> editor.set(x, y, start.cells().get(x, y)));
  }

  private void inkCell(int x, int y) {
    if (start.selection().allows(x, y)) {
      editor.set(x, y, ink.apply(x, y, start.cells().get(x, y)));
    }
  }

  Sheet result() {
    return start.withCells(editor.snapshot());
  }
}
