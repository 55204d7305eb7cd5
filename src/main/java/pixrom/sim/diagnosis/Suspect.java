package pixrom.sim.diagnosis;

import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import pixrom.video.ScreenImage;

/**
 * A common mistake, with the picture that it would give.
 *
 * @param key its name in JSON
 * @param picture gives 24-bit colours, or {@link Screen#ANY} where the mistake reads past the
 *     sprite
 */
record Suspect(String key, String explanation, IntBinaryOperator picture) {
  private static final int RED = 16;
  private static final int GREEN = 8;
  private static final int BLUE = 0;

  /** Mistakes in wiring the colour pins. */
  static Stream<Suspect> ofChannels(ScreenImage right) {
    return Stream.of(
        swapped("red and blue are swapped", right, BLUE, GREEN, RED),
        swapped("red and green are swapped", right, GREEN, RED, BLUE),
        swapped("green and blue are swapped", right, RED, BLUE, GREEN),
        swapped("the channels are swapped round to green, blue, red", right, GREEN, BLUE, RED),
        swapped("the channels are swapped round to blue, red, green", right, BLUE, RED, GREEN));
  }

  private static Suspect swapped(String what, ScreenImage right, int red, int green, int blue) {
    return new Suspect(
        "channels-swapped",
        what + ": a pixel has red in its high bits, then green, then blue",
        (x, y) -> {
          int rgb = right.rgb(x, y);
          return (rgb >> red & 0xFF) << RED | (rgb >> green & 0xFF) << GREEN | rgb >> blue & 0xFF;
        });
  }
}
