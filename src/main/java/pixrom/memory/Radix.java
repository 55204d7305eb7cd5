package pixrom.memory;

import java.util.Locale;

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

  /** What a form calls it. */
  public String title() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
  }
}
