package pixrom.circuit.netlist;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pixrom.circuit.Bits;
import pixrom.circuit.Circuit;
import pixrom.circuit.Driver;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Rewriter;
import pixrom.circuit.Shape;
import pixrom.circuit.Signal;
import pixrom.circuit.Store;

/** Sorts out each signal's drivers, when the signal is first read. */
final class NetIndex {
  private final Circuit circuit;
  private final Map<Signal, Net> nets = new IdentityHashMap<>();
  private final Map<Signal, Boolean> rams = new IdentityHashMap<>();
  private final Map<Node, Boolean> clocked = new IdentityHashMap<>();

  NetIndex(Circuit circuit) {
    this.circuit = circuit;
  }

  /** Whether it is written at run-time indices, and otherwise only under a clock or a reset. */
  boolean isRam(Signal signal) {
    return rams.computeIfAbsent(
        signal,
        key -> {
          List<Driver> drivers = circuit.drivers(key);
          List<Store> stores = drivers.stream().flatMap(one -> one.stores().stream()).toList();
          boolean mayReset = stores.stream().anyMatch(store -> hasEdge(store.enable()));
          return (!stores.isEmpty() || hasTwoPorts(key))
              && drivers.stream()
                  .flatMap(driver -> driver.pieces().values().stream())
                  .allMatch(piece -> hasEdge(piece) || (mayReset && piece.op() == Op.MUX));
        });
  }

  /** Whether two processes write the same words of a small array, as they may a large one's. */
  private boolean hasTwoPorts(Signal signal) {
    Set<Integer> starts = new HashSet<>();
    return circuit.isIndexed(signal)
        && signal.shape() instanceof Shape.Array
        && !circuit.drivers(signal).stream()
            .flatMap(driver -> driver.pieces().keySet().stream())
            .allMatch(starts::add);
  }

  Net of(Signal signal) {
    Net net = nets.get(signal);
    if (net == null) {
      List<Driver> drivers = circuit.drivers(signal).stream().map(Driver::withoutStores).toList();
      Optional<Bits> initial = circuit.initialValue(signal);
      List<Net.Source> sources = new ArrayList<>();
      for (Driver driver : drivers) {
        driver.pieces().forEach((lo, value) -> add(lo, value, driver, sources));
      }
      net = new Net(signal, signal, initial, sources);
      if (net.hasOverlaps() || circuit.pullOf(signal).isPresent()) {
        List<Net.Source> apart = new ArrayList<>();
        drivers.forEach(driver -> setApart(signal, driver, apart));
        net = new Net(signal, signal, initial, apart);
      }
      nets.put(signal, net);
    }
    return net;
  }

  /** Gives a driver a net of its own, so that it keeps its own value and not the shared one. */
  private void setApart(Signal signal, Driver driver, List<Net.Source> shared) {
    Signal own = Signal.hidden(signal.path(), signal.width(), signal.place());
    Rewriter toOwn =
        new Rewriter(node -> node == driver.kept() && node != signal.read() ? own.read() : null);
    List<Net.Source> sources = new ArrayList<>();
    driver
        .pieces()
        .forEach(
            (lo, value) -> {
              add(lo, toOwn.apply(value), driver, sources);
              add(lo, own.read().slice(lo, value.width()), driver, shared);
            });
    nets.put(own, new Net(own, signal, circuit.initialValue(signal), sources));
  }

  /** The parts of a concatenation are linked apart, since one may feed another without a loop. */
  private void add(int lo, Node value, Driver driver, List<Net.Source> sources) {
    int at = lo;
    for (Node part : value.op() == Op.CONCAT ? value.inputs() : List.of(value)) {
      sources.add(new Net.Source(at, part, driver.place(), hasEdge(part)));
      at += part.width();
    }
  }

  private boolean hasEdge(Node node) {
    if (node.isEdge() || node.arity() == 0) {
      return node.isEdge();
    }
    Boolean found = clocked.get(node);
    if (found == null) {
      found = false;
      for (int n = 0; n < node.arity() && !found; n++) {
        found = hasEdge(node.input(n));
      }
      clocked.put(node, found);
    }
    return found;
  }
}
