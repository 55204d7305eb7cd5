package pixrom.circuit.netlist;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Rewriter;

/** Gives one node for all equal expressions, so that they are computed once. */
public final class Interner {
  private record Key(Op op, int width, int lo, int stride, Object operands) {}

  private final Map<Key, Node> byKey = new HashMap<>();
  private final Map<Node, Node> known = new IdentityHashMap<>();

  public Node intern(Node node) {
    Node shared = known.get(node);
    if (shared == null) {
      Node rebuilt = Rewriter.rebuild(node, this::intern);
      shared = rebuilt == node ? byKey.computeIfAbsent(key(node), key -> node) : intern(rebuilt);
      known.put(node, shared);
    }
    return shared;
  }

  private static Key key(Node node) {
    Object operands =
        switch (node.op()) {
          case CONSTANT -> node.bits();
          case READ -> List.of(node.signal());
          default -> node.inputs();
        };
    return new Key(node.op(), node.width(), node.lo(), node.stride(), operands);
  }
}
