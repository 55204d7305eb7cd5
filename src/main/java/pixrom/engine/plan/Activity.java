package pixrom.engine.plan;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Signal;

/**
 * How often each node changes, going by what was seen of the cells. It only guides the grouping of
 * logic: a wrong figure costs speed, and never changes a result.
 *
 * <p>A pace of n means about once in 2ⁿ clocks.
 */
public final class Activity {
  /** The pace of what was never seen to change. */
  public static final int STILL = 18;

  /** Paces this far apart are worth keeping apart. */
  private static final int TIER = 3;

  private final Map<Signal, Integer> paces;
  private final Set<Signal> counters;
  private final Map<Node, Integer> computed = new IdentityHashMap<>();
  private final Map<Node, Boolean> counting = new IdentityHashMap<>();

  /**
   * @param counters the cells that mostly change by one
   */
  public Activity(Map<Signal, Integer> paces, Set<Signal> counters) {
    this.paces = paces;
    this.counters = counters;
  }

  public static int tier(int pace) {
    return pace / TIER;
  }

  /** Whether work at this pace is done often enough to matter. */
  public static boolean isHot(int pace) {
    return tier(pace) < 2;
  }

  /** The pace that stands for all that share a task with it. */
  static int band(int pace) {
    return tier(pace) == 0 ? pace : tier(pace) * TIER;
  }

  public int of(Signal cell) {
    return paces.getOrDefault(cell, STILL);
  }

  /** How often a node's operands change. */
  int toCompute(Node node) {
    if (node.arity() == 0) {
      return node.op() == Op.READ ? of(node.signal()) : STILL;
    }
    Integer pace = computed.get(node);
    if (pace == null) {
      pace = STILL;
      for (int n = 0; n < node.arity(); n++) {
        pace = Math.min(pace, of(node.input(n)));
      }
      computed.put(node, pace);
    }
    return pace;
  }

  /** How often a node's value changes. */
  int of(Node node) {
    return Math.min(STILL, toCompute(node) + calming(node));
  }

  /**
   * How much calmer than its operand a node is, if that is enough to matter. Such a node is the
   * high part of a counter: the column of a tile, say.
   */
  int calming(Node node) {
    int bits =
        switch (node.op()) {
          case SLICE -> node.lo();
          case DIVIDE -> node.input(1).isConstant() ? node.input(1).length() - 1 : 0;
          default -> 0;
        };
    return bits >= TIER && counts(node.input(0)) ? bits : 0;
  }

  /** Whether a node mostly changes by one. */
  private boolean counts(Node node) {
    Boolean known = counting.get(node);
    if (known == null) {
      known =
          switch (node.op()) {
            case READ -> counters.contains(node.signal());
            case ADD, SUBTRACT ->
                follows(node.input(0), node.input(1)) || follows(node.input(1), node.input(0));
            case MUX ->
                follows(node.input(1), node.input(2)) || follows(node.input(2), node.input(1));
            case CONCAT, SIGN_EXTEND, SLICE ->
                counts(node.input(0)) && of(node.input(0)) == toCompute(node);
            default -> false;
          };
      counting.put(node, known);
    }
    return known;
  }

  private boolean follows(Node counter, Node other) {
    return tier(of(other)) > tier(of(counter)) && counts(counter);
  }
}
