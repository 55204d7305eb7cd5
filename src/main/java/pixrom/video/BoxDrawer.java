package pixrom.video;

import java.util.Arrays;
import pixrom.model.Rect;

/** Draws a filled rectangle. */
record BoxDrawer(Rect bounds, int rgb) implements Drawer {
  @Override
  public void draw(int y, int from, int to, int[] line, int offset) {
    Arrays.fill(line, offset + from, offset + to, rgb);
  }
}
