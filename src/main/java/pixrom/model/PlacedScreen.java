package pixrom.model;

import java.util.Optional;
import java.util.function.Function;

/** The project's text screen of this name, in a scene. Every pixel of it is opaque. */
public record PlacedScreen(String screen, int x, int y) implements Thing {
  public PlacedScreen {
    Thing.checkPosition(x, y);
  }

  @Override
  public Optional<Reference> shown() {
    return Optional.of(new Reference(Item.Kind.SCREEN, screen));
  }

  @Override
  public <R> R match(
      Function<PlacedSprite, R> ifSprite,
      Function<PlacedScreen, R> ifScreen,
      Function<PlacedBox, R> ifBox,
      Function<PlacedMap, R> ifMap) {
    return ifScreen.apply(this);
  }

  @Override
  public PlacedScreen movedTo(int newX, int newY) {
    return new PlacedScreen(screen, newX, newY);
  }
}
