package pixrom.memory;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Inks;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

/** What a memory holds: {@link #count} rectangles of cells, one after another. */
public sealed interface Contents {
  String name();

  int width();

  int height();

  /** How many frames, glyphs or tiles there are. */
  int count();

  int cellBits();

  /** What the function for this kind of contents makes of them. */
  <R> R match(
      Function<OfSprite, R> sprite,
      Function<OfFont, R> font,
      Function<OfScreen, R> screen,
      Function<OfPalette, R> palette,
      Function<OfTiles, R> tiles,
      Function<OfMap, R> map,
      Function<OfFlags, R> flags);

  /** How the pixels are coded, if the cells are pixels in colour. */
  default Optional<PixelCoding> pixelCoding() {
    return Optional.empty();
  }

  /** Never called. Like the one in {@code Item}, it keeps javac 17 from crashing. */
  private <R> void match() {}

  /** A sprite's frames. */
  record OfSprite(String name, int width, int height, List<Integer> durations, PixelCoding coding)
      implements Contents {
    public OfSprite {
      Limits.checkSprite(width, height, durations.size(), 1);
      durations = List.copyOf(durations);
    }

    public OfSprite(Sprite sprite, PixelCoding coding) {
      this(sprite.name(), sprite.width(), sprite.height(), sprite.durations(), coding);
    }

    @Override
    public int count() {
      return durations.size();
    }

    @Override
    public <R> R match(
        Function<OfSprite, R> ifSprite,
        Function<OfFont, R> ifFont,
        Function<OfScreen, R> ifScreen,
        Function<OfPalette, R> ifPalette,
        Function<OfTiles, R> ifTiles,
        Function<OfMap, R> ifMap,
        Function<OfFlags, R> ifFlags) {
      return ifSprite.apply(this);
    }

    @Override
    public Optional<PixelCoding> pixelCoding() {
      return Optional.of(coding);
    }

    @Override
    public int cellBits() {
      return coding.bits();
    }
  }

  /** The glyphs of {@code count} codes from {@code firstCode}; an unset code is blank. */
  record OfFont(String name, int width, int height, int firstCode, int count) implements Contents {
    public OfFont {
      Glyph.checkSize(width, height);
      Limits.checkRange("the first code", firstCode, 0, Character.MAX_CODE_POINT);
      Limits.checkRange("the number of glyphs", count, 1, 1 << 16);
    }

    /** All the codes that a font ROM has. */
    public OfFont(Font font) {
      this(font.name(), font.width(), font.height(), 0, Font.ROM_CODES);
    }

    @Override
    public <R> R match(
        Function<OfSprite, R> ifSprite,
        Function<OfFont, R> ifFont,
        Function<OfScreen, R> ifScreen,
        Function<OfPalette, R> ifPalette,
        Function<OfTiles, R> ifTiles,
        Function<OfMap, R> ifMap,
        Function<OfFlags, R> ifFlags) {
      return ifFont.apply(this);
    }

    @Override
    public int cellBits() {
      return 1;
    }
  }

  /** A text screen's cells, each a {@link TextCell#word}. */
  record OfScreen(String name, int width, int height, String font, int scale, Inks inks)
      implements Contents {
    public OfScreen {
      TextScreen.checkSize(width, height);
    }

    public OfScreen(TextScreen screen) {
      this(
          screen.name(),
          screen.columns(),
          screen.rows(),
          screen.font(),
          screen.scale(),
          screen.inks());
    }

    @Override
    public int count() {
      return 1;
    }

    @Override
    public <R> R match(
        Function<OfSprite, R> ifSprite,
        Function<OfFont, R> ifFont,
        Function<OfScreen, R> ifScreen,
        Function<OfPalette, R> ifPalette,
        Function<OfTiles, R> ifTiles,
        Function<OfMap, R> ifMap,
        Function<OfFlags, R> ifFlags) {
      return ifScreen.apply(this);
    }

    @Override
    public int cellBits() {
      return 16;
    }
  }

