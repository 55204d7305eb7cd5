package pixrom.circuit.schematic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pixrom.circuit.Circuit;
import pixrom.circuit.Definition;
import pixrom.circuit.Elaboration;
import pixrom.circuit.Event;
import pixrom.circuit.Generic;
import pixrom.circuit.IndexRange;
import pixrom.circuit.Instantiation;
import pixrom.circuit.Location;
import pixrom.circuit.Namespace;
import pixrom.circuit.Node;
import pixrom.circuit.Shape;
import pixrom.circuit.Signal;
import pixrom.circuit.UnitPort;
import pixrom.syntax.Place;
import pixrom.syntax.schematic.Schematic;

/** Builds one instance of a sheet. Each bit of each net becomes a signal. */
final class SchematicInstance {
  private final Schematic sheet;
  private final Elaboration elaboration;
  private final Circuit circuit;
  private final Namespace namespace;
  private final SchematicValues values = new SchematicValues();
  private final SchematicNets nets;
  private final Map<String, Location> bits = new HashMap<>();
  private final Set<Schematic.Spot> drivenWires = new HashSet<>();

  /** A symbol's terminal, and the bits of the instance's port behind it. */
  private record Plug(
      Schematic.Symbol symbol,
      Schematic.Terminal terminal,
      UnitPort port,
      Location part,
      int width) {}

  SchematicInstance(Schematic sheet, Instantiation request, Elaboration elaboration) {
    this.sheet = sheet;
    this.elaboration = elaboration;
    circuit = elaboration.circuit();
    namespace = request.namespace();
    for (Schematic.Setting own : sheet.parameters()) {
      request.settings().stream()
          .filter(given -> given.name().equalsIgnoreCase(own.name()))
          .map(Instantiation.Setting::value)
          .findFirst()
          .or(() -> values.of(own))
          .ifPresent(value -> values.put(own.name(), value));
    }
    nets = new SchematicNets(sheet, values, circuit);
  }

  List<UnitPort> build() {
    List<SchematicPins.PinBit> pinBits = new ArrayList<>();
    List<UnitPort> ports = SchematicPins.declare(sheet, values, namespace, pinBits);
    connectPins(pinBits);
    List<Plug> plugs = new ArrayList<>();
    List<Schematic.Symbol> gates = sheet.symbols().stream().filter(SchematicGates::isGate).toList();
    for (Schematic.Symbol symbol : sheet.symbols()) {
      symbol.terminals().stream()
          .filter(terminal -> terminal.way() != Schematic.Way.INPUT)
          .forEach(terminal -> drivenWires.add(nets.wireAt(terminal.spot())));
    }
    sheet.symbols().stream()
        .filter(symbol -> !SchematicGates.isGate(symbol))
        .forEach(symbol -> instantiate(symbol, plugs));
    plugs.stream()
        .filter(plug -> plug.terminal.way() != Schematic.Way.INPUT)
        .forEach(plug -> nets.widen(plug.terminal.spot(), plug.width));
    boolean grew = true;
    while (grew) {
      grew = false;
      for (Schematic.Symbol gate : gates) {
        grew |= nets.widen(outputOf(gate).spot(), rowLength(gate));
      }
    }
    plugs.forEach(this::connect);
    gates.forEach(this::buildGate);
    return ports;
  }

  private void connectPins(List<SchematicPins.PinBit> pins) {
    for (SchematicPins.PinBit pin : pins) {
      if (pin.direction() == UnitPort.Direction.INOUT
          && bits.put(nets.netOf(pin.name()), pin.location()) != null) {
        throw pin.place().unsupported("a wire between two bidirectional pins");
      }
    }
    for (SchematicPins.PinBit pin : pins) {
      Location net = bit(nets.netOf(pin.name()), pin.place());
      if (pin.direction() == UnitPort.Direction.IN) {
        circuit.drive(net, pin.location().read(), pin.place());
      } else if (pin.direction() == UnitPort.Direction.OUT) {
        circuit.drive(pin.location(), net.read(), pin.place());
      }
    }
  }

  private Location bit(String net, Place place) {
    return bits.computeIfAbsent(
        net, name -> Location.of(Signal.hidden(namespace.qualify(name), 1, place)));
  }

  private boolean isOpen(Schematic.Terminal terminal) {
    return !nets.isNamed(terminal.spot()) && !drivenWires.contains(nets.wireAt(terminal.spot()));
  }

