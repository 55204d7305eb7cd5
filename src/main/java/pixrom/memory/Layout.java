package pixrom.memory;

import pixrom.model.Font;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.Rounding;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;
import pixrom.model.TileMap;
import pixrom.model.Tileset;

/**
 * Where each cell of an item lies in a memory. Cell (x, y) of frame or glyph n is number {@code (n
 * * height + y) * stride + x}, and cells fill words in that order.
 */
public record Layout(Contents contents, Packing packing) {
  public Layout {
    MemoryImage.checkSize((long) contents.cellBits() * packing.perWord(), depth(contents, packing));
  }

  /** A sprite at one pixel a word, with no padding. */
  public static Layout of(Sprite sprite, PixelCoding coding) {
    return new Layout(new Contents.OfSprite(sprite, coding), Packing.PLAIN);
  }

  /** A font's 256 codes at one row a word, left pixel high. */
  public static Layout of(Font font) {
    return new Layout(new Contents.OfFont(font), Packing.of(font.width(), true));
  }

  /** A screen at one cell a word. */
  public static Layout of(TextScreen screen) {
    return new Layout(new Contents.OfScreen(screen), Packing.PLAIN);
  }

  /** A palette at one colour a word. */
  public static Layout of(Palette palette, PixelFormat format) {
    return new Layout(
        new Contents.OfPalette(palette.name(), palette.size(), format), Packing.PLAIN);
  }

  /** A tileset at one pixel a word, tile after tile. */
  public static Layout of(Tileset tiles, PixelCoding coding) {
    return new Layout(new Contents.OfTiles(tiles, coding), Packing.PLAIN);
  }

  /** A map at one cell a word. */
  public static Layout of(TileMap map, CellCoding coding) {
    return new Layout(new Contents.OfMap(map, coding), Packing.PLAIN);
  }

  /** A word of flags for each tile of a tileset that has flags. */
  public static Layout flagsOf(Tileset tiles) {
    return new Layout(
        new Contents.OfFlags(tiles.name(), tiles.size(), tiles.flags()), Packing.PLAIN);
  }

  private static long stride(Contents contents, Packing packing) {
    return packing.stride().apply("stride", contents.width(), packing.perWord());
  }

  private static long depth(Contents contents, Packing packing) {
    long cells = stride(contents, packing) * contents.height() * contents.count();
    return packing.depth().apply("depth", (cells + packing.perWord() - 1) / packing.perWord(), 1);
  }

  /** Cells from the start of one row to the start of the next. */
  public int stride() {
    return (int) stride(contents, packing);
  }

  public int depth() {
    return (int) depth(contents, packing);
  }

  public int wordBits() {
    return contents.cellBits() * packing.perWord();
  }

  public long bits() {
    return (long) wordBits() * depth();
  }

  /** The words for the item that this layout was made for. */
  public MemoryImage encode(Item item) {
    return new Encoder(this).encode(item);
  }

  /**
   * The item that some words hold. Words past the layout's depth, and bits past its width, are not
   * looked at. A screen names a font, and a map a tileset, that the caller must supply; blank
   * glyphs come back unset.
   */
  public Item decode(MemoryImage words, Rounding rounding) {
    return new Decoder(this, words, rounding).decode();
  }

  /** Sets the bits of one cell of frame or glyph {@code n}, in words of this layout. */
  public void store(MemoryImage.Builder words, int n, int x, int y, int bits) {
    long cell = rowStart(n, y) + x;
    words.setField(
        (int) (cell / packing.perWord()),
        lowBit((int) (cell % packing.perWord())),
        contents.cellBits(),
        bits);
  }

  /** The number of the first cell in row {@code y} of frame or glyph {@code n}. */
  long rowStart(int n, int y) {
    return ((long) n * contents.height() + y) * stride();
  }

  /** The lowest bit of a word's {@code slot}th cell. */
  int lowBit(int slot) {
    return (packing.leftHigh() ? packing.perWord() - 1 - slot : slot) * contents.cellBits();
  }
}
