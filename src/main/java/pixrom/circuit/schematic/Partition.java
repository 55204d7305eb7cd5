package pixrom.circuit.schematic;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Things that are joined into groups, each known by one of its members. */
final class Partition<T> {
  private final Map<T, T> parents = new HashMap<>();

  T groupOf(T member) {
    T root = member;
    for (T up = parents.get(root); up != null; up = parents.get(root)) {
      root = up;
    }
    for (T at = member; !at.equals(root); ) {
      at = Objects.requireNonNull(parents.put(at, root));
    }
    return root;
  }

  /** The first one's group keeps its name. */
  void join(T first, T second) {
    T kept = groupOf(first);
    T other = groupOf(second);
    if (!kept.equals(other)) {
      parents.put(other, kept);
    }
  }
}
