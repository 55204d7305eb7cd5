package pixrom.sim.live;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Signal;
import pixrom.circuit.netlist.Ram;
import pixrom.sim.device.BoardInputs;
import pixrom.sim.wiring.Bit;
import pixrom.sim.wiring.TopPort;

/**
 * Reads from a design's logic which wires of its inputs matter, and what they are called further
 * in, as when {@code KEY[3]} passes a debouncer and becomes {@code move_left}.
 */
final class InputUses {
  /** A name is traced back through a synchroniser and a debouncer of this many registers. */
  private static final int MAX_STAGES = 6;

  /** A signal with more logic than this behind it is part of the game, and no longer a button. */
  private static final int MAX_NODES = 400;

  /** So is one behind more wide registers than a debouncer's own counter and a divider. */
  private static final int MAX_COUNTERS = 2;

  private final Map<Signal, TopPort> ports = new IdentityHashMap<>();
  private final Map<Signal, List<Node>> feeds = new IdentityHashMap<>();
  private final Set<Bit> read = new HashSet<>();

  /** For each wire, its names by how many registers lie between. */
  private final Map<Bit, Map<Integer, List<String>>> names = new HashMap<>();

  /**
   * @param lights what the LEDs and digits show
   */
  InputUses(LinkedDesign design, Optional<Bit> reset, Node lights) {
    design.chip().inputs().forEach((port, signal) -> ports.put(signal, port));
    ports.values().removeAll(design.clocks().oscillators());
    design.netlist().registers().forEach(each -> feeds.put(each.state(), List.of(each.next())));
    for (Ram ram : design.netlist().rams()) {
      feeds.put(
          ram.signal(),
          ram.ports().stream()
              .flatMap(port -> Stream.of(port.enable(), port.index(), port.value()))
              .toList());
    }
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Node> roots = new ArrayList<>(List.of(design.netlist().pins().value(), lights));
    design.netlist().events().forEach(event -> roots.add(event.condition()));
    for (List<Node> open = roots; !open.isEmpty(); ) {
      open = walk(open, seen, Integer.MAX_VALUE, read);
    }
    design
        .netlist()
        .watched()
        .forEach(
            (signal, value) -> {
              if (signal.width() == 1 && BoardInputs.tellsPurpose(signal.name())) {
                trace(signal.name(), value, reset);
              }
            });
  }

  private void trace(String name, Node value, Optional<Bit> reset) {
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<Bit> found = new HashSet<>();
    List<Node> roots = List.of(value);
    for (int stage = 0; stage <= MAX_STAGES && found.isEmpty(); stage++) {
      roots = walk(roots, seen, MAX_NODES, found);
      reset.ifPresent(found::remove);
      if (found.size() == 1 && seen.size() < MAX_NODES && counters(seen) <= MAX_COUNTERS) {
        names
            .computeIfAbsent(found.iterator().next(), bit -> new TreeMap<>())
            .computeIfAbsent(stage, key -> new ArrayList<>())
            .add(name);
      }
    }
  }

  private long counters(Set<Node> logic) {
    return logic.stream()
        .map(node -> node.op() == Op.SLICE ? node.input(0) : node)
        .filter(
            node -> node.op() == Op.READ && node.width() > 4 && feeds.containsKey(node.signal()))
        .distinct()
        .count();
  }

  /** Collects the inputs' wires that some logic reads, and returns what feeds its registers. */
  private List<Node> walk(List<Node> roots, Set<Node> seen, int limit, Set<Bit> found) {
    List<Node> behind = new ArrayList<>();
    Deque<Node> open = new ArrayDeque<>(roots);
    while (!open.isEmpty() && seen.size() < limit) {
      Node node = open.pop();
      Node whole = node.op() == Op.SLICE ? node.input(0) : node;
      if (!seen.add(node)) {
        continue;
      } else if (whole.op() != Op.READ) {
        open.addAll(node.inputs());
        continue;
      }
      behind.addAll(feeds.getOrDefault(whole.signal(), List.of()));
      TopPort port = ports.get(whole.signal());
      if (port != null && Bit.canSplit(port)) {
        int lo = node.op() == Op.SLICE ? node.lo() : 0;
        found.addAll(Bit.all(port).subList(port.width() - lo - node.width(), port.width() - lo));
      }
    }
    return behind;
  }

  /** Whether a wire can change the picture, the lights or what the design prints. */
  boolean isRead(Bit wire) {
    return read.contains(wire);
  }

  /** The names that tell a wire's purpose, the nearest first. */
  List<String> namesOf(Bit wire) {
    return names.getOrDefault(wire, Map.of()).values().stream().flatMap(List::stream).toList();
  }
}
