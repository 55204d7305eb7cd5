package pixrom.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import pixrom.sim.wiring.Overrides;
import pixrom.sim.wiring.Role;

/**
 * The options of {@code check} and {@code play} that overrule what a design's port names suggest.
 */
final class PortOptions {
  @Option(names = "--clock", paramLabel = "PORT", order = 50, description = "The clock input.")
  private @Nullable String clock;

  @Option(
      names = "--reset",
      paramLabel = "PORT",
      order = 51,
      description =
          "The input to pulse at the start: rst, 'KEY[0]', '!rst' if active low, +rst if high, or none. rst@N holds it for N clocks.")
  private @Nullable String reset;

  @Option(
      names = "--hsync",
      paramLabel = "PORT",
      order = 52,
      description = "The hsync output, or a bit of one, such as 'led[3]'.")
  private @Nullable String hsync;

  @Option(names = "--vsync", paramLabel = "PORT", order = 53, description = "The vsync output.")
  private @Nullable String vsync;

  @Option(
      names = "--red",
      paramLabel = "PORT",
      order = 54,
      description = "The red output, or its bits from the highest: 'io[7:4]' or r1,r0.")
  private @Nullable String red;

  @Option(names = "--green", paramLabel = "PORT", order = 55, description = "The green output.")
  private @Nullable String green;

  @Option(names = "--blue", paramLabel = "PORT", order = 56, description = "The blue output.")
  private @Nullable String blue;

  @Option(
      names = "--rgb",
      paramLabel = "PORT",
      order = 57,
      description = "One output for all three channels, red highest.")
  private @Nullable String rgb;

  @Option(
      names = "--blank",
      paramLabel = "PORT",
      order = 58,
      description = "The output that blanks a video DAC while it is low, or none.")
  private @Nullable String blank;

  @Option(
      names = "--set",
      paramLabel = "INPUT=VALUE",
      order = 59,
      description = "Holds an input, as in sw=0xF00 or 'sw[2]=1'. May be repeated.")
  private List<String> levels = new ArrayList<>();

  Overrides overrides() {
    Map<Role, String> ports = new EnumMap<>(Role.class);
    for (Role role : Role.values()) {
      Optional.ofNullable(given(role)).ifPresent(port -> ports.put(role, port));
    }
    return new Overrides(ports, levels);
  }

  private @Nullable String given(Role role) {
    return switch (role) {
      case CLOCK -> clock;
      case RESET -> reset;
      case HSYNC -> hsync;
      case VSYNC -> vsync;
      case RED -> red;
      case GREEN -> green;
      case BLUE -> blue;
      case RGB -> rgb;
      case BLANK -> blank;
    };
  }
}
