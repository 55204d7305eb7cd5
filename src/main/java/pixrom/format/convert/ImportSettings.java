package pixrom.format.convert;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import pixrom.model.Limits;
import pixrom.model.Rounding;
import pixrom.model.Tileset;

/**
 * Everything that a user can choose about turning a file's contents into items.
 *
 * @param firstCode the code of the first glyph of a sheet or a memory, if the user gives it
 * @param tileset the tiles, if the user says that the file holds their numbers
 */
public record ImportSettings(
    Target target,
    OptionalInt firstCode,
    WordReading reading,
    Shaping shaping,
    Coloring coloring,
    @Nullable Tileset tileset) {
  public static final ImportSettings DEFAULT =
      new ImportSettings(
          Target.AUTO, OptionalInt.empty(), WordReading.UNSAID, Shaping.NONE, Coloring.PLAIN);

  public ImportSettings {
    Limits.checkRange("a glyph's code", firstCode.orElse(0), 0, Character.MAX_CODE_POINT);
  }

  /** Settings for a file that does not hold tile numbers. */
  public ImportSettings(
      Target target,
      OptionalInt firstCode,
      WordReading reading,
      Shaping shaping,
      Coloring coloring) {
    this(target, firstCode, reading, shaping, coloring, null);
  }

  /**
   * What these settings say of pixels, for reading a file of tiles. The size that they give is the
   * map's.
   */
  public ImportSettings forTiles() {
    return new ImportSettings(
        Target.TILESET, OptionalInt.empty(), reading.withSize(null), shaping, coloring);
  }

  /** The same for words that do not say their size: they are tile after tile. */
  public ImportSettings forTileWords() {
    return new ImportSettings(
        Target.TILESET, OptionalInt.empty(), reading.withSize(shaping.slice()), shaping, coloring);
  }

  /** These settings for a file of tile numbers, whose tiles are at hand. */
  public ImportSettings withTileset(Tileset tiles) {
    return new ImportSettings(Target.MAP, firstCode, reading, shaping, coloring, tiles);
  }

  /** The settings for taking only the colours of a file. */
  public static ImportSettings forPalette(Rounding rounding) {
    Coloring rounded = new Coloring(rounding, "", 0, null, Dither.NONE);
    return new ImportSettings(
        Target.PALETTE, OptionalInt.empty(), WordReading.UNSAID, Shaping.NONE, rounded);
  }

  public ImportSettings withReading(WordReading newReading) {
    return new ImportSettings(target, firstCode, newReading, shaping, coloring);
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
