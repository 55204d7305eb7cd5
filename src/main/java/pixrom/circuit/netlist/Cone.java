package pixrom.circuit.netlist;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import pixrom.circuit.Node;

/** The nodes that some expressions are made of, each after its operands. */
public final class Cone {
  private final Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Node> nodes = new ArrayList<>();

  public static List<Node> of(Collection<Node> roots) {
    Cone cone = new Cone();
    roots.forEach(cone::add);
    return cone.nodes;
  }

  public void add(Node node) {
    if (seen.add(node)) {
      for (int n = 0; n < node.arity(); n++) {
        add(node.input(n));
      }
      nodes.add(node);
    }
  }

  /** The list itself, which grows as more is added. */
  public List<Node> nodes() {
    return nodes;
  }
}
