package pixrom.model;

import java.util.Optional;
import java.util.function.Function;

/**
 * The project's map of this name, seen through a window of a scene. The map repeats without end,
 * and its empty cells and transparent pixels show what is behind.
 *
 * @param width the window's, in screen pixels, as are x, y and height
 * @param scale how many screen pixels wide and high a pixel of the map is
 */
public record PlacedMap(
    String map, int x, int y, int width, int height, int scale, Scroll scroll, ThingRole role)
    implements Thing {
  public PlacedMap {
    Thing.checkPosition(x, y);
    Limits.checkRange("a window's width", width, 1, Limits.MAX_POSITION);
    Limits.checkRange("a window's height", height, 1, Limits.MAX_POSITION);
    Limits.checkRange("the scale", scale, 1, Limits.MAX_SCALE);
  }

  public PlacedMap(String map, int x, int y, int width, int height, int scale, Scroll scroll) {
    this(map, x, y, width, height, scale, scroll, ThingRole.NONE);
  }

  /** A map that fills a mode's picture and stands still. */
  public static PlacedMap filling(String map, VideoMode mode) {
    return new PlacedMap(map, 0, 0, mode.width(), mode.height(), 1, Scroll.STILL);
  }

  /**
   * Which part of the map the window shows.
   *
   * @param x the map's pixel column at the window's left edge in video frame 0
   * @param vx what x gains each video frame, in {@link #STEPS}ths of a pixel, since the far layers
   *     of a parallax move by less than one
   */
  public record Scroll(int x, int y, int vx, int vy) {
    public static final Scroll STILL = new Scroll(0, 0, 0, 0);
    public static final int STEPS = 16;
    public static final int MAX_SPEED = 127 * STEPS;
    public static final int MAX_OFFSET = Limits.MAX_MAP_SIDE * Limits.MAX_SIDE;

    public Scroll {
      Limits.checkRange("the scroll across", x, -MAX_OFFSET, MAX_OFFSET);
      Limits.checkRange("the scroll down", y, -MAX_OFFSET, MAX_OFFSET);
      Limits.checkRange("the speed across, in sixteenths,", vx, -MAX_SPEED, MAX_SPEED);
      Limits.checkRange("the speed down, in sixteenths,", vy, -MAX_SPEED, MAX_SPEED);
    }

    public boolean moves() {
      return vx != 0 || vy != 0;
    }
  }

  /** The map's pixel column at the window's left edge, for a map so many pixels wide. */
  public int scrollXAt(int mapWidth, long videoFrame) {
    return wrapped(scroll.x(), scroll.vx(), mapWidth, videoFrame);
  }

  /** The map's pixel row at the window's top edge, for a map so many pixels high. */
  public int scrollYAt(int mapHeight, long videoFrame) {
    return wrapped(scroll.y(), scroll.vy(), mapHeight, videoFrame);
  }

  private static int wrapped(long start, int speed, int size, long videoFrame) {
    return Math.floorMod(start * Scroll.STEPS + speed * videoFrame, size * Scroll.STEPS)
        / Scroll.STEPS;
  }

  /** The window. */
  public Rect bounds() {
    return new Rect(x, y, width, height);
  }

  @Override
  public Optional<Reference> shown() {
    return Optional.of(new Reference(Item.Kind.MAP, map));
  }

  @Override
  public <R> R match(
      Function<PlacedSprite, R> ifSprite,
      Function<PlacedScreen, R> ifScreen,
      Function<PlacedBox, R> ifBox,
      Function<PlacedMap, R> ifMap,
      Function<PlacedNumber, R> ifNumber) {
    return ifMap.apply(this);
  }

  @Override
  public PlacedMap movedTo(int newX, int newY) {
    return new PlacedMap(map, newX, newY, width, height, scale, scroll, role);
  }

  public PlacedMap withMap(String name) {
    return new PlacedMap(name, x, y, width, height, scale, scroll, role);
  }

  public PlacedMap withSize(int newWidth, int newHeight) {
    return new PlacedMap(map, x, y, newWidth, newHeight, scale, scroll, role);
  }

  public PlacedMap withScale(int newScale) {
    return new PlacedMap(map, x, y, width, height, newScale, scroll, role);
  }

  public PlacedMap withScroll(Scroll newScroll) {
    return new PlacedMap(map, x, y, width, height, scale, newScroll, role);
  }

  @Override
  public PlacedMap withRole(ThingRole newRole) {
    return new PlacedMap(map, x, y, width, height, scale, scroll, newRole);
  }
}
