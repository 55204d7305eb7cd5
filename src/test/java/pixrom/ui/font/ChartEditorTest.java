package pixrom.ui.font;

import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import pixrom.testing.EditorTest;
import pixrom.ui.canvas.CanvasView;

/** The base of tests of the editors that have a canvas and a chart of codes. */
public abstract class ChartEditorTest extends EditorTest {
  /** Where on the display a cell of the canvas is. */
  protected final Point2D spot(int column, int row) {
    CanvasView canvas = find(CanvasView.class);
    return middle(onFx(() -> canvas.localToScreen(canvas.boundsOf(column, row))));
  }

  /** Where on the display a code of the chart is. */
  protected final Point2D code(int code) {
    GlyphChart chart = find(GlyphChart.class);
    return middle(onFx(() -> chart.localToScreen(chart.boundsOf(code))));
  }

  private static Point2D middle(Bounds bounds) {
    return new Point2D(bounds.getCenterX(), bounds.getCenterY());
  }
}
