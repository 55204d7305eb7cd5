package pixrom.engine.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Node;

/** Rules that are run together, when any of their inputs has changed. */
public final class Task {
  private final Rule.When when;
  private final @Nullable Trigger trigger;
  private final Node enable;
  private final int pace;
  private final List<Rule> rules = new ArrayList<>();

  /** How many tasks, at most, come after this one while the logic settles. */
  final int depth;

  /** The number of nodes that it computes. */
  int size;

  Task(Rule.When when, @Nullable Trigger trigger, Node enable, int pace, int depth) {
    this.when = when;
    this.trigger = trigger;
    this.enable = enable;
    this.pace = pace;
    this.depth = depth;
  }

  public Rule.When when() {
    return when;
  }

  public @Nullable Trigger trigger() {
    return trigger;
  }

  /** One bit that must hold at the edge. It is made of cells alone. */
  public Node enable() {
    return enable;
  }

  /** How often it is expected to run: see {@link Activity}. */
  public int pace() {
    return pace;
  }

  public List<Rule> rules() {
    return rules;
  }
}
