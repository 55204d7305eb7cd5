package pixrom.model;

/**
 * Movement between two walls, by a rule that is two comparisons in hardware. After each video
 * frame:
 *
 * <pre>
 * if ((v > 0 and p + v > max) or (v < 0 and p + v < 0)) v = -v; else p = p + v;
 * </pre>
 */
public final class Bounce {
  private Bounce() {}

  /** Where the rule has brought a thing after some frames, without stepping through them. */
  public static int positionAt(int start, int velocity, int max, long frames) {
    if (velocity == 0) {
      return start;
    }
    int position = start;
    int v = velocity;
    long left = frames;
    for (int leg = 0; ; leg++) {
      int steps = Math.max(0, v > 0 ? max - position : position) / Math.abs(v);
      if (leg == 2) {
        // Two turns bring it inside the walls; from then on every leg is alike.
        left %= 2L * (steps + 1);
      }
      if (left <= steps) {
        return position + (int) left * v;
      }
      position += steps * v;
      left -= steps + 1;
      v = -v;
    }
  }
}
