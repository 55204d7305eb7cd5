package pixrom.model;

import java.util.Optional;
import java.util.function.Function;

/**
 * The project's text screen of this name, in a scene.
 *
 * @param transparent whether what is behind shows in place of the cells' backgrounds
 */
public record PlacedScreen(String screen, int x, int y, boolean transparent, ThingRole role)
    implements Thing {
  public PlacedScreen {
    Thing.checkPosition(x, y);
  }

  public PlacedScreen(String screen, int x, int y) {
    this(screen, x, y, false, ThingRole.NONE);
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
      Function<PlacedMap, R> ifMap,
      Function<PlacedNumber, R> ifNumber) {
    return ifScreen.apply(this);
  }

  @Override
  public PlacedScreen movedTo(int newX, int newY) {
    return new PlacedScreen(screen, newX, newY, transparent, role);
  }

  @Override
  public PlacedScreen withRole(ThingRole newRole) {
    return new PlacedScreen(screen, x, y, transparent, newRole);
  }

  public PlacedScreen withScreen(String name) {
    return new PlacedScreen(name, x, y, transparent, role);
  }

  public PlacedScreen withTransparent(boolean nowTransparent) {
    return new PlacedScreen(screen, x, y, nowTransparent, role);
  }
}
