package pixrom.sim.diagnosis;

import java.util.Locale;
import pixrom.model.Rgb444;
import pixrom.model.Rounding;

/** Numbers in sentences. */
final class Phrases {
  private Phrases() {}

  /** Such as {@code 1 line} or {@code 307,200 pixels}. */
  static String count(long count, String noun) {
    return String.format(
        Locale.ROOT, count < 10_000 ? "%d %s%s" : "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** A 24-bit colour as the three hex digits that users draw with. */
  static String colour(int rgb) {
    return new Rgb444(Rounding.TRUNCATE.reduce(rgb)).hex();
  }
}
