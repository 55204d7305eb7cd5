package pixrom.sim.wiring;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import pixrom.model.InputException;
import pixrom.model.Parameter;

/** Finds a design's clock inputs. */
public final class Clocks {
  private Clocks() {}

  /** The ports that look like the design's clocks, the likeliest first. There may be none. */
  public static List<TopPort> among(List<TopPort> ports, Overrides overrides) {
    List<TopPort> inputs =
        ports.stream().filter(port -> port.direction() != TopPort.Direction.OUT).toList();
    Optional<List<Bit>> chosen = overrides.bits(Role.CLOCK, inputs);
    if (chosen.isPresent()) {
      if (chosen.get().stream().anyMatch(bit -> bit.port().width() != 1)) {
        throw new InputException(
            "the clock must be a port of one bit", "Choose another with " + Parameter.CLOCK + ".");
      }
      return chosen.get().stream().map(Bit::port).distinct().toList();
    }
    boolean directed = inputs.stream().anyMatch(port -> port.direction() == TopPort.Direction.IN);
    List<TopPort> single =
        inputs.stream()
            .filter(
                port ->
                    port.width() == 1 && (!directed || port.direction() == TopPort.Direction.IN))
            .toList();
    List<TopPort> named =
        single.stream()
            .filter(port -> PortNames.isClock(port.name()) && !PortNames.isReset(port.name()))
            .sorted(
                Comparator.comparing((TopPort port) -> port.name().matches("(?i).*adc.*"))
                    .thenComparing(port -> directed != PortNames.isPixelClock(port.name())))
            .toList();
    List<TopPort> used = named.stream().filter(TopPort::used).toList();
    if (named.isEmpty() && directed) {
      List<TopPort> rest = single.stream().filter(port -> !PortNames.isReset(port.name())).toList();
      return rest.size() == 1 ? rest : List.of();
    }
    return used.isEmpty() ? named.stream().limit(1).toList() : used;
  }

  /** The error for a design in which none was found. */
  public static InputException notFound(List<TopPort> ports) {
    List<TopPort> inputs =
        ports.stream().filter(port -> port.direction() == TopPort.Direction.IN).toList();
    return new InputException(
        "no clock input was found",
        inputs.isEmpty()
            ? "Give the unit one."
            : "Name it with " + Parameter.CLOCK + ". The inputs are " + Bit.names(inputs) + ".");
  }

  /** The rate that the project gives a clock, else the one that its name states. */
  public static Optional<ClockRate> rateOf(TopPort clock, PinMap pins) {
    return pins.rateOf(clock)
        .or(
            () ->
                PortNames.hertz(clock.name()).stream()
                    .mapToObj(hertz -> new ClockRate(hertz, "its name"))
                    .findFirst());
  }
}
