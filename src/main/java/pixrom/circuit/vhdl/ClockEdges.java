package pixrom.circuit.vhdl;

import java.util.ArrayList;
import java.util.List;
import pixrom.circuit.Node;
import pixrom.circuit.Op;

/** Turns {@code clk'event and clk = '1'} into the edge that it means. */
final class ClockEdges {
  /** How far into a chain of {@code and} an event is looked for. */
  private static final int DEPTH = 6;

  private ClockEdges() {}

  static Node event(Node level) {
    return level.rises().or(level.falls());
  }

  static Node and(Node a, Node b) {
    Node both = a.and(b);
    List<Node> terms = new ArrayList<>();
    collect(both, terms, DEPTH);
    for (Node event : terms) {
      if (event.op() == Op.OR && event.input(0).isEdge() && event.input(1).isEdge()) {
        for (Node edge : event.inputs()) {
          if (terms.removeIf(term -> same(term, edge.input(0)))) {
            terms.set(terms.indexOf(event), edge);
            return Node.reduce(terms, Node::and);
          }
        }
      }
    }
    return both;
  }

  private static void collect(Node node, List<Node> terms, int depth) {
    if (node.op() == Op.AND && depth > 0) {
      node.inputs().forEach(input -> collect(input, terms, depth - 1));
    } else {
      terms.add(node);
    }
  }

  private static boolean same(Node a, Node b) {
    return a == b
        || (a.op() == b.op()
            && (a.op() == Op.NOT || a.op() == Op.SLICE)
            && a.lo() == b.lo()
            && same(a.input(0), b.input(0)));
  }

  /** Whether a condition is true only at some edge. */
  static boolean needsEdge(Node condition) {
    return needsEdge(condition, DEPTH);
  }

  private static boolean needsEdge(Node node, int depth) {
    return node.isEdge()
        || (depth > 0
            && (node.op() == Op.AND || node.op() == Op.OR)
            && node.inputs().stream().anyMatch(input -> needsEdge(input, depth - 1)));
  }
}
