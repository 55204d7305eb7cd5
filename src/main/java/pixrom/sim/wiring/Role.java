package pixrom.sim.wiring;

import java.util.List;
import java.util.Locale;
import pixrom.model.Parameter;

/** What a port can be for. */
public enum Role {
  CLOCK,
  RESET,
  HSYNC,
  VSYNC,
  RED,
  GREEN,
  BLUE,
  /** One bus for all three channels, red highest. */
  RGB,
  /** The input of a video DAC that turns the colour off while it is low. */
  BLANK;

  public static final List<Role> CHANNELS = List.of(RED, GREEN, BLUE);

  /** The option that names its port. */
  public Parameter parameter() {
    return Parameter.valueOf(name());
  }

  /** Its name in flags and in JSON. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
