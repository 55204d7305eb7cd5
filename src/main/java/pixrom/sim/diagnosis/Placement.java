package pixrom.sim.diagnosis;

import java.util.List;
import java.util.Optional;
import pixrom.model.Parameter;
import pixrom.model.Rect;
import pixrom.model.VideoMode;
import pixrom.video.Pins;
import pixrom.video.VideoFrame;

/** Judges where in a frame the colour is, with no knowledge of what the picture should be. */
public final class Placement {
  /**
   * How far into a porch something smaller than the picture may reach, and still be taken for a
   * picture that starts a few counts off. Twice as many clocks are allowed as lines.
   */
  private static final int FEW_LINES = 4;

  /**
   * Comparing with {@code >} and {@code <} loses a pixel or two from a picture that fills the
   * screen.
   */
  private static final int LOST_EDGES = 2;

  private final VideoFrame frame;
  private final VideoMode mode;
  private final Rect area;
  private final Rect lit;

  Placement(VideoFrame frame, VideoMode mode) {
    this.frame = frame;
    this.mode = mode;
    this.area = frame.pictureArea();
    this.lit = frame.litArea();
  }

  /**
   * Where to cut the picture from frames of one mode. That is its standard place, unless colour
   * lies well outside it and a move takes it all in, as a monitor's auto-adjust would.
   */
  public static Rect adjustedArea(List<VideoFrame> frames) {
    Rect area = frames.get(0).pictureArea();
    Rect lit = frames.stream().map(VideoFrame::litArea).reduce(Rect.EMPTY, Rect::union);
    if (lit.isEmpty()) {
      return area;
    }
    int dx = overhang(lit.x() - area.x(), lit.right() - area.right());
    int dy = overhang(lit.y() - area.y(), lit.bottom() - area.bottom());
    return area.moved(
        Math.abs(dx) > 2 * FEW_LINES && lit.width() <= area.width() + LOST_EDGES ? dx : 0,
        Math.abs(dy) > FEW_LINES && lit.height() <= area.height() + LOST_EDGES ? dy : 0);
  }

  /** Whether a shift of the whole picture could account for all the colour that is outside it. */
  boolean isOnlyShifted() {
    return lit.width() <= area.width() && lit.height() <= area.height();
  }

  Optional<Finding> judge(Timing timing) {
    if (lit.isEmpty()) {
      return Optional.of(
          Finding.of(
              Code.BLACK_PICTURE,
              "the picture is all black. If switches or buttons choose its colours, set them with "
                  + Parameter.SET));
    }
    Shift offset =
        timing.unexplained(
            new Shift(
                overhang(lit.x() - area.x(), lit.right() - area.right()),
                overhang(lit.y() - area.y(), lit.bottom() - area.bottom())));
    if (!isOnlyShifted() || !isAcceptable(offset)) {
      return Optional.of(colourInBlanking(offset));
    }
    return offset.equals(Shift.NONE)
        ? Optional.empty()
        : Optional.of(
            Finding.of(
                    Code.PICTURE_OFFSET,
                    "the picture starts %s of its standard place, which a monitor's auto-adjust corrects",
                    offset.describe())
                .with(offset));
  }

  private static int overhang(int start, int end) {
    return start < 0 ? start : Math.max(0, end);
  }

  private boolean isAcceptable(Shift offset) {
    boolean across =
        Math.abs(offset.dx()) <= 2 * FEW_LINES
            || (lit.width() >= area.width() - LOST_EDGES && lit.x() >= mode.h().sync());
    boolean down =
        Math.abs(offset.dy()) <= FEW_LINES
            || (lit.height() >= area.height() - LOST_EDGES && lit.y() >= mode.v().sync());
    return across && down;
  }

  private Finding colourInBlanking(Shift offset) {
    long count = 0;
    for (int y = lit.y(); y < lit.bottom(); y++) {
      for (int x = lit.x(); x < lit.right(); x++) {
        count += !area.contains(x, y) && (frame.pinsAt(x, y) & Pins.RGB) != 0 ? 1 : 0;
      }
    }
    String cause;
    if (isOnlyShifted()) {
      cause =
          "something is drawn "
              + offset.describe()
              + " past the edge. The counts at which the picture starts are probably wrong, or nothing blanks the colour there";
    } else if (lit.width() <= area.width() + 1 && lit.height() <= area.height() + 1) {
      cause = "the test for the visible area probably has <= where it needs <";
    } else {
      cause =
          "set all three channels to 0 outside the picture. A monitor takes its black level from the blanking, so it darkens or loses the picture";
    }
    return Finding.of(
        Code.COLOUR_IN_BLANKING,
        "colour is on for %s of the blanking, where it must be 000; it spans %dx%d, and the picture is %dx%d: %s",
        Phrases.count(count, "clock"),
        lit.width(),
        lit.height(),
        area.width(),
        area.height(),
        cause);
  }
}
