package pixrom.model;

import java.util.Optional;
import java.util.function.Function;

/** A filled rectangle in a scene. */
public record PlacedBox(int x, int y, int width, int height, Rgb444 color, ThingRole role)
    implements Thing {
  public PlacedBox {
    Thing.checkPosition(x, y);
    Limits.checkRange("a rectangle's width", width, 1, Limits.MAX_POSITION);
    Limits.checkRange("a rectangle's height", height, 1, Limits.MAX_POSITION);
  }

  public PlacedBox(int x, int y, int width, int height, Rgb444 color) {
    this(x, y, width, height, color, ThingRole.NONE);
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
      Function<PlacedMap, R> ifMap,
      Function<PlacedNumber, R> ifNumber) {
    return ifBox.apply(this);
  }

  @Override
  public PlacedBox movedTo(int newX, int newY) {
    return new PlacedBox(newX, newY, width, height, color, role);
  }

  public Rect bounds() {
    return new Rect(x, y, width, height);
  }

  @Override
  public PlacedBox withRole(ThingRole newRole) {
    return new PlacedBox(x, y, width, height, color, newRole);
  }

  public PlacedBox withSize(int newWidth, int newHeight) {
    return new PlacedBox(x, y, newWidth, newHeight, color, role);
  }

  public PlacedBox withColor(Rgb444 newColor) {
    return new PlacedBox(x, y, width, height, newColor, role);
  }
}
