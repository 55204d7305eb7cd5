package pixrom.ui.check;

import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import pixrom.model.Rect;
import pixrom.ui.widget.InstrumentColors;
import pixrom.ui.widget.Surface;
import pixrom.ui.widget.ZoomView;

/** A design's picture, with the pixel that is being looked into. */
final class GameView extends ZoomView {
  private static final int SURROUND = 0xFF1C2128;

  /** Pixels of equal size are worth leaving a tenth of the room empty. */
  private static final double LEAST_FILL = 0.9;

  private Optional<Rect> marked = Optional.empty();

  GameView() {
    super(SURROUND, LEAST_FILL);
    setAccessibleText("The design's picture");
    setFocusTraversable(true);
  }

  /** Puts a frame around a pixel. */
  void mark(Optional<Rect> pixel) {
    marked = pixel;
    repaint();
  }

  /** Goes to the next whole zoom up or down, with the marked pixel, if any, in the middle. */
  void zoomBy(int direction) {
    step(direction);
    marked.ifPresent(pixel -> centreOn(new Point2D(pixel.x(), pixel.y())));
  }

  /** The pixel under the pointer, as a square of side 1. It may lie outside the picture. */
  Rect pixelAt(MouseEvent event) {
    Point2D point = pointAt(event.getX(), event.getY());
    return new Rect((int) Math.floor(point.getX()), (int) Math.floor(point.getY()), 1, 1);
  }

  @Override
  protected void paint(Surface target, Rect area) {
    super.paint(target, area);
    if (picture().width() > 0 && marked.isPresent()) {
      Rect square = squareOf(marked.get().x(), marked.get().y());
      target.frame(square.grown(6), 4, InstrumentColors.BACKDROP);
      target.frame(square.grown(5), 2, InstrumentColors.BEAM);
    }
  }
}
