package pixrom.model;

/**
 * One cell of a text screen. Its colours are numbers of its screen's {@link Inks}.
 *
 * @param code the glyph, 0 to 255
 */
public record TextCell(int code, int foreground, int background) {
  /** A space, white on black. */
  public static final TextCell BLANK = new TextCell(0x20, 7, 0);

  /** The highest word that a cell makes in the eight plain colours. */
  public static final int MAX_WORD = 0x3FFF;

  public TextCell {
    Limits.checkRange("a cell's code", code, 0, Font.ROM_CODES - 1);
    Limits.checkRange("a cell's foreground", foreground, 0, Inks.OWN_COUNT - 1);
    Limits.checkRange("a cell's background", background, 0, Inks.OWN_COUNT - 1);
  }

  public static TextCell ofWord(int word) {
    return new TextCell(
        word & 0xFF, word >> 11 & 7 | word >> 12 & 8, word >> 8 & 7 | word >> 11 & 8);
  }

  /** What the monitor shows for a plain colour, in which 4 is red, 2 green and 1 blue. */
  public static Rgb444 color(int bits) {
    return Rgb444.of((bits >> 2 & 1) * 15, (bits >> 1 & 1) * 15, (bits & 1) * 15);
  }

  /**
   * The cell as screen memory holds it. The fourth bits of its colours are in bits 15 and 14, which
   * plain colours leave clear. A grid cannot hold all ones, so that one cell takes the code before.
   */
  public int word() {
    int word =
        (foreground & 8) << 12
            | (background & 8) << 11
            | (foreground & 7) << 11
            | (background & 7) << 8
            | code;
    return Math.min(word, Grid.CLEAR - 1);
  }
}
