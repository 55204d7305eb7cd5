package pixrom.video;

/**
 * All that hardware can change about a thing, or one copy of it, from one video frame to the next.
 *
 * @param x its left edge; for a map, the scroll across
 * @param y its top edge; for a map, the scroll down
 * @param frame a sprite's frame, or a number's value
 */
public record Pose(int x, int y, int frame, boolean flipH, boolean flipV, boolean visible) {}
