package pixrom.sim.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pixrom.sim.source.UserDesign;
import pixrom.sim.wiring.Bit;
import pixrom.sim.wiring.Cable;
import pixrom.sim.wiring.Stimulus;
import pixrom.sim.wiring.TopPort;

/** Works out the parts of {@code bench.vhd} that depend on the design. A clock lasts 1 µs. */
final class VhdlBench {
  private final UserDesign design;
  private final List<String> declarations;
  private final List<String> drivers = new ArrayList<>();
  private final List<String> connections = new ArrayList<>();

  private VhdlBench(UserDesign design) {
    this.design = design;
    this.declarations = new ArrayList<>(design.vhdlGenerics());
  }

  static Map<String, String> of(UserDesign design, Cable cable, Stimulus stimulus) {
    VhdlBench bench = new VhdlBench(design);
    stimulus.clocks().forEach(bench::clock);
    stimulus.inputs().forEach(input -> bench.hold(input, stimulus));
    List<TopPort> watched = cable.wires().stream().map(Bit::port).distinct().toList();
    watched.forEach(port -> bench.connect(port, ""));
    return Map.of(
        "context", design.vhdlContext(),
        "declarations", String.join("\n  ", bench.declarations),
        "drivers", String.join("\n  ", bench.drivers),
        "connections", String.join(",\n    ", bench.connections),
        "watched", watched.stream().map(bench::signal).collect(Collectors.joining(", ")),
        "high", sum(cable.wires(), bench::high),
        "unknown", sum(cable.wires(), bench::unknown));
  }

  private String signal(TopPort port) {
    return "pixrom_port_" + design.ports().indexOf(port);
  }

  private void connect(TopPort port, String initial) {
    declarations.add(
        "signal "
            + signal(port)
            + " : "
            + port.type()
            + (initial.isEmpty() ? "" : " := " + initial)
            + ";");
    connections.add(port.name() + " => " + signal(port));
  }

  /** The first rising edge is at 1 µs, so the n-th is at n µs. */
  private void clock(TopPort port) {
    connect(port, literal(port, 1));
    drivers.add(signal(port) + " <= not " + signal(port) + " after 500 ns;");
  }

  private void hold(Stimulus.Input input, Stimulus stimulus) {
    TopPort port = input.port();
    String during = literal(port, stimulus.value(input, true));
    String after = literal(port, stimulus.value(input, false));
    connect(port, during);
    if (!during.equals(after)) {
      drivers.add("%s <= %s after %s250 ns;".formatted(signal(port), after, Stimulus.RESET_CLOCKS));
    }
  }

  private static String literal(TopPort port, long value) {
    return switch (port.kind()) {
      case LOGIC, BIT -> port.vector() ? vector(port, value) : "'" + (value & 1) + "'";
      case BOOLEAN -> Boolean.toString(value != 0);
      case INTEGER -> value == 0 && port.range().isPresent() ? "" : Long.toString(value);
      case OTHER -> "";
    };
  }

  private static String vector(TopPort port, long value) {
    if (value == 0 || port.width() == 0) {
      return "(others => '" + (value & 1) + "')";
    }
    String digits = Long.toBinaryString(value);
    return '"' + "0".repeat(Math.max(0, port.width() - digits.length())) + digits + '"';
  }

  private String wire(Bit bit) {
    return signal(bit.port()) + (bit.port().vector() ? "(" + bit.index() + ")" : "");
  }

  private String high(Bit bit) {
    return switch (bit.port().kind()) {
      case LOGIC, OTHER -> "pixrom_high(" + wire(bit) + ")";
      case BIT -> "bit'pos(" + wire(bit) + ")";
      case BOOLEAN -> "boolean'pos(" + wire(bit) + ")";
      case INTEGER -> "(" + signal(bit.port()) + " / 2 ** " + bit.index() + " mod 2)";
    };
  }

  private String unknown(Bit bit) {
    return bit.port().kind() == TopPort.Kind.LOGIC ? "pixrom_unknown(" + wire(bit) + ")" : "0";
  }

  private static String sum(List<Bit> wires, Function<Bit, String> digit) {
    return IntStream.range(0, wires.size())
        .mapToObj(n -> digit.apply(wires.get(n)) + " * " + (1 << n))
        .collect(Collectors.joining(" + "));
  }
}
