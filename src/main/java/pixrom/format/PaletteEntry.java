package pixrom.format;

/**
 * A palette's colour as a file holds it.
 *
 * @param name empty if the file gives none
 */
public record PaletteEntry(String name, int argb) {
  /** An unnamed colour from its channels, each 0 to 255. */
  public static PaletteEntry of(int red, int green, int blue, int alpha) {
    return new PaletteEntry("", alpha << 24 | red << 16 | green << 8 | blue);
  }

  public PaletteEntry withName(String newName) {
    return new PaletteEntry(newName, argb);
  }

  public PaletteEntry withAlpha(int alpha) {
    return new PaletteEntry(name, alpha << 24 | argb & 0xFFFFFF);
  }
}
