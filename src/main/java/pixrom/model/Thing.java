package pixrom.model;

/** Something placed in a scene, with its top-left corner at (x, y) of the picture. */
public sealed interface Thing permits PlacedSprite, PlacedBox, PlacedScreen {
  int x();

  int y();

  Thing movedTo(int x, int y);

  /** Refuses a place too far from the picture. */
  static void checkPosition(int x, int y) {
    Limits.checkRange("x", x, -Limits.MAX_POSITION, Limits.MAX_POSITION);
    Limits.checkRange("y", y, -Limits.MAX_POSITION, Limits.MAX_POSITION);
  }
}
