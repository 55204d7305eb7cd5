package pixrom.video;

/**
 * All that hardware can change about a thing, or one copy of it, from one video frame to the next.
 *
 * @param x its left edge; for a map, the scroll across
 * @param y its top edge; for a map, the scroll down
 * @param frame a sprite's frame, or a number's value
 * @param swap the number of a sprite's palette swap, or 0 for its own colours
 */
public record Pose(
    int x, int y, int frame, boolean flipH, boolean flipV, boolean visible, int swap) {
  /** In its own colours. */
  public Pose(int x, int y, int frame, boolean flipH, boolean flipV, boolean visible) {
    this(x, y, frame, flipH, flipV, visible, 0);
  }
}
