package pixrom.model;

/** The project's text screen of this name, in a scene. Every pixel of it is opaque. */
public record PlacedScreen(String screen, int x, int y) implements Thing {
  public PlacedScreen {
    Thing.checkPosition(x, y);
  }

  @Override
  public PlacedScreen movedTo(int newX, int newY) {
    return new PlacedScreen(screen, newX, newY);
  }
}
