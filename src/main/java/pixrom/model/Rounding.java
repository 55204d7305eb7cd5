package pixrom.model;

/** How an 8-bit channel becomes a 4-bit one. */
public enum Rounding {
  /** The closest of 00, 11, … FF. */
  NEAREST,
  /** The high four bits, as most conversion scripts take. */
  TRUNCATE;

  /** Reduces one channel from 0..255 to 0..15. */
  public int channel(int value) {
    return this == NEAREST ? (value + 8) / 17 : value >> 4;
  }

  /** Reduces 24-bit RGB to 12 bits, ignoring any higher bits. */
  public int reduce(int rgb) {
    return channel(rgb >> 16 & 0xFF) << 8 | channel(rgb >> 8 & 0xFF) << 4 | channel(rgb & 0xFF);
  }
}
