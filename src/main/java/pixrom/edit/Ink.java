package pixrom.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a tool leaves in a cell. */
@FunctionalInterface
public interface Ink {
  /** The new value of the cell at (x, y), which held {@code old} before the gesture began. */
  int apply(int x, int y, int old);

  static Ink solid(int value) {
    return (x, y, old) -> value;
  }

  /** Moves each value of a ramp one place towards the ramp's end, and leaves every other alone. */
  static Ink shading(List<Integer> ramp) {
    Map<Integer, Integer> next = new HashMap<>();
    for (int i = 1; i < ramp.size(); i++) {
      next.put(ramp.get(i - 1), ramp.get(i));
    }
    return (x, y, old) -> next.getOrDefault(old, old);
  }

  /**
   * This ink through an ordered pattern that is fixed to the canvas, so that strokes line up.
   *
   * @param quarters how much it covers: 1, 2 (a checker) or 3
   */
  default Ink dithered(int quarters) {
    return (x, y, old) -> 2 * ((x ^ y) & 1) + (y & 1) < quarters ? apply(x, y, old) : old;
  }
}
