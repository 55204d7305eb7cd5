package pixrom.circuit.netlist;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import pixrom.circuit.Circuit;
import pixrom.circuit.Event;
import pixrom.circuit.Node;
import pixrom.circuit.Signal;
import pixrom.circuit.Store;
import pixrom.syntax.DeepStack;

/**
 * A circuit that is ready to run. Its nodes read only inputs, registers and RAMs, and hold no X or
 * Z. An event's condition is true only at an edge.
 *
 * @param pins the expression that it was linked for
 * @param watched the value of each signal that it was linked for
 * @param madeClocks with their references linked
 */
public record Netlist(
    List<Signal> inputs,
    List<Register> registers,
    List<Ram> rams,
    List<Event> events,
    Probe pins,
    Map<Signal, Node> watched,
    List<Circuit.MadeClock> madeClocks,
    List<Flaw> flaws) {

  /**
   * An expression in four states.
   *
   * @param value zero where it is unknown or floats
   */
  public record Probe(Node value, Node unknown, Node floating) {}

  /**
   * Links what the pins, the watched signals and the events depend on.
   *
   * @param pins any expression over the circuit's signals
   */
  public static Netlist link(Circuit circuit, Node pins, List<Signal> watched) {
    return DeepStack.call(() -> new NetlistMaker(circuit).make(pins, watched));
  }

  /** Links for some signals alone. */
  public static Netlist link(Circuit circuit, List<Signal> watched) {
    return link(circuit, Node.FALSE, watched);
  }

  /** The value of a watched signal, for {@link Machine#read}. */
  public Node valueOf(Signal signal) {
    return Objects.requireNonNull(watched.get(signal), () -> signal + " is not watched");
  }

  /** Every expression that decides what the design does next. */
  public List<Node> behaviour() {
    List<Node> roots = new ArrayList<>();
    registers.forEach(register -> roots.add(register.next()));
    for (Ram ram : rams) {
      for (Store port : ram.ports()) {
        roots.addAll(List.of(port.enable(), port.index(), port.value()));
      }
    }
    for (Event event : events) {
      roots.add(event.condition());
      roots.addAll(event.values());
    }
    return roots;
  }

  /**
   * The inputs whose edges can change a linked node, through dividers and gates too. Those that
   * clock the nearest registers come first. A gate's enable and a reset may be among them.
   */
  public Set<Signal> clocksOf(Node node) {
    return DeepStack.call(() -> new LinkedHashSet<>(new ClockSearch(this).from(node)));
  }
}
