package pixrom.model;

import java.util.List;
import java.util.Optional;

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
}
