package pixrom.engine.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rules that are run together, when any of their inputs has changed. */
public final class Task {
  private final Rule.When when;
  private final @Nullable Trigger trigger;
  private final int pace;
  private final List<Rule> rules = new ArrayList<>();

  /** How many tasks, at most, come after this one while the logic settles. */
  final int depth;

  /** The number of nodes that it computes. */
  int size;

  Task(Rule.When when, @Nullable Trigger trigger, int pace, int depth) {
    this.when = when;
    this.trigger = trigger;
    this.pace = pace;
    this.depth = depth;
  }

  public Rule.When when() {
    return when;
  }

  public @Nullable Trigger trigger() {
    return trigger;
  }

  /** How often it is expected to run: see {@link Activity}. */
  public int pace() {
    return pace;
  }

  public List<Rule> rules() {
    return rules;
  }
}
