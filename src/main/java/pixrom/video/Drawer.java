package pixrom.video;

import java.util.Optional;
import pixrom.model.Rect;

/** The logic that draws one thing of a scene, in one video frame. */
interface Drawer {
  /** The screen pixels that it covers, which may hang over the picture's edge. */
  Rect bounds();

  /**
   * Drives the colour of pixels {@code from} up to {@code to} of picture row {@code y}, all within
   * its bounds. Pixel x is {@code line[offset + x]}, as 24-bit RGB.
   */
  void draw(int y, int from, int to, int[] line, int offset);

  /** The memory word that it reads for a pixel within its bounds, if it has a memory. */
  Optional<Probe.Read> readAt(int x, int y);
}
