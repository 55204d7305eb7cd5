package pixrom.sim.live;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import pixrom.circuit.Bits;
import pixrom.circuit.Circuit;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Shape;
import pixrom.circuit.Signal;
import pixrom.circuit.UnitPort;
import pixrom.circuit.netlist.Cone;
import pixrom.circuit.netlist.Netlist;
import pixrom.sim.design.BuiltDesign;
import pixrom.sim.wiring.Bit;
import pixrom.sim.wiring.PortNames;
import pixrom.sim.wiring.TopPort;

/** The top's ports, as the pins of a chip on a board. */
final class ChipPins {
  /** A few boards have a bus of oscillators, such as {@code CLOCK_27[1:0]}. */
  private static final int MAX_CLOCK_BUS = 4;

  private final Circuit circuit;
  private final Map<TopPort, UnitPort> ports = new LinkedHashMap<>();

  /** What is set, to drive each port that can be driven. */
  private final Map<TopPort, Signal> inputs = new LinkedHashMap<>();

  ChipPins(BuiltDesign design) {
    circuit = design.elaboration().circuit();
    for (UnitPort port : design.ports()) {
      if (port.signal().width() > 0) {
        TopPort pin = describe(port);
        ports.put(pin, port);
        connect(pin, port.signal());
      }
    }
    if (inputs.keySet().stream().noneMatch(pin -> PortNames.isClock(pin.name()))) {
      clockInBus().ifPresent(this::setApart);
    }
  }

  /** The bit of a bus that clocks most registers, unless a port of one bit clocks more. */
  private Optional<Bit> clockInBus() {
    Netlist netlist = Netlist.link(circuit, read(outputWires()), List.of());
    Map<Bit, Integer> uses = new LinkedHashMap<>();
    for (Node node : Cone.of(netlist.behaviour())) {
      node.inputs().stream()
          .filter(input -> input.op() == Op.RISES)
          .flatMap(edge -> wireAt(edge.input(0)).stream())
          .forEach(wire -> uses.merge(wire, 1, Integer::sum));
    }
    return uses.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .filter(wire -> wire.port().width() > 1);
  }

  private Optional<Bit> wireAt(Node level) {
    Node wire = level.op() == Op.NOT ? level.input(0) : level;
    Node whole = wire.op() == Op.SLICE ? wire.input(0) : wire;
    int position = wire == whole ? 0 : wire.lo();
    return inputs.keySet().stream()
        .filter(pin -> input(pin).read() == whole && Bit.canSplit(pin))
        .map(pin -> Bit.all(pin).get(pin.width() - 1 - position))
        .findFirst();
  }

  /** Gives one wire of a bus a port of its own, such as {@code io_in[0]}. */
  private void setApart(Bit wire) {
    Signal bus = signal(wire.port());
    TopPort pin = TopPort.of(Bit.describe(List.of(wire)), TopPort.Direction.IN, Optional.empty());
    Signal own = Signal.hidden(pin.name(), 1, bus.place());
    Signal rest = Signal.hidden(bus.name(), bus.width(), bus.place());
    ports.put(pin, new UnitPort(pin.name(), UnitPort.Direction.IN, own, Optional.empty()));
    connect(pin, own);
    circuit.input(rest);
    inputs.put(wire.port(), rest);
    circuit.redirect(
        bus,
        Node.concatLowFirst(
            IntStream.range(0, bus.width())
                .mapToObj(n -> n == wire.position() ? own.read() : rest.read().bit(n))
                .toList()));
  }

  private TopPort describe(UnitPort port) {
    Signal signal = port.signal();
    boolean driven = !circuit.drivers(signal).isEmpty() || circuit.initialValue(signal).isPresent();
    TopPort.Direction direction =
        switch (port.direction()) {
          case IN -> TopPort.Direction.IN;
          case OUT -> TopPort.Direction.OUT;
          case INOUT -> driven ? TopPort.Direction.EITHER : TopPort.Direction.IN;
        };
    Optional<TopPort.Range> range = TopPort.Range.of(signal.shape());
    return new TopPort(
        port.name(),
        direction,
        signal.shape() instanceof Shape.Whole ? TopPort.Kind.INTEGER : TopPort.Kind.LOGIC,
        range.isPresent(),
        range,
        "",
        direction == TopPort.Direction.IN || driven,
        port.whenOpen().filter(Node::isConstant).isPresent());
  }

  private void connect(TopPort pin, Signal signal) {
    boolean clockBus =
        PortNames.isClock(pin.name()) && pin.width() > 1 && pin.width() <= MAX_CLOCK_BUS;
    if (pin.direction() == TopPort.Direction.IN && clockBus) {
      circuit.drive(signal, outside(pin).repeat(pin.width()), signal.place());
    } else if (pin.direction() == TopPort.Direction.IN) {
      circuit.input(signal);
      inputs.put(pin, signal);
    } else if (pin.direction() == TopPort.Direction.EITHER && isOpenDrain(pin)) {
      circuit.drive(signal, outside(pin).mux(Node.floating(1), Node.FALSE), signal.place());
      circuit.pull(signal, true);
    } else if (pin.direction() == TopPort.Direction.EITHER) {
      circuit.pull(signal, false);
    }
  }

  private static boolean isOpenDrain(TopPort pin) {
    return pin.width() == 1
        && (PortNames.isIdleLine(pin.name()) || pin.name().matches("(?i).*(i2c|sda|scl).*"));
  }

  private Node outside(TopPort pin) {
    Signal level = Signal.hidden(pin.name(), 1, signal(pin).place());
    circuit.input(level);
    inputs.put(pin, level);
    return level.read();
  }

  Circuit circuit() {
    return circuit;
  }

  List<TopPort> ports() {
    return List.copyOf(ports.keySet());
  }

  /** Every wire that the design drives. */
  List<Bit> outputWires() {
    return ports.keySet().stream()
        .filter(port -> port.direction() != TopPort.Direction.IN && port.used())
        .filter(Bit::canSplit)
        .flatMap(port -> Bit.all(port).stream())
        .toList();
  }

  Signal signal(TopPort port) {
    return Objects.requireNonNull(ports.get(port)).signal();
  }

  /** What drives each port that the outside can drive. */
  Map<TopPort, Signal> inputs() {
    return inputs;
  }

  Signal input(TopPort port) {
    return Objects.requireNonNull(inputs.get(port));
  }

  /** What an input is at if nothing sets it: its default, or high for an open-drain wire. */
  Bits idle(TopPort port) {
    int width = input(port).width();
    return Objects.requireNonNull(ports.get(port))
        .whenOpen()
        .filter(value -> value.isConstant() && value.width() == width)
        .map(Node::bits)
        .orElse(Bits.of(width, port.direction() == TopPort.Direction.EITHER ? 1 : 0));
  }

  /** Some wires side by side, the first lowest. */
  Node read(List<Bit> wires) {
    return Node.concatLowFirst(
        wires.stream().map(bit -> signal(bit.port()).read().bit(bit.position())).toList());
  }
}
