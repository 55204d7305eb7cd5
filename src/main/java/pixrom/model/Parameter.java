package pixrom.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * The options that messages speak of, other than those that a format declares. Joined to a message,
 * as in {@code "Allow more with " + Parameter.TIMEOUT}, each leaves a {@link Mention}.
 */
public enum Parameter {
  // Reading a file.
  AS("Import as"),
  FIRST_CODE("Code of the first glyph"),
  INPUT_BYTE_ORDER("A pixel's low byte comes first"),
  INPUT_FORMAT,
  INPUT_LEFT_PIXEL("Bit order"),
  INPUT_ORDER("Order"),
  INPUT_STRIDE("Padded row width"),
  INPUT_PALETTE("Palette"),
  INPUT_PIXELS("Pixel format"),
  RESIZE("Resize"),
  SIZE("Size"),
  SLICE("Slice a sheet"),
  TILESET("Tileset"),

  // Choosing and placing an item.
  AT,
  ITEM,
  SCALE,
  SCROLL,

  // Writing files.
  ADD,
  FORCE,
  FORMAT,
  GAME("A game, with a file for my rules"),
  KEEP,
  KEEP_DEPTH,
  SAVE_RECIPE,

  // Checking a design.
  BOARD("Board"),
  CLOCK_MHZ("Clock in MHz"),
  DEFINE("Macros"),
  FRAMES("Frames"),
  PARAM("Parameters"),
  PRESS,
  SET("Set inputs"),
  SIGNAL,
  SIMULATOR("Simulator"),
  SKIP,
  TIMEOUT("Time limit in seconds"),
  TOP("Top unit"),
  VCD,

  // A design's ports.
  CLOCK("Clock"),
  RESET("Reset"),
  HSYNC("Hsync"),
  VSYNC("Vsync"),
  RED("Red"),
  GREEN("Green"),
  BLUE("Blue"),
  RGB("RGB bus"),
  BLANK("Blank");

  private final String label;

  /** An option that only the command line has. */
  Parameter() {
    this("");
  }

  Parameter(String label) {
    this.label = label;
  }

  public static Optional<Parameter> withKey(String key) {
    return Arrays.stream(values()).filter(each -> each.key().equals(key)).findFirst();
  }

  /** The flag without its dashes. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** What the window calls its field; empty if it has none. */
  public String label() {
    return label;
  }

  /** A mention of this option with a value to give it. */
  public Mention with(String value) {
    return new Mention(key(), value);
  }

  /** What stands for the option in a message. */
  @Override
  public String toString() {
    return Mention.of(key()).toString();
  }
}
