package pixrom.edit;

import pixrom.model.Posture;
import pixrom.model.Posture.Place;

/**
 * A part of a picture's frame that can be dragged, and what dragging it does to the posture.
 *
 * @param across where it is on the frame, as {@link Posture#at} takes it; so is {@code down}
 */
public record Handle(Kind kind, int across, int down) {
  /** The picture itself. */
  public static final Handle BODY = new Handle(Kind.MOVE, 0, 0);

  private static final int CONSTRAINED_STEP = 15;
  private static final int RIGHT_ANGLE = 90;

  /** A turn this near to a right angle is taken to mean it. */
  private static final int NEAR_ENOUGH = 2;

  /** What a handle changes. */
  public enum Kind {
    MOVE,
    SCALE,
    ROTATE
  }

  /**
   * How a drag may change a posture.
   *
   * @param step what moves and changes of size are multiples of
   * @param longest the longest that a side may become
   * @param centred whether scaling keeps the middle in place, and not the far side
   */
  public record Rules(double step, double longest, boolean centred) {
    private double stepped(double length) {
      return Math.round(length / step) * step;
    }

    /** A side that is dragged to nothing keeps one cell. */
    private double side(double length, double was) {
      double size = Math.max(1, Math.min(longest, Math.abs(length)));
      return Math.copySign(size, length == 0 ? was : length);
    }
  }

  public boolean isCorner() {
    return across != 0 && down != 0;
  }

  /**
   * A posture after this handle of it was dragged.
   *
   * @param constrained whether to keep to one axis, to the proportions, or to steps of 15°
   */
  public Posture drag(Posture posture, Place from, Place to, boolean constrained, Rules rules) {
    return switch (kind) {
      case MOVE -> move(posture, to.minus(from), constrained, rules);
      case SCALE -> scale(posture, to.minus(from).turned(-posture.degrees()), constrained, rules);
      case ROTATE ->
          rotate(posture, from.minus(posture.middle()), to.minus(posture.middle()), constrained);
    };
  }

  private static Posture move(Posture posture, Place by, boolean oneAxis, Rules rules) {
    boolean sideways = Math.abs(by.x()) >= Math.abs(by.y());
    return posture.moved(
        new Place(
            oneAxis && !sideways ? 0 : rules.stepped(by.x()),
            oneAxis && sideways ? 0 : rules.stepped(by.y())));
  }

  private Posture scale(Posture posture, Place by, boolean inProportion, Rules rules) {
    int sides = rules.centred() ? 2 : 1;
    double width = posture.width() + sides * rules.stepped(across * by.x());
    double height = posture.height() + sides * rules.stepped(down * by.y());
    if (inProportion) {
      double factor =
          Math.max(
              Math.abs(across * width / posture.width()),
              Math.abs(down * height / posture.height()));
      factor =
          Math.min(
              factor,
              rules.longest() / Math.max(Math.abs(posture.width()), Math.abs(posture.height())));
      width = Math.copySign(rules.stepped(posture.width() * factor), width);
      height = Math.copySign(rules.stepped(posture.height() * factor), height);
    }
    width = rules.side(width, posture.width());
    height = rules.side(height, posture.height());
    Posture sized = new Posture(posture.middle(), width, height, posture.degrees());
    return rules.centred()
        ? sized
        : sized.moved(
            new Place(
                    across * (width - posture.width()) / 2, down * (height - posture.height()) / 2)
                .turned(posture.degrees()));
  }

  private static Posture rotate(Posture posture, Place from, Place to, boolean inSteps) {
    double degrees =
        posture.degrees()
            + Math.toDegrees(Math.atan2(to.y(), to.x()) - Math.atan2(from.y(), from.x()));
    boolean nearlyRight = Math.abs(Math.IEEEremainder(degrees, RIGHT_ANGLE)) <= NEAR_ENOUGH;
    int step = inSteps ? CONSTRAINED_STEP : 1;
    step = nearlyRight ? RIGHT_ANGLE : step;
    return posture.withDegrees((int) Math.round(degrees / step) * step);
  }
}
