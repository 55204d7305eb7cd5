package pixrom.format.convert;

import java.util.OptionalInt;
import pixrom.model.Limits;
import pixrom.model.Rounding;

/**
 * Everything that a user can choose about turning a file's contents into items.
 *
 * @param firstCode the code of the first glyph of a sheet or a memory, if the user gives it
 */
public record ImportSettings(
    Target target, OptionalInt firstCode, WordReading reading, Shaping shaping, Coloring coloring) {
  public static final ImportSettings DEFAULT =
      new ImportSettings(
          Target.AUTO, OptionalInt.empty(), WordReading.UNSAID, Shaping.NONE, Coloring.PLAIN);

  public ImportSettings {
    Limits.checkRange("a glyph's code", firstCode.orElse(0), 0, Character.MAX_CODE_POINT);
  }

  /** The settings for taking only the colours of a file. */
  public static ImportSettings forPalette(Rounding rounding) {
    Coloring rounded = new Coloring(rounding, "", 0, null, Dither.NONE);
    return new ImportSettings(
        Target.PALETTE, OptionalInt.empty(), WordReading.UNSAID, Shaping.NONE, rounded);
  }

  /** Whether nothing here asks for words to be read as a picture. */
  public boolean keepsWords() {
    return reading.saysNothing() && !changesSprites();
  }

  boolean keepsOneSprite() {
    return target == Target.AUTO || target == Target.SPRITE;
  }

  boolean changesSprites() {
    return !shaping.changesNothing() || !coloring.onlyRounds() || !keepsOneSprite();
  }
}
