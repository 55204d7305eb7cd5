package pixrom.memory;

/** How a word is spelled. Each is padded with zeros to the word's width, except decimal. */
public enum Radix {
  BINARY(2),
  OCTAL(8),
  DECIMAL(10),
  HEX(16);

  private final int base;

  Radix(int base) {
    this.base = base;
  }

  public int base() {
    return base;
  }
}
