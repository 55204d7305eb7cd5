package pixrom.sim.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import pixrom.model.Rect;

/**
 * Finds the shift at which a screen shows a picture. Every shift is tried on a few of the picture's
 * edges, which rules nearly all of them out at once; the nearest that remain are tried in full.
 */
final class Alignment {
  private static final int MAX_LANDMARKS = 48;
  private static final int MAX_FULL_TRIES = 48;

  /** What a late pipeline leaves in the strip that a shift this small uncovers is not judged. */
  private static final int RAGGED_EDGE = 8;

  /** A pixel that differs from the one to its left, or the one above it. */
  private record Landmark(int x, int y, int colour, int left, int above) {}

  private final Screen screen;
  private final IntBinaryOperator picture;
  private final Rect bounds;
  private final int background;
  private final Landmark[] landmarks;

  /**
   * @param picture gives 24-bit colours, or {@link Screen#ANY}
   */
  Alignment(Screen screen, IntBinaryOperator picture, int background) {
    this.screen = screen;
    this.picture = picture;
    this.bounds = screen.bounds();
    this.background = background;
    int[] edges =
        IntStream.range(0, bounds.width() * bounds.height()).filter(this::isEdge).toArray();
    int count = Math.min(MAX_LANDMARKS, edges.length);
    landmarks =
        IntStream.range(0, count)
            .mapToObj(
                n ->
                    landmark(edges[(int) ((long) n * (edges.length - 1) / Math.max(1, count - 1))]))
            .toArray(Landmark[]::new);
  }

  private boolean isEdge(int index) {
    Landmark at = landmark(index);
    return at.colour != Screen.ANY
        && ((at.left != at.colour && at.left != Screen.ANY)
            || (at.above != at.colour && at.above != Screen.ANY));
  }

  private Landmark landmark(int index) {
    int x = index % bounds.width();
    int y = index / bounds.width();
    return new Landmark(
        x,
        y,
        picture.applyAsInt(x, y),
        x == 0 ? Screen.ANY : picture.applyAsInt(x - 1, y),
        y == 0 ? Screen.ANY : picture.applyAsInt(x, y - 1));
  }

  /** The smallest shift that fits, if any does. */
  Optional<Shift> find() {
    List<Shift> shifts = new ArrayList<>(List.of(Shift.NONE, screen.litCorner()));
    if (landmarks.length > 0) {
      Landmark middle = landmarks[landmarks.length / 2];
      for (int y = 0; y < bounds.height(); y++) {
        for (int x = 0; x < bounds.width(); x++) {
          if (showsLandmarks(x - middle.x, y - middle.y)) {
            shifts.add(new Shift(x - middle.x, y - middle.y));
          }
        }
      }
    }
    return shifts.stream()
        .distinct()
        .sorted(Comparator.comparingInt(Shift::distance))
        .limit(MAX_FULL_TRIES)
        .filter(this::fits)
        .findFirst();
  }

  /** Half must stay on the screen, or a black one would fit any picture shifted far enough. */
  private boolean showsLandmarks(int dx, int dy) {
    int seen = 0;
    for (Landmark mark : landmarks) {
      int x = mark.x + dx;
      int y = mark.y + dy;
      if (bounds.contains(x, y)) {
        seen++;
        if (!screen.shows(x, y, mark.colour)
            || (x > 0 && !screen.shows(x - 1, y, mark.left))
            || (y > 0 && !screen.shows(x, y - 1, mark.above))) {
          return false;
        }
      }
    }
    return 2 * seen >= landmarks.length;
  }

  /** What is shifted off the screen may be cut off, unless the picture is of one plain colour. */
  private boolean fits(Shift shift) {
    Rect kept =
        landmarks.length == 0
            ? bounds
            : bounds.intersection(bounds.moved(-shift.dx(), -shift.dy()));
    return showsLandmarks(shift.dx(), shift.dy())
        && screen.showsAll(picture, kept, shift)
        && isBareAround(shift);
  }

  private boolean isBareAround(Shift shift) {
    Rect covered = bounds.moved(shift.dx(), shift.dy());
    if (Math.max(Math.abs(shift.dx()), Math.abs(shift.dy())) <= RAGGED_EDGE) {
      return true;
    }
    return screen.showsAll(
        (x, y) -> covered.contains(x, y) || screen.shows(x, y, 0) ? Screen.ANY : background,
        bounds,
        Shift.NONE);
  }
}
