package pixrom.model;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** How an 8-bit channel becomes a 4-bit one. */
public enum Rounding {
  /** The closest of 00, 11, … FF. */
  NEAREST(value -> (value + 8) / 17),
  /** The high four bits, as most conversion scripts take. */
  TRUNCATE(value -> value >> 4);

  /** A table, since a division for each channel is much of a large image's import. */
  private final int[] nibbles = new int[256];

  Rounding(IntUnaryOperator rule) {
    Arrays.setAll(nibbles, rule);
  }

  /** Reduces one channel from 0..255 to 0..15. */
  public int channel(int value) {
    return nibbles[value];
  }

  /** Reduces 24-bit RGB to 12 bits, ignoring any higher bits. */
  public int reduce(int rgb) {
    return nibbles[rgb >> 16 & 0xFF] << 8 | nibbles[rgb >> 8 & 0xFF] << 4 | nibbles[rgb & 0xFF];
  }
}
