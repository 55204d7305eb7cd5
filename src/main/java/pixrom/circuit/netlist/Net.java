package pixrom.circuit.netlist;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Bits;
import pixrom.circuit.Node;
import pixrom.circuit.Signal;
import pixrom.syntax.Place;

/** A signal while it is linked: which of its drivers' values lie on which of its bits. */
final class Net {
  /** One driver's value for a stretch of the signal. */
  static final class Source {
    final int lo;
    final Node value;
    final Place place;
    final boolean clocked;
    boolean linking;
    @Nullable Node linked;

    /** Holds its last value, if it turns out to depend on itself. */
    @Nullable Signal feedback;

    Source(int lo, Node value, Place place, boolean clocked) {
      this.lo = lo;
      this.value = value;
      this.place = place;
      this.clocked = clocked;
    }
  }

  final Signal signal;

  /** The user's signal, which is another if this net holds only one of its drivers. */
  final Signal origin;

  final Optional<Bits> initial;

  /** The sources of each stretch, which lasts until the next begins. The last is an empty end. */
  final NavigableMap<Integer, List<Source>> stretches = new TreeMap<>();

  Net(Signal signal, Signal origin, Optional<Bits> initial, List<Source> sources) {
    this.signal = signal;
    this.origin = origin;
    this.initial = initial;
    stretches.put(0, new ArrayList<>(1));
    stretches.put(signal.width(), List.of());
    for (Source source : sources) {
      stretches.putIfAbsent(source.lo, new ArrayList<>(1));
      stretches.putIfAbsent(source.lo + source.value.width(), new ArrayList<>(1));
    }
    for (Source source : sources) {
      stretches
          .subMap(source.lo, source.lo + source.value.width())
          .values()
          .forEach(list -> list.add(source));
    }
  }

  boolean hasOverlaps() {
    return stretches.values().stream().anyMatch(sources -> sources.size() > 1);
  }

  Bits initial(int lo, int width) {
    return initial.map(bits -> bits.slice(lo, width)).orElse(Bits.of(width, 0));
  }
}
