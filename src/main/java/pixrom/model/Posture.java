package pixrom.model;

/**
 * Where a picture lies on a canvas, in the canvas's cells: stretched to a size, then turned about
 * its middle.
 *
 * @param width negative if the picture is mirrored; so is {@code height}
 * @param degrees clockwise, from -179 to 180
 */
public record Posture(Place middle, double width, double height, int degrees) {
  private static final int HALF_TURN = 180;
  private static final int QUARTER_TURN = 90;

  public Posture {
    degrees = HALF_TURN - Math.floorMod(HALF_TURN - degrees, 2 * HALF_TURN);
  }

  /** A point, or a distance, that need not be a whole number of cells. */
  public record Place(double x, double y) {
    public Place {
      // Records tell -0.0 from 0.0, and a sum with 0.0 is never the former.
      x += 0.0;
      y += 0.0;
    }

    public Place plus(Place other) {
      return new Place(x + other.x, y + other.y);
    }

    public Place minus(Place other) {
      return new Place(x - other.x, y - other.y);
    }

    /** Turned clockwise about (0, 0). */
    public Place turned(int degrees) {
      return new Place(x * cos(degrees) - y * sin(degrees), x * sin(degrees) + y * cos(degrees));
    }
  }

  /** Reads a picture at points of the canvas. */
  @FunctionalInterface
  public interface Sampler {
    /** The picture's cell that covers a point, or {@link Grid#CLEAR} if none does. */
    int at(double x, double y);
  }

  /** Upright, and covering an area. */
  public static Posture of(Rect area) {
    return new Posture(
        new Place(area.x() + area.width() / 2.0, area.y() + area.height() / 2.0),
        area.width(),
        area.height(),
        0);
  }

  /** Exact at right angles, where a rounding error would move a row of pixels. */
  private static double sin(int degrees) {
    double sine = StrictMath.sin(Math.toRadians(degrees));
    return degrees % QUARTER_TURN == 0 ? Math.round(sine) : sine;
  }

  private static double cos(int degrees) {
    return sin(degrees + QUARTER_TURN);
  }

  /** A point of the picture, from -1 at its left or top to 1 at its right or bottom. */
  public Place at(double across, double down) {
    return middle.plus(new Place(across * width / 2, down * height / 2).turned(degrees));
  }

  public Posture moved(Place by) {
    return new Posture(middle.plus(by), width, height, degrees);
  }

  /** Turned clockwise about the canvas's (0, 0). */
  public Posture turned(int by) {
    return new Posture(middle.turned(by), width, height, degrees + by);
  }

  /** Stretched from the canvas's (0, 0), or mirrored by a negative factor. It is never sheared. */
  public Posture stretched(double across, double down) {
    boolean lying = Math.abs(sin(degrees)) > Math.abs(cos(degrees));
    double sign = Math.signum(across * down);
    return new Posture(
        new Place(middle.x() * across, middle.y() * down),
        width * Math.copySign(lying ? down : across, across),
        height * Math.copySign(lying ? across : down, down),
        (int) sign * degrees);
  }

  public Posture withDegrees(int newDegrees) {
    return new Posture(middle, width, height, newDegrees);
  }

  /** Whether its edges run along the canvas's rows and columns. */
  public boolean isAligned() {
    return degrees % QUARTER_TURN == 0;
  }

  /** With its edges moved to those of the nearest cells, if it is aligned. */
  public Posture snapped() {
    if (!isAligned()) {
      return this;
    }
    Place corner = at(-1, -1);
    return moved(
        new Place(Math.round(corner.x()) - corner.x(), Math.round(corner.y()) - corner.y()));
  }

  /** The cells that it touches lie inside this. */
  public Rect bounds() {
    double across = (Math.abs(width * cos(degrees)) + Math.abs(height * sin(degrees))) / 2;
    double down = (Math.abs(width * sin(degrees)) + Math.abs(height * cos(degrees))) / 2;
    int left = (int) Math.floor(middle.x() - across);
    int top = (int) Math.floor(middle.y() - down);
    return new Rect(
        left,
        top,
        (int) Math.ceil(middle.x() + across) - left,
        (int) Math.ceil(middle.y() + down) - top);
  }

  /** Reads a picture that lies in this posture, by its nearest cell. */
  public Sampler sampler(Grid picture) {
    double cos = cos(degrees);
    double sin = sin(degrees);
    return (x, y) -> {
      double dx = x - middle.x();
      double dy = y - middle.y();
      double column = (dx * cos + dy * sin + width / 2) * picture.width() / width;
      double row = (dy * cos - dx * sin + height / 2) * picture.height() / height;
      boolean inside =
          column >= 0 && column < picture.width() && row >= 0 && row < picture.height();
      return inside ? picture.get((int) column, (int) row) : Grid.CLEAR;
    };
  }
}
