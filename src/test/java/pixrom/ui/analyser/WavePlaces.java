package pixrom.ui.analyser;

import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;

/** Tells tests where to point in the analyser. */
public final class WavePlaces {
  private WavePlaces() {}

  /** The place on the screen that is a share of the way along one of six lanes. */
  public static Point2D at(Node waves, double share, int lane) {
    Bounds bounds = waves.getLayoutBounds();
    WavePainter.Layout layout =
        new WavePainter.Layout(bounds.getWidth(), bounds.getHeight(), 12, 6, 7);
    return waves.localToScreen(
        layout.left() + share * layout.waveWidth(), (lane + 0.5) * layout.laneHeight());
  }

  /** How many ticks the analyser shows. */
  public static double span(LogicAnalyser analyser) {
    return analyser.window().span();
  }
}
