package pixrom.model;

import java.util.Optional;
import java.util.function.Function;

/** The project's sprite of this name, in a scene. */
public record PlacedSprite(
    String sprite, int x, int y, Look look, Motion motion, Copies copies, ThingRole role)
    implements Thing {
  public PlacedSprite {
    Thing.checkPosition(x, y);
  }

  public PlacedSprite(String sprite, int x, int y, Look look, Motion motion) {
    this(sprite, x, y, look, motion, Copies.ONE, ThingRole.NONE);
  }

  /** A sprite at its own size, standing still, and playing if it has frames. */
  public PlacedSprite(String sprite, int x, int y) {
    this(sprite, x, y, Look.PLAIN, Motion.STANDING);
  }

  /**
   * How a sprite is drawn.
   *
   * @param flipH whether left and right are swapped
   * @param transparent whether pixels with no colour show what is behind them, rather than black
   * @param swap which of its palette's swaps colours it, or {@link Palette#NO_SWAP}
   */
  public record Look(int scale, boolean flipH, boolean flipV, boolean transparent, String swap) {
    public static final Look PLAIN = new Look(1, false, false, true);

    public Look {
      Limits.checkRange("the scale", scale, 1, Limits.MAX_SCALE);
    }

    /** In the sprite's own colours. */
    public Look(int scale, boolean flipH, boolean flipV, boolean transparent) {
      this(scale, flipH, flipV, transparent, Palette.NO_SWAP);
    }

    public Look withScale(int newScale) {
      return new Look(newScale, flipH, flipV, transparent, swap);
    }

    public Look withFlips(boolean newFlipH, boolean newFlipV) {
      return new Look(scale, newFlipH, newFlipV, transparent, swap);
    }

    public Look withTransparent(boolean nowTransparent) {
      return new Look(scale, flipH, flipV, nowTransparent, swap);
    }

    public Look withSwap(String newSwap) {
      return new Look(scale, flipH, flipV, transparent, newSwap);
    }
  }

  /**
   * How a sprite changes from one video frame to the next.
   *
   * @param frame the sprite's frame in video frame 0
   * @param playing whether later frames follow, by their durations
   * @param vx pixels to the right each video frame, turning as {@link Bounce} says
   */
  public record Motion(int frame, boolean playing, int vx, int vy) {
    public static final Motion STANDING = new Motion(0, true, 0, 0);
    public static final int MAX_SPEED = 127;

    public Motion {
      Limits.checkRange("the first frame", frame, 0, Limits.MAX_FRAMES - 1);
      Limits.checkRange("the speed across", vx, -MAX_SPEED, MAX_SPEED);
      Limits.checkRange("the speed down", vy, -MAX_SPEED, MAX_SPEED);
    }
  }

  /**
   * How many times a sprite is drawn. More than one is an array: the copies share one memory, and
   * stand in rows until a game's rules move them. Later copies are in front.
   *
   * @param perRow how many stand in a row
   * @param stepX pixels from a copy to the next in its row
   * @param stepY pixels from a row to the next
   */
  public record Copies(int count, int perRow, int stepX, int stepY) {
    public static final int MAX_COUNT = 128;
    public static final int MAX_STEP = 2048;
    public static final Copies ONE = new Copies(1, 8, 32, 32);

    public Copies {
      Limits.checkRange("the number of copies", count, 1, MAX_COUNT);
      Limits.checkRange("the copies in a row", perRow, 1, MAX_COUNT);
      Limits.checkRange("the step across", stepX, 0, MAX_STEP);
      Limits.checkRange("the step down", stepY, 0, MAX_STEP);
    }

    /** How far right of the first a copy stands. */
    public int offsetX(int copy) {
      return copy % perRow * stepX;
    }

    /** How far below the first a copy stands. */
    public int offsetY(int copy) {
      return copy / perRow * stepY;
    }
  }

  public boolean isArray() {
    return copies.count() > 1;
  }

  /** The frame of the sprite on show. A first frame that has been deleted counts as the last. */
  public int frameAt(Sprite drawn, long videoFrame) {
    int first = Math.min(motion.frame(), drawn.frameCount() - 1);
    return motion.playing() ? drawn.frameAt(first, videoFrame) : first;
  }

  /** The screen pixels that its copies span in a video frame, counted from 0. */
  public Rect boundsAt(Sprite drawn, VideoMode mode, long videoFrame) {
    int width =
        drawn.width() * look.scale()
            + copies.offsetX(Math.min(copies.count(), copies.perRow()) - 1);
    int height = drawn.height() * look.scale() + copies.offsetY(copies.count() - 1);
    return new Rect(
        Bounce.positionAt(x, motion.vx(), mode.width() - width, videoFrame),
        Bounce.positionAt(y, motion.vy(), mode.height() - height, videoFrame),
        width,
        height);
  }

  @Override
  public Optional<Reference> shown() {
    return Optional.of(new Reference(Item.Kind.SPRITE, sprite));
  }

  @Override
  public <R> R match(
      Function<PlacedSprite, R> ifSprite,
      Function<PlacedScreen, R> ifScreen,
      Function<PlacedBox, R> ifBox,
      Function<PlacedMap, R> ifMap,
      Function<PlacedNumber, R> ifNumber) {
    return ifSprite.apply(this);
  }

  @Override
  public PlacedSprite movedTo(int newX, int newY) {
    return new PlacedSprite(sprite, newX, newY, look, motion, copies, role);
  }

  public PlacedSprite withSprite(String name) {
    return new PlacedSprite(name, x, y, look, motion, copies, role);
  }

  public PlacedSprite withLook(Look newLook) {
    return new PlacedSprite(sprite, x, y, newLook, motion, copies, role);
  }

  public PlacedSprite withSwap(String swap) {
    return withLook(look.withSwap(swap));
  }

  public PlacedSprite withMotion(Motion newMotion) {
    return new PlacedSprite(sprite, x, y, look, newMotion, copies, role);
  }

  @Override
  public PlacedSprite withRole(ThingRole newRole) {
    return new PlacedSprite(sprite, x, y, look, motion, copies, newRole);
  }

  public PlacedSprite withCopies(Copies newCopies) {
    return new PlacedSprite(sprite, x, y, look, motion, newCopies, role);
  }
}
