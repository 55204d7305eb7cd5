package pixrom.format.convert;

import org.jspecify.annotations.Nullable;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.Palette;
import pixrom.model.Rounding;

/**
 * Changes to a picture's colours.
 *
 * @param transparent a colour to make transparent, as {@link ColorKey} reads it; empty for none
 * @param colors the most colours to keep; 0 for all
 * @param palette the colours to map to
 */
public record Coloring(
    Rounding rounding, String transparent, int colors, @Nullable Palette palette, Dither dither) {
  public static final Coloring PLAIN = new Coloring(Rounding.NEAREST, "", 0, null, Dither.NONE);

  public Coloring {
    Limits.checkRange("the number of colours", colors, 0, 4096);
    if (colors > 0 && palette != null) {
      throw new InputException(
          "colours cannot be both reduced to a number and mapped to a palette", "Choose one.");
    }
  }

  boolean onlyRounds() {
    return transparent.isEmpty() && colors == 0 && palette == null && dither == Dither.NONE;
  }
}
