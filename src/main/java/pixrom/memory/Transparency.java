package pixrom.memory;

/** What a memory holds for a pixel with no colour. */
public enum Transparency {
  /** Black. In an indexed memory, an index of its own whose colour is black. */
  BLACK,
  /** A colour that no opaque pixel has. */
  KEY,
  /** One more bit above each pixel: 1 where it is opaque. */
  MASK;

  /** What a form calls it. */
  public String title() {
    return switch (this) {
      case BLACK -> "Black";
      case KEY -> "A key colour";
      case MASK -> "A mask bit";
    };
  }
}
