package pixrom.sim.live;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pixrom.circuit.Namespace;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Signal;
import pixrom.circuit.netlist.Netlist;
import pixrom.sim.wiring.Bit;
import pixrom.sim.wiring.MonitorNames;
import pixrom.sim.wiring.Role;
import pixrom.sim.wiring.TopPort;

/**
 * Finds the monitor's pins by what their wires are called further in, as when {@code gpio[3]} is
 * plainly wired to an instance's {@code hsync}.
 */
final class PinsByInnerNames {
  private static final int MAX_WIDTH = 32;

  /** One bit of some linked logic. */
  private record Source(Node node, int position) {
    static Source of(Node value, int position) {
      Node bit = value.bit(position);
      return bit.op() == Op.SLICE ? new Source(bit.input(0), bit.lo()) : new Source(bit, 0);
    }
  }

  private final Netlist netlist;
  private final Map<Source, Bit> pins = new HashMap<>();

  private PinsByInnerNames(ChipPins chip) {
    List<Bit> outputs = chip.outputWires();
    List<Signal> tried = chip.ports().stream().map(chip::signal).toList();
    List<Signal> named =
        chip.circuit().top().allSignals().stream()
            .filter(signal -> isNamed(signal) && !tried.contains(signal))
            .toList();
    netlist = Netlist.link(chip.circuit(), chip.read(outputs), named);
    for (int n = 0; n < outputs.size(); n++) {
      Source source = Source.of(netlist.pins().value(), n);
      if (!source.node.isConstant()) {
        pins.putIfAbsent(source, outputs.get(n));
      }
    }
  }

  /** The roles that could be filled, beside those that are known. */
  static Map<Role, List<Bit>> find(
      ChipPins chip, Map<Role, List<Bit>> known, Consumer<String> assumptions) {
    if (chip.outputWires().isEmpty()) {
      return Map.of();
    }
    PinsByInnerNames search = new PinsByInnerNames(chip);
    Map<Role, List<Bit>> all = new EnumMap<>(Role.class);
    all.putAll(known);
    List<Role> found = new ArrayList<>();
    for (Namespace unit : outermostFirst(chip.circuit().top())) {
      Map<Role, List<Bit>> roles = search.rolesIn(unit);
      if (MonitorNames.hasColour(all) || !hasEveryColour(roles)) {
        roles.keySet().retainAll(List.of(Role.HSYNC, Role.VSYNC));
      }
      roles.keySet().removeAll(all.keySet());
      found.addAll(roles.keySet());
      all.putAll(roles);
    }
    if (!found.isEmpty()) {
      assumptions.accept(
          "The pins for %s were found by the names of their wires inside the design."
              .formatted(String.join(", ", found.stream().map(Role::key).toList())));
    }
    all.keySet().retainAll(found);
    return all;
  }

  private static boolean hasEveryColour(Map<Role, List<Bit>> roles) {
    return roles.containsKey(Role.RGB) || roles.keySet().containsAll(Role.CHANNELS);
  }

  private static List<Namespace> outermostFirst(Namespace top) {
    List<Namespace> units = new ArrayList<>(List.of(top));
    for (int n = 0; n < units.size(); n++) {
      units.addAll(units.get(n).children());
    }
    return units;
  }

  private static boolean isNamed(Signal signal) {
    return signal.width() > 0 && signal.width() <= MAX_WIDTH && MonitorNames.fitsAny(signal.name());
  }

  /** A channel may reach the pins in part. A bus must do so whole, or it could not be divided. */
  private Map<Role, List<Bit>> rolesIn(Namespace unit) {
    Map<TopPort, Signal> wires = new HashMap<>();
    List<TopPort> ports = new ArrayList<>();
    for (Signal signal : unit.signals()) {
      if (netlist.watched().containsKey(signal)) {
        TopPort port =
            TopPort.of(signal.name(), TopPort.Direction.OUT, TopPort.Range.of(signal.shape()));
        if (port.width() == signal.width() && !pinsOf(signal, Bit.all(port)).isEmpty()) {
          wires.put(port, signal);
          ports.add(port);
        }
      }
    }
    Map<Role, List<Bit>> roles = new EnumMap<>(Role.class);
    MonitorNames.among(ports)
        .forEach(
            (role, bits) -> {
              List<Bit> reached =
                  bits.stream()
                      .flatMap(
                          bit ->
                              Stream.ofNullable(wires.get(bit.port()))
                                  .flatMap(signal -> pinsOf(signal, List.of(bit)).stream()))
                      .toList();
              if (role != Role.RGB || reached.size() == bits.size()) {
                roles.put(role, reached);
              }
            });
    return roles;
  }

  private List<Bit> pinsOf(Signal signal, List<Bit> bits) {
    Node value = netlist.valueOf(signal);
    return bits.stream()
        .flatMap(bit -> Optional.ofNullable(pins.get(Source.of(value, bit.position()))).stream())
        .toList();
  }
}
