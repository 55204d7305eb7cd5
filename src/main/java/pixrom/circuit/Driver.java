package pixrom.circuit;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import pixrom.syntax.Place;

/**
 * What one process or one assignment does to one signal.
 *
 * @param pieces values for stretches of it, by their lowest bits
 * @param stores writes at run-time indices, which follow the pieces in order
 * @param kept the read of the signal that stands where the process leaves it as it was
 */
public record Driver(
    NavigableMap<Integer, Node> pieces, List<Store> stores, Node kept, Place place) {

  /** The most places that a write at a run-time index is spelled out for. */
  private static final int MAX_SPELLED_OUT = 1 << 18;

  static Driver of(Signal signal, int lo, Node value, Place place) {
    NavigableMap<Integer, Node> pieces = new TreeMap<>();
    pieces.put(lo, value);
    return new Driver(pieces, List.of(), signal.readApart(), place);
  }

  /** The same, with each store spelled out as a multiplexer for every place that it can reach. */
  public Driver withoutStores() {
    if (stores.isEmpty()) {
      return this;
    }
    VariableState contents = new VariableState(kept, true, null);
    pieces.forEach(contents::put);
    stores.forEach(store -> spellOut(store, contents, new Branches(), place));
    return new Driver(contents.pieces.all(), List.of(), kept, place);
  }

  static void spellOut(Store store, VariableState contents, Branches branches, Place place) {
    if (store.reach() > MAX_SPELLED_OUT) {
      throw HdlLimits.exceeded(
          place,
          MAX_SPELLED_OUT,
          "elements in an array that is not a memory",
          "Write to it only under a clock.");
    }
    for (int n = 0; n < store.reach(); n++) {
      int lo = n * store.stride() + store.lo();
      Node here = store.enable().and(store.index().equalTo(Node.of(store.index().width(), n)));
      branches.write(
          contents, lo, here.mux(store.value(), contents.get(lo, store.value().width())));
    }
  }
}
