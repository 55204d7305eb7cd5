package pixrom.format.convert;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.IntPredicate;
import pixrom.format.Bitmap;
import pixrom.format.read.Lines;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Rgb444;
import pixrom.model.Rounding;

/** Makes one colour of a picture transparent. */
final class ColorKey {
  private ColorKey() {}

  /**
   * @param key {@code corner} for the top left pixel's colour, six hex digits for exactly that
   *     colour, or three for every colour that rounds to them
   */
  static Bitmap apply(Bitmap picture, String key, Rounding rounding, Feedback feedback) {
    IntPredicate isKey = parse(picture, key.strip(), rounding);
    IntPredicate matches = argb -> Bitmap.isOpaque(argb) && isKey.test(argb & 0xFFFFFF);
    if (picture.planes().stream()
        .flatMap(plane -> plane.cels().stream())
        .flatMapToInt(Arrays::stream)
        .noneMatch(pixel -> matches.test(picture.argb(pixel)))) {
      feedback.warn("No pixel has the colour " + key + ", so none was made transparent.");
    }
    Bitmap keyed =
        picture.indexed()
            ? picture
            : picture.mapCels(
                picture.width(),
                picture.height(),
                cel -> Arrays.stream(cel).map(argb -> matches.test(argb) ? 0 : argb).toArray());
    return new Bitmap(
        keyed.name(),
        keyed.width(),
        keyed.height(),
        keyed.planes(),
        keyed.durations(),
        keyed.palette().stream().map(e -> matches.test(e.argb()) ? e.withAlpha(0) : e).toList(),
        keyed.indexed(),
        keyed.tags());
  }

  private static IntPredicate parse(Bitmap picture, String key, Rounding rounding) {
    if (key.equalsIgnoreCase("corner")) {
      int corner = picture.argb(picture.flatten(0)[0]);
      return rgb -> Bitmap.isOpaque(corner) && rgb == (corner & 0xFFFFFF);
    }
    String digits = key.replaceFirst("^(#|0[xX])", "");
    if (Rgb444.parse(digits).isEmpty()) {
      throw new InputException(
          Lines.quote(key) + " is not a colour", "Write it like F0F or FF00FF, or say \"corner\".");
    }
    int value = HexFormat.fromHexDigits(digits);
    return rgb -> (digits.length() == 3 ? rounding.reduce(rgb) : rgb) == value;
  }
}
