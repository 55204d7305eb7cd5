package pixrom.circuit.netlist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import pixrom.circuit.BitBuffer;
import pixrom.circuit.Bits;
import pixrom.circuit.Event;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Signal;
import pixrom.circuit.Store;
import pixrom.syntax.DeepStack;

/**
 * Runs a netlist in the plainest way, with nothing to compile. It defines what the engine must do,
 * and suits short jobs. It recurses as deep as the logic is, so give a large design a {@link
 * DeepStack}.
 */
public final class Interpreter implements Machine {
  private record Write(Signal signal, long lo, Bits value) {}

  private final Netlist netlist;
  private final Listener listener;
  private final List<Node> edges;
  private final Map<Signal, BitBuffer> state = new IdentityHashMap<>();
  private final Set<Node> high = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Event> told = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Register> changing = new ArrayList<>();
  private boolean powered;
  private int maxSteps = MAX_STEPS;

  public Interpreter(Netlist netlist, Listener listener) {
    this.netlist = netlist;
    this.listener = listener;
    this.edges =
        DeepStack.call(() -> Cone.of(netlist.behaviour())).stream().filter(Node::isEdge).toList();
    netlist.inputs().forEach(input -> state.put(input, new BitBuffer(input.width())));
    netlist.registers().forEach(each -> state.put(each.state(), new BitBuffer(each.initial())));
    netlist.rams().forEach(ram -> state.put(ram.signal(), new BitBuffer(ram.initial())));
  }

  @Override
  public void set(Signal input, Bits value) {
    buffer(input).put(0, value);
  }

  @Override
  public void settle() {
    for (int steps = 1; step(); steps++) {
      if (steps == maxSteps) {
        if (maxSteps == MAX_STEPS && !changing.isEmpty()) {
          Event event = Machine.unsettled(changing.get(0));
          listener.happened(event, event.wording().apply(List.of()));
        }
        maxSteps = MAX_STEPS_WHEN_UNSETTLED;
        return;
      }
    }
  }

  @Override
  public Bits read(Node linked) {
    return new NodeValues(this::slice, edge -> false).of(linked);
  }

  /** Whether anything changed. */
  private boolean step() {
    Set<Node> firing = findEdges();
    NodeValues values = new NodeValues(this::slice, firing::contains);
    List<Write> writes = new ArrayList<>();
    changing.clear();
    for (Register register : netlist.registers()) {
      Bits next = values.of(register.next());
      if (!next.equals(values.of(register.state().read()))) {
        writes.add(new Write(register.state(), 0, next));
        changing.add(register);
      }
    }
    for (Ram ram : netlist.rams()) {
      for (Store port : ram.ports()) {
        if (values.holds(port.enable())) {
          long lo = (long) values.of(port.index()).toCount() * port.stride() + port.lo();
          writes.add(new Write(ram.signal(), lo, values.of(port.value())));
        }
      }
    }
    for (Event event : netlist.events()) {
      if (values.holds(event.condition()) && (event.kind().repeats() || told.add(event))) {
        listener.happened(
            event, event.wording().apply(event.values().stream().map(values::of).toList()));
      }
    }
    List<Bits> before = writes.stream().map(this::present).toList();
    writes.forEach(write -> buffer(write.signal).put(write.lo, write.value));
    // What an edge held back for a step acts in the next.
    return !firing.isEmpty() || !before.equals(writes.stream().map(this::present).toList());
  }

  private Set<Node> findEdges() {
    NodeValues levels = new NodeValues(this::slice, edge -> false);
    Set<Node> firing = Collections.newSetFromMap(new IdentityHashMap<>(4));
    for (Node edge : edges) {
      if (!levels.holds(edge.input(0))) {
        high.remove(edge);
      } else if (high.add(edge) && (powered || edge.op() == Op.BECOMES)) {
        firing.add(edge);
      }
    }
    powered = true;
    return firing;
  }

  private Bits present(Write write) {
    return slice(write.signal, write.lo, write.value.width());
  }

  private Bits slice(Signal signal, long lo, int width) {
    return buffer(signal).slice(lo, width);
  }

  private BitBuffer buffer(Signal signal) {
    return Objects.requireNonNull(state.get(signal), "not an input, a register or a RAM");
  }
}
