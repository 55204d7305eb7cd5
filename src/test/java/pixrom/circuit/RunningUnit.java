package pixrom.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.LongStream;
import pixrom.circuit.netlist.Interpreter;
import pixrom.circuit.netlist.Machine;
import pixrom.circuit.netlist.Netlist;
import pixrom.syntax.DeepStack;
import pixrom.syntax.TextFinder;

/** A unit of any language, elaborated and powered up, whose ports are set and read by name. */
public final class RunningUnit {
  public final Circuit circuit;

  /** Each event so far, after its kind. */
  public final List<String> heard = new ArrayList<>();

  private final Map<String, Signal> ports = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Netlist netlist;
  private final Machine machine;

  /** Inputs start at the level that they would have if left open, or else at zero. */
  public RunningUnit(Definition top, UnitLibrary library, Instantiation.Setting... settings) {
    Elaboration elaboration = new Elaboration(library, TextFinder.NONE);
    circuit = elaboration.circuit();
    List<UnitPort> made = elaboration.top(top, List.of(settings));
    made.forEach(port -> ports.put(port.name(), port.signal()));
    List<UnitPort> inputs =
        made.stream().filter(port -> port.direction() == UnitPort.Direction.IN).toList();
    inputs.forEach(port -> circuit.input(port.signal()));
    netlist = DeepStack.call(() -> Netlist.link(circuit, List.copyOf(ports.values())));
    machine = new Interpreter(netlist, (event, message) -> heard.add(event.kind() + " " + message));
    inputs.forEach(
        port -> port.whenOpen().ifPresent(level -> machine.set(port.signal(), level.bits())));
    machine.settle();
  }

  public Signal port(String name) {
    return Objects.requireNonNull(ports.get(name), name);
  }

  public RunningUnit set(String input, long value) {
    return set(port(input), value);
  }

  public RunningUnit set(Signal input, long value) {
    machine.set(input, Bits.of(input.width(), value));
    machine.settle();
    return this;
  }

  /** Pulses the input {@code clk}. */
  public RunningUnit tick(int times) {
    for (int n = 0; n < times; n++) {
      set("clk", 1).set("clk", 0);
    }
    return this;
  }

  public long get(String name) {
    return machine.read(netlist.valueOf(port(name))).toLong();
  }

  /** An output after each of so many clocks. */
  public List<Long> watch(String name, int clocks) {
    return LongStream.range(0, clocks).mapToObj(n -> tick(1).get(name)).toList();
  }
}
