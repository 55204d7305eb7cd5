package pixrom.circuit.netlist;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import pixrom.circuit.Bits;
import pixrom.circuit.Circuit;
import pixrom.circuit.Driver;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Rewriter;
import pixrom.circuit.Signal;
import pixrom.circuit.Store;
import pixrom.syntax.Place;

/**
 * Replaces each read of a wire with what drives it, until only inputs, registers and memories are
 * read. It visits only what is asked for, so unused logic drops out.
 */
final class Linker {
  /** Two drivers of the same bits. */
  record Contest(Node one, Node other, Flaw flaw) {}

  private record Wiring(Net.Source source, int lo, int width) {}

  final List<Register> registers = new ArrayList<>();
  final List<Ram> rams = new ArrayList<>();
  final Set<Flaw> undriven = new LinkedHashSet<>();
  final List<Contest> contests = new ArrayList<>();

  private final Circuit circuit;
  private final NetIndex nets;
  private final Interner interner;
  private final Map<Node, Node> linked = new IdentityHashMap<>();
  private final Set<Signal> ramsSeen = new HashSet<>();

  /** The plain connections that have been passed since the last logic. */
  private Set<Wiring> following = new HashSet<>();

  /** The inputs of registers and memories, put off so that recursion stops at them. */
  private final Deque<Runnable> later = new ArrayDeque<>();

  Linker(Circuit circuit, Interner interner) {
    this.circuit = circuit;
    this.nets = new NetIndex(circuit);
    this.interner = interner;
  }

  /** Links an expression, and all the state behind it. */
  Node linkAll(Node node) {
    Node result = link(node);
    while (!later.isEmpty()) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      later.remove().run();
    }
    return result;
  }

  private Node link(Node node) {
    Node result = linked.get(node);
    if (result == null) {
      result =
          interner.intern(
              isWiring(node) ? follow(node, 0, node.width()) : Rewriter.rebuild(node, this::link));
      linked.put(node, result);
    }
    return result;
  }

  private static boolean isWiring(Node node) {
    return node.op() == Op.READ || (node.op() == Op.SLICE && node.input(0).op() == Op.READ);
  }

  private Node follow(Node wiring, int lo, int width) {
    return wiring.op() == Op.READ
        ? bits(wiring.signal(), lo, width)
        : bits(wiring.input(0).signal(), wiring.lo() + lo, width);
  }

  private Node bits(Signal signal, int lo, int width) {
    if (circuit.inputs().contains(signal)) {
      return signal.read().slice(lo, width);
    } else if (nets.isRam(signal)) {
      if (ramsSeen.add(signal)) {
        later.add(() -> rams.add(ram(signal)));
      }
      return signal.read().slice(lo, width);
    }
    Net net = nets.of(signal);
    List<Node> parts = new ArrayList<>();
    for (int at = lo; at < lo + width; ) {
      int end = Math.min(lo + width, Objects.requireNonNull(net.stretches.higherKey(at)));
      List<Net.Source> sources = Objects.requireNonNull(net.stretches.floorEntry(at)).getValue();
      parts.add(
          sources.isEmpty() ? undriven(net, at, end - at) : driven(net, sources, at, end - at));
      at = end;
    }
    Node value = Node.concatLowFirst(parts);
    return circuit
        .pullOf(signal)
        .map(high -> value.pulledTo(Node.of(width, high ? -1 : 0)))
        .orElse(value);
  }

  private Node undriven(Net net, int lo, int width) {
    if (net.initial.isPresent()) {
      return Node.of(width == net.signal.width() ? net.initial.get() : net.initial(lo, width));
    } else if (!net.signal.isHidden() && circuit.pullOf(net.signal).isEmpty()) {
      undriven.add(new Flaw(Flaw.Kind.UNDRIVEN, net.signal, List.of(net.signal.place())));
    }
    return Node.floating(width);
  }

  private Node driven(Net net, List<Net.Source> sources, int lo, int width) {
    Node value = Node.floating(width);
    for (Net.Source source : sources) {
      Node next = interner.intern(part(net, source, lo - source.lo, width));
      if (value.op() == Op.FLOATING || next.op() == Op.FLOATING || value == next) {
        value = value.op() == Op.FLOATING ? next : value;
      } else {
        List<Place> places = sources.stream().map(each -> each.place).toList();
        contests.add(
            new Contest(value, next, new Flaw(Flaw.Kind.DRIVEN_TWICE, net.origin, places)));
        value = interner.intern(value.resolvedWith(next));
      }
    }
    return value;
  }

  private Node part(Net net, Net.Source source, int lo, int width) {
    if (!isWiring(source.value)) {
      return whole(net, source).slice(lo, width);
    }
    Wiring wiring = new Wiring(source, lo, width);
    if (following.add(wiring)) {
      Node value = follow(source.value, lo, width);
      following.remove(wiring);
      return value;
    }
    // Wires that only drive each other.
    return Node.of(net.initial(source.lo + lo, width));
  }

  private Node whole(Net net, Net.Source source) {
    if (source.linked != null) {
      return source.linked;
    } else if (source.clocked) {
      Signal state = stateFor(net, source);
      source.linked = state.read();
      later.add(() -> keep(net, source, state, link(source.value)));
      return state.read();
    } else if (source.linking) {
      source.feedback = source.feedback == null ? stateFor(net, source) : source.feedback;
      return source.feedback.read();
    }
    source.linking = true;
    Set<Wiring> outer = following;
    following = new HashSet<>();
    Node value = link(source.value);
    following = outer;
    if (source.feedback != null) {
      keep(net, source, source.feedback, value);
      // Every reader sees the state, so that a flag which clears itself is seen before it does.
      value = source.feedback.read();
    }
    source.linked = value;
    return value;
  }

  private static Signal stateFor(Net net, Net.Source source) {
    return Signal.hidden(net.origin.path() + "@" + source.lo, source.value.width(), source.place);
  }

  private void keep(Net net, Net.Source source, Signal state, Node next) {
    registers.add(new Register(state, net.initial(source.lo, state.width()), next, net.origin));
  }

  private Ram ram(Signal signal) {
    List<Store> ports = new ArrayList<>();
    for (Driver driver : circuit.drivers(signal)) {
      driver
          .pieces()
          .forEach(
              (lo, value) -> {
                Node kept = interner.intern(signal.read().slice(lo, value.width()));
                Update update = Update.of(link(value), kept);
                ports.add(new Store(update.enable(), Node.FALSE, 1, lo, update.value(), 1));
              });
      driver.stores().forEach(store -> ports.add(store.map(this::link)));
    }
    return new Ram(signal, circuit.initialValue(signal).orElse(Bits.of(signal.width(), 0)), ports);
  }
}
