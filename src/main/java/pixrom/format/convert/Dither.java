package pixrom.format.convert;

import pixrom.model.InputException;

/** How colours that the target lacks are approximated. */
public enum Dither {
  /** Each pixel takes the nearest colour. */
  NONE,
  /** A fixed 8×8 pattern, which keeps still in an animation. */
  ORDERED,
  /** Each pixel's error is passed on to its neighbours, which suits photographs. */
  FLOYD_STEINBERG;

  /** The kind that the command line calls so. */
  public static Dither named(String word) {
    for (Dither dither : values()) {
      if (dither.name().replace('_', '-').equalsIgnoreCase(word)) {
        return dither;
      }
    }
    throw new InputException(
        "there is no dithering called \"" + word + "\"",
        "Choose none, ordered or floyd-steinberg.");
  }
}