  private void instantiate(Schematic.Symbol symbol, List<Plug> plugs) {
    SchematicValues inside = values.copy();
    List<Instantiation.Setting> settings = new ArrayList<>();
    for (Schematic.Setting setting : symbol.settings()) {
      Optional<Generic> value = inside.of(setting);
      value.ifPresent(given -> settings.add(new Instantiation.Setting(setting.name(), given)));
      value.ifPresent(given -> inside.put(setting.name(), given));
    }
    Map<String, List<Schematic.Terminal>> byPort = new LinkedHashMap<>();
    symbol
        .terminals()
        .forEach(
            each ->
                byPort
                    .computeIfAbsent(BusName.baseOf(each.name()), key -> new ArrayList<>())
                    .add(each));
    List<Instantiation.Connection> connections = new ArrayList<>();
    byPort.forEach(
        (name, terminals) -> {
          int width =
              terminals.stream()
                  .filter(each -> !isOpen(each))
                  .mapToInt(each -> BusName.of(each.name(), inside).map(BusName::width).orElse(0))
                  .sum();
          connections.add(
              new Instantiation.Connection(
                  name,
                  width,
                  Optional.of(terminals.get(0).way())
                      .filter(way -> way != Schematic.Way.UNSTATED)
                      .map(SchematicPins::direction)));
        });
    Instantiation request =
        new Instantiation(
            SchematicGates.unit(symbol),
            namespace.child(symbol.instance()),
            settings,
            connections,
            symbol.place());
    List<UnitPort> ports = instantiate(request);
    Set<UnitPort> plugged = new HashSet<>();
    byPort.forEach(
        (name, terminals) -> {
          for (Schematic.Terminal terminal : terminals) {
            if (!isOpen(terminal) && !isStaleInput(terminal, ports, symbol)) {
              UnitPort port = portFor(terminal, ports, symbol);
              plugged.add(port);
              plugs.add(
                  plug(
                      symbol,
                      terminal,
                      port,
                      BusName.of(terminal.name(), inside),
                      terminals.size() > 1));
            }
          }
        });
    for (UnitPort port : ports) {
      if (port.direction() == UnitPort.Direction.IN && !plugged.contains(port)) {
        circuit.drive(
            port.signal(),
            port.whenOpen().orElse(Node.zero(port.signal().width())),
            symbol.place());
      }
    }
  }

  /** A symbol keeps the parameters that its unit had when it was drawn. */
  private List<UnitPort> instantiate(Instantiation drawn) {
    Definition unit = elaboration.find(drawn);
    List<Instantiation.Setting> kept = new ArrayList<>();
    for (Instantiation.Setting setting : drawn.settings()) {
      if (unit.lacksSetting(setting.name())) {
        tolerate(
            drawn.place(),
            unit.name() + " has no parameter " + setting.name() + ", so the symbol's was left out");
      } else {
        kept.add(setting);
      }
    }
    return elaboration.instantiate(
        unit,
        new Instantiation(
            drawn.unit(), drawn.namespace(), kept, drawn.connections(), drawn.place()));
  }

  private void tolerate(Place place, String message) {
    circuit.report(Event.of(Event.Kind.TOLERATED, place, Node.TRUE, message));
  }

  /** An input that its unit has since lost can be left out, unless it may have been renamed. */
  private boolean isStaleInput(
      Schematic.Terminal terminal, List<UnitPort> ports, Schematic.Symbol symbol) {
    String base = BusName.baseOf(terminal.name());
    boolean stale =
        terminal.way() == Schematic.Way.INPUT
            && ports.stream().noneMatch(port -> isFor(terminal, port))
            && ports.stream()
                .filter(port -> port.direction() == UnitPort.Direction.IN)
                .allMatch(port -> symbol.terminals().stream().anyMatch(each -> isFor(each, port)));
    if (stale) {
      tolerate(
          symbol.place(),
          symbol.unit() + " has no input " + base + ", so the symbol's was left out");
    }
    return stale;
  }

  private static boolean isFor(Schematic.Terminal terminal, UnitPort port) {
    return port.name().equals(terminal.name())
        || port.name().equalsIgnoreCase(BusName.baseOf(terminal.name()));
  }

  private static UnitPort portFor(
      Schematic.Terminal terminal, List<UnitPort> ports, Schematic.Symbol symbol) {
    String base = BusName.baseOf(terminal.name());
    return Stream.concat(
            ports.stream()
                .filter(port -> port.name().equals(terminal.name()) || port.name().equals(base)),
            ports.stream().filter(port -> port.name().equalsIgnoreCase(base)))
        .findFirst()
        .orElseThrow(
            () ->
                symbol
                    .place()
                    .mistake(
                        symbol.unit()
                            + " has no port "
                            + base
                            + ", as the symbol "
                            + symbol.instance()
                            + " has it",
                        "Update the symbol from its source."));
  }

