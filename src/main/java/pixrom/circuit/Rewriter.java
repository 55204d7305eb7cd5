package pixrom.circuit;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Rebuilds expressions with some nodes replaced, visiting each shared node once. */
public final class Rewriter {
  private final Function<Node, @Nullable Node> replacement;
  private final Map<Node, Node> done = new IdentityHashMap<>();

  /**
   * @param replacement gives null for a node that is to be rebuilt from its rewritten operands
   */
  public Rewriter(Function<Node, @Nullable Node> replacement) {
    this.replacement = replacement;
  }

  public static Node replace(Node root, Function<Node, @Nullable Node> replacement) {
    return new Rewriter(replacement).apply(root);
  }

  public Node apply(Node node) {
    Node result = node.isConstant() ? node : done.get(node);
    if (result == null) {
      result = replacement.apply(node);
      if (result == null) {
        result = rebuild(node, this::apply);
      }
      done.put(node, result);
    }
    return result;
  }

  /** A node with its operands mapped. The arm of a choice that is never taken is not visited. */
  public static Node rebuild(Node node, Function<Node, Node> operand) {
    List<Node> operands = new ArrayList<>(node.arity());
    boolean changed = false;
    for (int n = 0; n < node.arity(); n++) {
      Node next = operand.apply(node.input(n));
      if (n == 0 && node.op() == Op.MUX && next.isConstant()) {
        return operand.apply(node.input(next.isZero() ? 2 : 1));
      }
      operands.add(next);
      changed |= next != node.input(n);
    }
    return changed ? node.with(operands) : node;
  }
}
