package pixrom.model;

/**
 * One cell of a text screen. In a colour, 4 is red, 2 green and 1 blue.
 *
 * @param code the glyph, 0 to 255
 */
public record TextCell(int code, int foreground, int background) {
  /** A space, white on black. */
  public static final TextCell BLANK = new TextCell(0x20, 7, 0);

  /** The highest word that a cell makes. */
  public static final int MAX_WORD = 0x3FFF;

  public TextCell {
    Limits.checkRange("a cell's code", code, 0, Font.ROM_CODES - 1);
    Limits.checkRange("a cell's foreground", foreground, 0, 7);
    Limits.checkRange("a cell's background", background, 0, 7);
  }

  public static TextCell ofWord(int word) {
    return new TextCell(word & 0xFF, word >> 11 & 7, word >> 8 & 7);
  }

  /** What the monitor shows for a 3-bit colour. */
  public static Rgb444 color(int bits) {
    return Rgb444.of((bits >> 2 & 1) * 15, (bits >> 1 & 1) * 15, (bits & 1) * 15);
  }

  /** The cell as screen memory holds it. */
  public int word() {
    return foreground << 11 | background << 8 | code;
  }
}
