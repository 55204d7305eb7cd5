package pixrom.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * What a monitor shows.
 *
 * @param origin how the user's design counts; it changes the numbers shown, never the picture
 * @param things from back to front; they may hang over the picture's edge
 */
public record Scene(
    String name, VideoMode mode, CounterOrigin origin, Rgb444 background, List<Thing> things)
    implements Item {
  public Scene {
    Limits.checkRange("the number of things in a scene", things.size(), 0, Limits.MAX_THINGS);
    things = List.copyOf(things);
  }

  @Override
  public Kind kind() {
    return Kind.SCENE;
  }

  @Override
  public List<Reference> uses() {
    return things.stream().flatMap(thing -> thing.shown().stream()).toList();
  }

  @Override
  public Optional<Palette> colors() {
    return Optional.empty();
  }

  @Override
  public Scene withName(String newName) {
    return new Scene(newName, mode, origin, background, things);
  }

  public Scene withMode(VideoMode newMode) {
    return new Scene(name, newMode, origin, background, things);
  }

  public Scene withOrigin(CounterOrigin newOrigin) {
    return new Scene(name, mode, newOrigin, background, things);
  }

  public Scene withBackground(Rgb444 color) {
    return new Scene(name, mode, origin, color, things);
  }

  public Scene withThings(List<Thing> newThings) {
    return new Scene(name, mode, origin, background, newThings);
  }

  /** This scene with each sprite in it changed; the same object if none is. */
  public Scene mapSprites(UnaryOperator<PlacedSprite> change) {
    List<Thing> changed = new ArrayList<>(things);
    changed.replaceAll(
        thing -> thing instanceof PlacedSprite placed ? change.apply(placed) : thing);
    return changed.equals(things) ? this : withThings(changed);
  }
}
