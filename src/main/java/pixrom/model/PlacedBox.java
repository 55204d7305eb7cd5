package pixrom.model;

import java.util.Optional;
import java.util.function.Function;

/** A filled rectangle in a scene. */
public record PlacedBox(int x, int y, int width, int height, Rgb444 color) implements Thing {
  public PlacedBox {
    Thing.checkPosition(x, y);
    Limits.checkRange("a rectangle's width", width, 1, Limits.MAX_POSITION);
    Limits.checkRange("a rectangle's height", height, 1, Limits.MAX_POSITION);
  }

  @Override
  public Optional<Reference> shown() {
    return Optional.empty();
  }

  @Override
  public <R> R match(
      Function<PlacedSprite, R> ifSprite,
      Function<PlacedScreen, R> ifScreen,
      Function<PlacedBox, R> ifBox,
      Function<PlacedMap, R> ifMap) {
    return ifBox.apply(this);
  }

  @Override
  public PlacedBox movedTo(int newX, int newY) {
    return new PlacedBox(newX, newY, width, height, color);
  }

  public Rect bounds() {
    return new Rect(x, y, width, height);
  }
}
