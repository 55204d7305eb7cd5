package pixrom.format.convert;

import java.util.Map;

/**
 * What speaks against a reading of bare words, or for it if its weight is below 0. The weights are
 * those of a logistic regression on pictures of known size and format, rounded, but for the
 * screen's and the frames'.
 */
enum PictureSign {
  /** The logarithm of the bits that the picture takes. */
  COST(0.1),
  /** The same, times the logarithm of the cheapest reading's: a long file's cost says more. */
  LONG_COST(3.5),
  /** How much worse its rows line up than slightly longer or shorter ones, as a logarithm. */
  MISFIT(2.9),
  /** Its rows line up better with a pixel more or less. */
  SLANTED(0.7),
  /** How well its rows line up at a fraction of its width too. */
  ECHO(1.5),
  /** The logarithm of its width over its height, if that is above 0. */
  WIDE(0.7),
  /** The logarithm of its height over its width, if that is above 0. */
  TALL(0.9),
  /** The same where each word is one row, as in any font. */
  TALL_ROWS(0.1),
  /** The product of its echo and how wide it is: frames that follow each other make such a row. */
  WIDE_ECHO(3.1),
  /** A side has under 5 pixels. */
  THIN(5.8),
  /** A side has under 8 pixels. */
  SMALL(0.3),
  /** Words are left over. */
  RAGGED(3.9),
  /** Words are left over, and only pad the memory. */
  PADDED(3.6),
  /** It has the size of a screen. */
  SCREEN(-3),
  /** It has the true width of frames that line up with each other, and their other signs. */
  FRAMES(-0.1),
  /** It is one square, or several under each other. */
  SQUARES(-0.8),

  /** Each word is one row. */
  WORD_A_ROW(-0.4),
  /** Each line of the file is one row. */
  LINE_A_ROW(-2.4),
  /** A word holds several pixels of one bit. */
  BITS(-5.9),
  /** A word holds several pixels of two bits. */
  PAIRS(0.1),
  /** A word holds several pixels of four bits. */
  DIGITS(-4.6),
  /** A word holds several colours. */
  COLORS(1.2),
  /**
   * A pixel is not in the usual form for its word: it is grey, or its bytes are joined or swapped.
   */
  UNUSUAL(2.8);

  private final double weight;

  PictureSign(double weight) {
    this.weight = weight;
  }

  /** Lowest for the likeliest reading. */
  static double doubt(Map<PictureSign, Double> signs) {
    return signs.entrySet().stream()
        .mapToDouble(sign -> sign.getKey().weight * sign.getValue())
        .sum();
  }
}
