package pixrom.sim.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pixrom.circuit.Circuit;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Rewriter;
import pixrom.circuit.Signal;
import pixrom.circuit.netlist.Cone;
import pixrom.circuit.netlist.Netlist;
import pixrom.circuit.netlist.Register;
import pixrom.circuit.netlist.Update;
import pixrom.sim.wiring.Bit;
import pixrom.sim.wiring.InputAlias;
import pixrom.sim.wiring.InputClues;
import pixrom.sim.wiring.PortNames;
import pixrom.sim.wiring.TopPort;

/** Reads from a design's logic which inputs reset it, and at which level. */
final class CircuitClues implements InputClues {
  /** A reset is followed through a synchroniser of this many registers. */
  private static final int MAX_STAGES = 5;

  /** An input that fixes fewer bits than this at one level than at the other shows nothing. */
  private static final int TELLING_BITS = 4;

  private final ChipPins chip;
  private final Netlist netlist;
  private final List<TopPort> clocks;
  private final Map<Bit, Optional<Boolean>> levels = new HashMap<>();
  private final Map<Signal, Node> nextValues = new IdentityHashMap<>();

  /**
   * @param netlist linked for {@link #namedAsResets}
   */
  CircuitClues(ChipPins chip, Netlist netlist, List<TopPort> clocks) {
    this.chip = chip;
    this.netlist = netlist;
    this.clocks = clocks;
    netlist.registers().forEach(register -> nextValues.put(register.state(), register.next()));
  }

  static List<Signal> namedAsResets(Circuit circuit) {
    Map<String, Boolean> resets = new HashMap<>();
    return circuit.top().allSignals().stream()
        .filter(signal -> signal.width() == 1)
        .filter(signal -> resets.computeIfAbsent(signal.name(), PortNames::isReset))
        .toList();
  }

  /** An input that is an asynchronous reset needs no name to be one. */
  @Override
  public List<InputAlias> aliases() {
    List<InputAlias> aliases = new ArrayList<>();
    netlist
        .watched()
        .forEach((signal, value) -> alias(signal.name(), value).ifPresent(aliases::add));
    Cone.of(netlist.behaviour()).stream()
        .filter(node -> node.op() == Op.RISES)
        .flatMap(edge -> alias("reset", edge.input(0)).stream())
        .filter(alias -> resettingLevel(alias.input()).equals(Optional.of(!alias.inverted())))
        .forEach(aliases::add);
    return aliases.stream().distinct().toList();
  }

  private Optional<InputAlias> alias(String name, Node value) {
    boolean inverted = false;
    int position = 0;
    Node node = value;
    for (int stage = 0; stage < MAX_STAGES; stage++) {
      for (; node.op() == Op.NOT || node.op() == Op.SLICE; node = node.input(0)) {
        inverted ^= node.op() == Op.NOT;
        position += node.op() == Op.SLICE ? node.lo() : 0;
      }
      Node next = node.op() == Op.READ ? nextValues.get(node.signal()) : null;
      node = next == null ? node : Update.of(next, node).value();
    }
    for (Map.Entry<TopPort, Signal> input : chip.inputs().entrySet()) {
      TopPort port = input.getKey();
      if (node.op() == Op.READ
          && node.signal() == input.getValue()
          && Bit.canSplit(port)
          && !clocks.contains(port)) {
        Bit bit = Bit.all(port).get(port.width() - 1 - position);
        return Optional.of(new InputAlias(name, bit, inverted));
      }
    }
    return Optional.empty();
  }

  @Override
  public Optional<Boolean> resettingLevel(Bit input) {
    return levels.computeIfAbsent(input, this::compareLevels);
  }

  private Optional<Boolean> compareLevels(Bit bit) {
    Map<Signal, Node> low = holding(bit, false);
    Map<Signal, Node> high = holding(bit, true);
    for (int stage = 0; stage < MAX_STAGES; stage++) {
      int known = low.size() + high.size();
      long whenLow = fixedBits(low);
      long whenHigh = fixedBits(high);
      if (Math.abs(whenHigh - whenLow) >= TELLING_BITS) {
        return Optional.of(whenHigh > whenLow);
      } else if (low.size() + high.size() == known) {
        break;
      }
    }
    return Optional.empty();
  }

  private Map<Signal, Node> holding(Bit bit, boolean level) {
    Node whole = chip.input(bit.port()).read();
    int at = Math.min(bit.position(), whole.width() - 1);
    Map<Signal, Node> fixed = new IdentityHashMap<>();
    fixed.put(
        whole.signal(),
        Node.concat(
            whole.slice(at + 1, whole.width() - at - 1), Node.of(level), whole.slice(0, at)));
    return fixed;
  }

  /**
   * Counts the bits of registers that can only be given one value while some signals are fixed.
   * Those that are given it at every clock are added to the fixed ones.
   */
  private long fixedBits(Map<Signal, Node> fixed) {
    Map<Signal, Node> before = new IdentityHashMap<>(fixed);
    Rewriter held =
        new Rewriter(
            node -> {
              if (node.isEdge()) {
                return Node.TRUE;
              }
              return node.op() == Op.READ ? before.get(node.signal()) : null;
            });
    long bits = 0;
    for (Register register : netlist.registers()) {
      Node next = held.apply(register.next());
      if (next.isConstant()) {
        fixed.put(register.state(), next);
      }
      bits += Update.of(next, register.state().read()).value().isConstant() ? next.width() : 0;
    }
    return bits;
  }
}
