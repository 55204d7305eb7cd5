package pixrom.edit;

import java.util.Optional;
import pixrom.model.Grid;

/**
 * The settings in the options bar. Each tool reads those that apply to it.
 *
 * @param contiguous whether the fill and the wand stop at other colours, or reach everywhere
 * @param ditherQuarters how much the dither brush covers, 1 to 3
 */
public record ToolOptions(
    Brush brush,
    boolean pixelPerfect,
    boolean filled,
    boolean contiguous,
    int ditherQuarters,
    Repeat repeat) {

  /**
   * Where else a painted cell appears.
   *
   * @param mirrorX reflected left to right
   * @param mirrorY reflected top to bottom
   * @param tiled what leaves one edge comes in at the other
   */
  public record Repeat(boolean mirrorX, boolean mirrorY, boolean tiled) {
    /** The cell of a grid that a point stands for, if any. */
    public Optional<Point> locate(Grid grid, Point point) {
      Point cell =
          tiled
              ? new Point(
                  Math.floorMod(point.x(), grid.width()), Math.floorMod(point.y(), grid.height()))
              : point;
      return Optional.of(cell).filter(at -> grid.contains(at.x(), at.y()));
    }

    /** Plots each place in a grid where a cell appears. */
    public void forEach(Grid grid, int column, int row, Plot plot) {
      int x = tiled ? Math.floorMod(column, grid.width()) : column;
      int y = tiled ? Math.floorMod(row, grid.height()) : row;
      if (!grid.contains(x, y)) {
        return;
      }
      plot.at(x, y);
      if (mirrorX) {
        plot.at(grid.width() - 1 - x, y);
      }
      if (mirrorY) {
        plot.at(x, grid.height() - 1 - y);
      }
      if (mirrorX && mirrorY) {
        plot.at(grid.width() - 1 - x, grid.height() - 1 - y);
      }
    }
  }
}
