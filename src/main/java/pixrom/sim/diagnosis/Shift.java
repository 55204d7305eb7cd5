package pixrom.sim.diagnosis;

import java.util.StringJoiner;

/** How far a picture has moved, in pixels. Right and down are positive. */
public record Shift(int dx, int dy) {
  static final Shift NONE = new Shift(0, 0);

  int distance() {
    return Math.abs(dx) + Math.abs(dy);
  }

  /** Such as {@code 2 pixels right and 1 line up}. */
  String describe() {
    StringJoiner parts = new StringJoiner(" and ");
    if (dx != 0) {
      parts.add(Phrases.count(Math.abs(dx), "pixel") + (dx > 0 ? " right" : " left"));
    }
    if (dy != 0) {
      parts.add(Phrases.count(Math.abs(dy), "line") + (dy > 0 ? " down" : " up"));
    }
    return parts.toString();
  }
}
