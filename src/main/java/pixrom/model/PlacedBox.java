package pixrom.model;

/** A filled rectangle in a scene. */
public record PlacedBox(int x, int y, int width, int height, Rgb444 color) implements Thing {
  public PlacedBox {
    Thing.checkPosition(x, y);
    Limits.checkRange("a rectangle's width", width, 1, Limits.MAX_POSITION);
    Limits.checkRange("a rectangle's height", height, 1, Limits.MAX_POSITION);
  }

  @Override
  public PlacedBox movedTo(int newX, int newY) {
    return new PlacedBox(newX, newY, width, height, color);
  }
}
