package pixrom.memory;

import pixrom.model.Limits;

/**
 * How cells (pixels, or a screen's characters) share words.
 *
 * @param perWord cells a word; unless the stride is padded, a word runs on into the next row
 * @param leftHigh whether a word's first cell is in its highest bits
 * @param stride cells from the start of one row to the start of the next
 * @param depth words in all
 */
public record Packing(int perWord, boolean leftHigh, Padding stride, Padding depth) {
  /** One cell a word, and no padding. */
  public static final Packing PLAIN = of(1, true);

  public Packing {
    Limits.checkRange("the number of pixels a word", perWord, 1, MemoryImage.MAX_WORD_BITS);
  }

  public static Packing of(int perWord, boolean leftHigh) {
    return new Packing(perWord, leftHigh, Padding.NONE, Padding.NONE);
  }

  public Packing withStride(Padding padding) {
    return new Packing(perWord, leftHigh, padding, depth);
  }

  public Packing withDepth(Padding padding) {
    return new Packing(perWord, leftHigh, stride, padding);
  }
}
