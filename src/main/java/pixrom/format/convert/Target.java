package pixrom.format.convert;

/** What to make of a picture or of memory words. */
public enum Target {
  /** What the file says it holds; failing that, a sprite. */
  AUTO,
  /** One sprite, whose frames are the slices. */
  SPRITE,
  /** A sprite for each slice or frame. */
  SPRITES,
  /** A font, whose glyphs are the slices. */
  FONT,
  /** A text screen. Only memory words can be one. */
  SCREEN,
  PALETTE,
  /** A map and its tileset: a picture cut into tiles, tile numbers, or layers merged. */
  MAP,
  /** A map for each layer of tiles, and a scene of them. */
  MAPS,
  /** A tileset, whose tiles are the slices. */
  TILESET;

  boolean makesTiles() {
    return isMap() || this == TILESET;
  }

  boolean isMap() {
    return this == MAP || this == MAPS;
  }
}
