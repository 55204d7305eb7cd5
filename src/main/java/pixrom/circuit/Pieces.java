package pixrom.circuit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Values for some stretches of a vector, which do not overlap. */
final class Pieces {
  private final NavigableMap<Integer, Node> byStart = new TreeMap<>();

  /** Each value, by the position of its lowest bit. */
  NavigableMap<Integer, Node> all() {
    return Collections.unmodifiableNavigableMap(byStart);
  }

  boolean isEmpty() {
    return byStart.isEmpty();
  }

  void put(int lo, Node value) {
    Node old = byStart.get(lo);
    if (old == null || old.width() != value.width()) {
      cut(lo);
      cut(lo + value.width());
      byStart.subMap(lo, lo + value.width()).clear();
    }
    byStart.put(lo, value);
  }

  private void cut(int at) {
    Map.Entry<Integer, Node> piece = byStart.lowerEntry(at);
    if (piece != null && piece.getKey() + piece.getValue().width() > at) {
      int low = at - piece.getKey();
      byStart.put(piece.getKey(), piece.getValue().slice(0, low));
      byStart.put(at, piece.getValue().slice(low, piece.getValue().width() - low));
    }
  }

  /** Supplies a stretch that has no piece. */
  @FunctionalInterface
  interface Gaps {
    Node fill(int lo, int width);
  }

  Node get(int lo, int width, Gaps gaps) {
    List<Node> parts = new ArrayList<>(1);
    for (int at = lo; at < lo + width; at += parts.get(parts.size() - 1).width()) {
      Map.Entry<Integer, Node> piece = byStart.floorEntry(at);
      int end = piece == null ? 0 : piece.getKey() + piece.getValue().width();
      if (piece != null && end > at) {
        parts.add(piece.getValue().slice(at - piece.getKey(), Math.min(end, lo + width) - at));
      } else {
        Integer next = byStart.higherKey(at);
        parts.add(
            gaps.fill(at, Math.min(lo + width, next == null ? Integer.MAX_VALUE : next) - at));
      }
    }
    return Node.concatLowFirst(parts);
  }

  /** Whether some piece holds this bit. */
  boolean holds(int bit) {
    Map.Entry<Integer, Node> piece = byStart.floorEntry(bit);
    return piece != null && piece.getKey() + piece.getValue().width() > bit;
  }
}
