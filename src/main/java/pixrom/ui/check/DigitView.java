package pixrom.ui.check;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;

/** One seven-segment digit, with its point. */
final class DigitView extends Group {
  private static final Color LIT = Color.web("#FF4D3D");
  private static final Color DARK = Color.web("#2B1514");

  /** The x, y, width and height of segments a to g, and of the point. */
  private static final int[][] PLACES = {
    {3, 0, 14, 3}, {17, 3, 3, 13}, {17, 19, 3, 13}, {3, 32, 14, 3},
    {0, 19, 3, 13}, {0, 3, 3, 13}, {3, 16, 14, 3}, {22, 32, 3, 3}
  };

  private static final List<Integer> HEX_DIGITS =
      List.of(
          0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F, 0x77, 0x7C, 0x39, 0x5E, 0x79,
          0x71);

  private final List<Rectangle> segments = new ArrayList<>();
  private int shown = -1;

  DigitView() {
    for (int[] place : PLACES) {
      Rectangle segment = new Rectangle(place[0], place[1], place[2], place[3]);
      segment.setArcWidth(3);
      segment.setArcHeight(3);
      segments.add(segment);
    }
    getChildren().addAll(segments);
  }

  /** Lights segments a to g from bit 0 up, and then the point. */
  void show(int lit) {
    if (lit != shown) {
      shown = lit;
      for (int n = 0; n < segments.size(); n++) {
        segments.get(n).setFill((lit >> n & 1) != 0 ? LIT : DARK);
      }
      int value = HEX_DIGITS.indexOf(lit & 0x7F);
      setAccessibleText(value < 0 ? "Digit" : "Digit " + Integer.toHexString(value));
    }
  }
}