  /** A palette's colours, as one row. */
  record OfPalette(String name, int width, PixelFormat format) implements Contents {
    public OfPalette {
      Limits.checkRange("the number of colours", width, 1, Limits.MAX_COLORS);
      if (format == PixelFormat.INDEX) {
        throw new InputException(
            "a palette holds colours, not indices", "Choose another pixel format.");
      }
    }

    @Override
    public int height() {
      return 1;
    }

    @Override
    public int count() {
      return 1;
    }

    @Override
    public <R> R match(
        Function<OfSprite, R> ifSprite,
        Function<OfFont, R> ifFont,
        Function<OfScreen, R> ifScreen,
        Function<OfPalette, R> ifPalette,
        Function<OfTiles, R> ifTiles,
        Function<OfMap, R> ifMap,
        Function<OfFlags, R> ifFlags) {
      return ifPalette.apply(this);
    }

    @Override
    public int cellBits() {
      return format.bits();
    }
  }

  /** The pixels of a tileset's tiles. */
  record OfTiles(String name, int width, int height, int count, PixelCoding coding)
      implements Contents {
    public OfTiles {
      Tileset.checkSize(width, height, count);
    }

    public OfTiles(Tileset tiles, PixelCoding coding) {
      this(tiles.name(), tiles.tileWidth(), tiles.tileHeight(), tiles.size(), coding);
    }

    @Override
    public <R> R match(
        Function<OfSprite, R> ifSprite,
        Function<OfFont, R> ifFont,
        Function<OfScreen, R> ifScreen,
        Function<OfPalette, R> ifPalette,
        Function<OfTiles, R> ifTiles,
        Function<OfMap, R> ifMap,
        Function<OfFlags, R> ifFlags) {
      return ifTiles.apply(this);
    }

    @Override
    public Optional<PixelCoding> pixelCoding() {
      return Optional.of(coding);
    }

    @Override
    public int cellBits() {
      return coding.bits();
    }
  }

  /** A map's cells. */
  record OfMap(String name, int width, int height, String tileset, CellCoding coding)
      implements Contents {
    public OfMap {
      TileMap.checkSize(width, height);
    }

    public OfMap(TileMap map, CellCoding coding) {
      this(map.name(), map.columns(), map.rows(), map.tileset(), coding);
    }

    @Override
    public int count() {
      return 1;
    }

    @Override
    public <R> R match(
        Function<OfSprite, R> ifSprite,
        Function<OfFont, R> ifFont,
        Function<OfScreen, R> ifScreen,
        Function<OfPalette, R> ifPalette,
        Function<OfTiles, R> ifTiles,
        Function<OfMap, R> ifMap,
        Function<OfFlags, R> ifFlags) {
      return ifMap.apply(this);
    }

    @Override
    public int cellBits() {
      return coding.bits();
    }
  }

  /** The flags of each of a tileset's {@code width} tiles, as one row. The first flag is lowest. */
  record OfFlags(String name, int width, List<String> flags) implements Contents {
    public OfFlags {
      Limits.checkRange("the number of tiles", width, 1, Limits.MAX_TILES);
      Limits.checkRange("the number of flags", flags.size(), 1, Limits.MAX_FLAGS);
      flags = List.copyOf(flags);
    }

    @Override
    public int height() {
      return 1;
    }

    @Override
    public int count() {
      return 1;
    }

    @Override
    public <R> R match(
        Function<OfSprite, R> ifSprite,
        Function<OfFont, R> ifFont,
        Function<OfScreen, R> ifScreen,
        Function<OfPalette, R> ifPalette,
        Function<OfTiles, R> ifTiles,
        Function<OfMap, R> ifMap,
        Function<OfFlags, R> ifFlags) {
      return ifFlags.apply(this);
    }

    @Override
    public int cellBits() {
      return flags.size();
    }
  }
}
