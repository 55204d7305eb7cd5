package pixrom.sim.wiring;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import pixrom.model.InputException;
import pixrom.sim.source.Port;

/** Finds a design's clock inputs. */
public final class Clocks {
  private Clocks() {}

  /** The ports that look like the design's clocks, the likeliest first. There may be none. */
  public static List<Port> among(List<Port> ports, Overrides overrides) {
    List<Port> inputs =
        ports.stream().filter(port -> port.direction() != Port.Direction.OUT).toList();
    Optional<List<Bit>> chosen = overrides.bits(Role.CLOCK, inputs);
    if (chosen.isPresent()) {
      if (chosen.get().stream().anyMatch(bit -> bit.port().width() != 1)) {
        throw new InputException(
            "the clock must be a port of one bit", "Choose another with --clock.");
      }
      return chosen.get().stream().map(Bit::port).distinct().toList();
    }
    boolean directed = inputs.stream().anyMatch(port -> port.direction() == Port.Direction.IN);
    List<Port> single =
        inputs.stream()
            .filter(
                port -> port.width() == 1 && (!directed || port.direction() == Port.Direction.IN))
            .toList();
    List<Port> named =
        single.stream()
            .filter(port -> Names.isClock(port.name()) && !Names.isReset(port.name()))
            .sorted(
                Comparator.comparing((Port port) -> port.name().matches("(?i).*adc.*"))
                    .thenComparing(port -> directed != Names.isPixelClock(port.name())))
            .toList();
    List<Port> used = named.stream().filter(Port::used).toList();
    if (named.isEmpty() && directed) {
      List<Port> rest = single.stream().filter(port -> !Names.isReset(port.name())).toList();
      return rest.size() == 1 ? rest : List.of();
    }
    return used.isEmpty() ? named.stream().limit(1).toList() : used;
  }

  /** The rate that a clock's name states. */
  public static OptionalDouble hertzInName(Port clock) {
    return Names.hertz(clock.name());
  }
}
