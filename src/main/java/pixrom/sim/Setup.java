package pixrom.sim;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import pixrom.model.Lists;
import pixrom.sim.run.Simulator;
import pixrom.sim.wiring.Role;

/**
 * How a design was plugged in.
 *
 * @param top the unit, or the scope of a trace
 * @param simulator empty for a trace
 * @param ports what carries each role, as a user would name it
 * @param clockHz empty if it is not known
 * @param assumptions whole sentences
 */
public record Setup(
    String top,
    Optional<Simulator> simulator,
    Map<Role, String> ports,
    OptionalDouble clockHz,
    List<String> assumptions) {

  /** The assumptions, with one more that names the pins. */
  public List<String> sentences() {
    String pins =
        ports.entrySet().stream()
            .filter(port -> port.getKey() != Role.CLOCK && port.getKey() != Role.RESET)
            .map(port -> port.getKey().key() + " = " + port.getValue())
            .collect(Collectors.joining(", ", "The monitor's pins are ", "."));
    return Lists.inserted(assumptions, 1, pins);
  }
}
