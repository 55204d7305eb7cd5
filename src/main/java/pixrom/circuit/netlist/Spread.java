package pixrom.circuit.netlist;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import pixrom.circuit.Node;

/** Finds the nodes that something, such as an X, can get to, through logic and registers. */
final class Spread {
  private Spread() {}

  /**
   * @param passes whether it gets from a node's operand of that number to the node
   */
  static Set<Node> from(
      Predicate<Node> isOrigin,
      BiPredicate<Node, Integer> passes,
      List<Node> all,
      List<Register> registers) {
    Set<Node> reached = Collections.newSetFromMap(new IdentityHashMap<>());
    all.stream().filter(isOrigin).forEach(reached::add);
    if (reached.isEmpty()) {
      return reached;
    }
    Map<Node, List<Node>> users = new IdentityHashMap<>();
    for (Node node : all) {
      for (int n = 0; n < node.arity(); n++) {
        if (passes.test(node, n)) {
          users.computeIfAbsent(node.input(n), key -> new ArrayList<>(2)).add(node);
        }
      }
    }
    for (Register register : registers) {
      users
          .computeIfAbsent(register.next(), key -> new ArrayList<>(2))
          .add(register.state().read());
    }
    for (Deque<Node> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
      users.getOrDefault(open.remove(), List.of()).stream().filter(reached::add).forEach(open::add);
    }
    return reached;
  }
}
