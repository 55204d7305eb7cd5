package pixrom.model;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Something placed in a scene, with its top-left corner at (x, y) of the picture.
 *
 * <p>Code that treats the kinds differently uses {@link #match} or {@link #handle}, so that a new
 * kind does not compile until every such place handles it.
 */
public sealed interface Thing
    permits PlacedSprite, PlacedBox, PlacedScreen, PlacedMap, PlacedNumber {
  int x();

  int y();

  Thing movedTo(int x, int y);

  ThingRole role();

  Thing withRole(ThingRole role);

  /** The name that it was given, else that of what it shows. */
  default String title() {
    return role().name().isBlank() ? shown().map(Reference::name).orElse("box") : role().name();
  }

  /** The item that this thing shows, if it shows one. */
  Optional<Reference> shown();

  default boolean shows(String item) {
    return shown().filter(each -> each.name().equals(item)).isPresent();
  }

  /** What the function for this thing's kind makes of it. */
  <R> R match(
      Function<PlacedSprite, R> sprite,
      Function<PlacedScreen, R> screen,
      Function<PlacedBox, R> box,
      Function<PlacedMap, R> map,
      Function<PlacedNumber, R> number);

  /** Never called. Like the one in {@link Item}, it keeps javac 17 from crashing. */
  private <R> void match() {}

  /** Gives this thing to the action for its kind. */
  default void handle(
      Consumer<PlacedSprite> sprite,
      Consumer<PlacedScreen> screen,
      Consumer<PlacedBox> box,
      Consumer<PlacedMap> map,
      Consumer<PlacedNumber> number) {
    this.<Runnable>match(
            placed -> () -> sprite.accept(placed),
            placed -> () -> screen.accept(placed),
            placed -> () -> box.accept(placed),
            placed -> () -> map.accept(placed),
            placed -> () -> number.accept(placed))
        .run();
  }

  /** Refuses a place too far from the picture. */
  static void checkPosition(int x, int y) {
    Limits.checkRange("x", x, -Limits.MAX_POSITION, Limits.MAX_POSITION);
    Limits.checkRange("y", y, -Limits.MAX_POSITION, Limits.MAX_POSITION);
  }
}