  private Plug plug(
      Schematic.Symbol symbol,
      Schematic.Terminal terminal,
      UnitPort port,
      Optional<BusName> name,
      boolean shared) {
    Location part = Location.of(port.signal());
    int width = name.filter(bus -> !isUnsized(terminal)).map(BusName::width).orElse(part.width());
    Shape shape = port.signal().shape();
    if (shared
        && width < part.width()
        && name.filter(bus -> bus.ranges().size() == 1).isPresent()
        && shape instanceof Shape.Vector vector) {
      IndexRange range = name.get().ranges().get(0);
      long low = vector.range().position(range.right());
      if (low >= 0
          && vector.range().position(range.left()) == low + width - 1
          && low + width <= part.width()) {
        part = part.slice((int) low, width);
      }
    }
    // Quartus gives an integer or an enumeration a width of its own choosing.
    if (width != part.width()
        && !(shape instanceof Shape.Whole || shape instanceof Shape.Enumeration)) {
      tolerate(
          symbol.place(),
          "the port "
              + port.name()
              + " of "
              + symbol.unit()
              + " has "
              + part.width()
              + " bits, and its symbol "
              + width
              + "; their low bits were joined");
    }
    return new Plug(symbol, terminal, port, part, width);
  }

  /** Such a port takes as many of its net's low bits as it has. */
  private static boolean isUnsized(Schematic.Terminal terminal) {
    return terminal.way() == Schematic.Way.UNSTATED && !terminal.name().contains("[");
  }

  private void connect(Plug plug) {
    Place place = plug.symbol.place();
    int width = isUnsized(plug.terminal) ? nets.bitsAt(plug.terminal.spot(), 0).size() : plug.width;
    List<Location> net = netAt(plug.symbol, plug.terminal, width);
    Node outside = Node.concat(net.stream().map(Location::read).toList());
    UnaryOperator<Node> through = value -> plug.terminal.inverted() ? value.not() : value;
    switch (plug.port.direction()) {
      case IN ->
          circuit.drive(
              plug.part,
              through.apply(outside).resize(plug.part.width(), plug.port.signed()),
              place);
      case OUT ->
          drive(net, through.apply(plug.part.read().resize(width, plug.port.signed())), place);
      case INOUT -> {
        if (width != plug.port.signal().width()) {
          throw place.unsupported("a bidirectional port that is connected in parts");
        }
        circuit.join(plug.port.signal(), outside, place);
      }
    }
  }

  private void drive(List<Location> net, Node value, Place place) {
    for (int i = 0; i < net.size(); i++) {
      circuit.drive(net.get(i), value.bit(net.size() - 1 - i), place);
    }
  }

  /** From the highest bit. A single wire feeds every bit of a wider input. */
  private List<Location> netAt(Schematic.Symbol symbol, Schematic.Terminal terminal, int width) {
    List<String> names = nets.bitsAt(terminal.spot(), width);
    if (names.size() == 1 && terminal.way() == Schematic.Way.INPUT) {
      names = Collections.nCopies(width, names.get(0));
    } else if (names.size() != width) {
      throw symbol
          .place()
          .mistake(
              terminal.name()
                  + " of "
                  + symbol.instance()
                  + " has "
                  + width
                  + " bits, and its wire has "
                  + names.size(),
              "Name the wire with a range of that many bits.");
    }
    return names.stream().map(name -> bit(name, symbol.place())).toList();
  }

  private static Schematic.Terminal outputOf(Schematic.Symbol gate) {
    return gate.terminals().stream()
        .filter(each -> each.way() == Schematic.Way.OUTPUT)
        .findFirst()
        .orElseThrow();
  }

  /** How many gates a symbol stands for. */
  private int rowLength(Schematic.Symbol gate) {
    return gate.terminals().stream()
        .mapToInt(each -> nets.bitsAt(each.spot(), 0).size())
        .max()
        .orElse(1);
  }

  private void buildGate(Schematic.Symbol gate) {
    int count = rowLength(gate);
    List<Map<String, Node>> inputs =
        Stream.<Map<String, Node>>generate(TreeMap::new).limit(count).toList();
    for (Schematic.Terminal terminal : gate.terminals()) {
      String name = terminal.name().toUpperCase(Locale.ROOT);
      if (terminal.way() == Schematic.Way.INPUT
          && !(isOpen(terminal) && SchematicGates.restsHigh(name))) {
        List<Location> net = netAt(gate, terminal, count);
        for (int i = 0; i < count; i++) {
          inputs
              .get(i)
              .put(name, terminal.inverted() ? net.get(i).read().not() : net.get(i).read());
        }
      }
    }
    Node row =
        Node.concat(
            inputs.stream()
                .map(each -> SchematicGates.output(gate, each, namespace, circuit))
                .toList());
    Schematic.Terminal output = outputOf(gate);
    int width = nets.bitsAt(output.spot(), count).size() == 1 ? 1 : count;
    if (width < count) {
      tolerate(
          gate.place(),
          gate.instance() + " gives " + count + " bits to a single wire, which takes the lowest");
    }
    drive(netAt(gate, output, width), output.inverted() ? row.not() : row, gate.place());
  }
}
