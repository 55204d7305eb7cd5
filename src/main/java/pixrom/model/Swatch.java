package pixrom.model;

/**
 * One entry of a palette.
 *
 * @param name any text; exporters make it a legal identifier
 * @param transparent whether the entry only holds the index that indexed files use for "no colour".
 *     No pixel refers to such an entry: a pixel with no colour is {@link Grid#CLEAR}.
 */
public record Swatch(String name, Rgb444 color, boolean transparent) {
  /** An opaque entry. */
  public Swatch(String name, Rgb444 color) {
    this(name, color, false);
  }

  public Swatch withName(String newName) {
    return new Swatch(newName, color, transparent);
  }

  public Swatch withColor(Rgb444 newColor) {
    return new Swatch(name, newColor, transparent);
  }
}
