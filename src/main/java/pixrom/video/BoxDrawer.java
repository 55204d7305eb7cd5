package pixrom.video;

import java.util.Arrays;
import java.util.Optional;
import pixrom.model.Rect;

/** Draws a filled rectangle. */
record BoxDrawer(Rect bounds, int rgb) implements Drawer {
  @Override
  public void draw(int y, int from, int to, int[] line, int offset) {
    Arrays.fill(line, offset + from, offset + to, rgb);
  }

  @Override
  public Optional<Probe.Read> readAt(int x, int y) {
    return Optional.empty();
  }
}
