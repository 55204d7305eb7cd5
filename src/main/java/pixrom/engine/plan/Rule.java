package pixrom.engine.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Event;
import pixrom.circuit.Node;
import pixrom.circuit.Signal;

/**
 * One thing that a running design does, on values of at most 64 bits.
 *
 * @param trigger the edge at which a rule {@link When#AT_EDGE} applies
 * @param enable one bit that must also hold at that edge, and that does not count as an input
 * @param nodes what it is worked out from: see each kind of effect
 */
public record Rule(
    Effect effect, When when, @Nullable Trigger trigger, Node enable, List<Node> nodes) {
  Rule(Effect effect, When when, @Nullable Trigger trigger, List<Node> nodes) {
    this(effect, when, trigger, Node.TRUE, nodes);
  }

  /** At what point of a step a rule applies. */
  public enum When {
    /** While the logic settles, before edges are looked at. */
    AT_ONCE,
    AT_EDGE,
    /** With the edges, but needing none: an asynchronous reset, or a latch. */
    EACH_STEP
  }

  /** What a rule does. */
  public sealed interface Effect {}

  /**
   * A cell takes the one node as its next value.
   *
   * @param prevails whether no other rule can undo this one while it holds
   */
  public record Assign(Signal cell, boolean prevails) implements Effect {}

  /** A RAM is written. The nodes are the enable, the index and the value. */
  public record Write(Signal ram, int stride, int lo) implements Effect {}

  /** An event is told. The nodes are its condition, and then the words of its values. */
  public record Tell(Event event, Signal told) implements Effect {}

  /** The one node is a trigger's level, which is watched for edges. */
  public record Detect(Trigger trigger) implements Effect {}

  /** The one node's value is kept for other tasks, or for the caller. */
  public record Keep() implements Effect {}

  static Rule atOnce(Effect effect, Node node) {
    return new Rule(effect, When.AT_ONCE, null, List.of(node));
  }

  public Node first() {
    return nodes.get(0);
  }

  Rule map(UnaryOperator<Node> change) {
    List<Node> changed = new ArrayList<>(nodes);
    changed.replaceAll(change);
    return new Rule(effect, when, trigger, enable, changed);
  }
}
