package pixrom.video;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Rates, times and counts as text, in the unit and to the precision that timing tables use. */
public final class Units {
  private Units() {}

  /** Such as {@code 25.175 MHz}, {@code 31.469 kHz} or {@code 59.94 Hz}. */
  public static String hertz(double hertz) {
    if (hertz >= 1e6) {
      return decimal(hertz / 1e6, 3) + " MHz";
    }
    return hertz >= 1e3 ? decimal(hertz / 1e3, 3) + " kHz" : decimal(hertz, 2) + " Hz";
  }

  /** Such as {@code 0.96 µs} or {@code 16800 µs}. */
  public static String microseconds(double seconds) {
    return decimal(seconds * 1e6, seconds < 1e-3 ? 3 : 1) + " µs";
  }

  /** An error such as 0.007 as {@code 0.7 % fast}, or {@code exact}. */
  public static String error(double error) {
    if (Math.abs(error) < 1e-9) {
      return "exact";
    }
    return decimal(100 * Math.abs(error), Math.abs(error) < 1e-4 ? 5 : 2)
        + (error > 0 ? " % fast" : " % slow");
  }

  /** A number rounded to some places, without the zeros at its end. */
  public static String decimal(double value, int places) {
    return BigDecimal.valueOf(value)
        .setScale(places, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Such as {@code 420,000}. */
  static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** Such as {@code 1 word} or {@code 1,024 words}. */
  public static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }
}
