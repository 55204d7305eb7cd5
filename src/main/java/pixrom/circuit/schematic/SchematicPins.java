package pixrom.circuit.schematic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pixrom.circuit.Location;
import pixrom.circuit.Namespace;
import pixrom.circuit.Node;
import pixrom.circuit.Signal;
import pixrom.circuit.UnitPort;
import pixrom.syntax.Place;
import pixrom.syntax.schematic.Schematic;

/** Makes a sheet's ports. Pins that each name part of one bus, and point one way, are one port. */
final class SchematicPins {
  private SchematicPins() {}

  private record Part(BusName name, Schematic.Pin pin) {}

  /** A bit of a port, and the name that it has on the sheet. */
  record PinBit(String name, UnitPort.Direction direction, Location location, Place place) {}

  static UnitPort.Direction direction(Schematic.Way way) {
    return switch (way) {
      case INPUT -> UnitPort.Direction.IN;
      case OUTPUT -> UnitPort.Direction.OUT;
      case BIDIR, UNSTATED -> UnitPort.Direction.INOUT;
    };
  }

  /**
   * @param bits is given every bit that a pin names
   */
  static List<UnitPort> declare(
      Schematic sheet, SchematicValues values, Namespace namespace, List<PinBit> bits) {
    Map<String, List<Part>> buses = new LinkedHashMap<>();
    for (Schematic.Pin pin : sheet.pins()) {
      for (BusName name : BusName.list(pin.name(), values, pin.place())) {
        buses
            .computeIfAbsent(name.base().toLowerCase(Locale.ROOT), key -> new ArrayList<>())
            .add(new Part(name, pin));
      }
    }
    List<UnitPort> ports = new ArrayList<>();
    for (List<Part> parts : buses.values()) {
      Part first = parts.get(0);
      if (parts.stream()
          .allMatch(
              part ->
                  part.pin.way() == first.pin.way()
                      && part.name.ranges().size() == first.name.ranges().size())) {
        ports.add(port(first.name.base(), parts, namespace, bits));
      } else {
        parts.forEach(part -> ports.add(port(part.pin.name(), List.of(part), namespace, bits)));
      }
    }
    return ports;
  }

  private static UnitPort port(
      String name, List<Part> parts, Namespace namespace, List<PinBit> bits) {
    BusName whole = parts.stream().map(Part::name).reduce(BusName::spanning).orElseThrow();
    Schematic.Pin pin = parts.get(0).pin;
    Signal signal = namespace.signal(name, whole.shape(), pin.place());
    UnitPort.Direction direction = direction(pin.way());
    Set<String> named = new HashSet<>();
    parts.forEach(part -> named.addAll(part.name.bits()));
    int position = signal.width();
    for (String bit : whole.bits()) {
      position--;
      if (named.contains(bit)) {
        bits.add(new PinBit(bit, direction, Location.of(signal).slice(position, 1), pin.place()));
      }
    }
    return new UnitPort(
        name, direction, signal, Optional.of(Node.of(signal.width(), pin.restsHigh() ? -1 : 0)));
  }
}
