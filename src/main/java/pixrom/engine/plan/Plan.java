package pixrom.engine.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Signal;
import pixrom.circuit.netlist.Cone;

/**
 * Divides a design's logic among tasks. A node belongs to the task that uses it, and is computed
 * there only if it is needed. It gets a task of its own pace, and its value is kept, if several
 * tasks use it or if it is much calmer than its user.
 */
public final class Plan {
  /** Calm tasks are cut at this many nodes, in case one of their inputs turns out to be busy. */
  private static final int CALM_TASK_NODES = 200;

  private record Kind(
      Rule.When when,
      @Nullable Trigger trigger,
      Node enable,
      int band,
      int depth,
      @Nullable Signal ram) {}

  private final Activity activity;
  private final List<Task> tasks = new ArrayList<>();
  private final Map<Kind, Task> open = new HashMap<>();
  private final Map<Node, List<Task>> users = new IdentityHashMap<>();
  private final Map<Node, Task> keepers = new IdentityHashMap<>();
  private final Map<Node, Integer> order = new IdentityHashMap<>();
  private final Map<Node, Integer> uses;
  private final Node probe;

  /**
   * @param clocked the triggers that the caller fires itself, and that need no watching
   */
  public Plan(Rulebook book, Set<Trigger> clocked, Activity activity) {
    this.activity = activity;
    List<Rule> plain = ClockEnables.factor(book.rules(), activity);
    for (Trigger trigger : book.triggers()) {
      if (!clocked.contains(trigger)) {
        plain.add(Rule.atOnce(new Rule.Detect(trigger), trigger.level()));
      }
    }
    plain.add(Rule.atOnce(new Rule.Keep(), book.probe()));
    Regrouping regrouping = new Regrouping(activity, countUses(plain));
    List<Rule> rules = plain.stream().map(rule -> rule.map(regrouping::apply)).toList();
    this.uses = countUses(rules);
    this.probe = rules.get(rules.size() - 1).first();
    Cone cone = new Cone();
    for (Rule rule : rules.subList(0, rules.size() - 1)) {
      int before = cone.nodes().size();
      rule.nodes().forEach(cone::add);
      place(rule, cone.nodes().size() - before);
    }
    cone.add(probe);
    for (int n = cone.nodes().size() - 1; n >= 0; n--) {
      order.put(cone.nodes().get(n), n);
      place(cone.nodes().get(n));
    }
  }

  /** The tasks that settle the logic, in the order in which they must run. */
  public List<Task> settling() {
    List<Task> settling = new ArrayList<>(tasks);
    settling.removeIf(task -> task.when() != Rule.When.AT_ONCE);
    Collections.reverse(settling);
    settling.sort(Comparator.comparingInt(task -> -task.depth));
    return settling;
  }

  /** The tasks that work out next values. Those with no edge come first, and so give way. */
  public List<Task> stepping() {
    return tasks.stream()
        .filter(task -> task.when() != Rule.When.AT_ONCE)
        .sorted(
            Comparator.comparing((Task task) -> task.when() == Rule.When.AT_EDGE)
                .thenComparing(Task::pace))
        .toList();
  }

  /** The caller's node, which is kept. */
  public Node probe() {
    return probe;
  }

  /** The task that keeps a node's value; null if it is computed where it is used. */
  public @Nullable Task keeperOf(Node node) {
    return keepers.get(node);
  }

  /** A node's position in an order that has operands first. */
  public int order(Node node) {
    return order.getOrDefault(node, -1);
  }

  public boolean isShared(Node node) {
    return uses.getOrDefault(node, 0) > 1;
  }

  /** Whether a node costs less to compute again than to keep. */
  public boolean isCheap(Node node) {
    return switch (node.op()) {
      case MULTIPLY, DIVIDE, REMAINDER, PICK, MUX -> false;
      default -> node.arity() <= 2 && node.inputs().stream().allMatch(Plan::isPlain);
    };
  }

  /** A constant, a cell, or wiring of one cell. */
  private static boolean isPlain(Node node) {
    boolean padded = node.op() == Op.CONCAT && node.arity() == 2 && node.input(1).isZero();
    return node.arity() == 0
        || ((node.op() == Op.SLICE || node.op() == Op.NOT || padded) && node.input(0).arity() == 0);
  }

  private static Map<Node, Integer> countUses(List<Rule> rules) {
    List<Node> roots = rules.stream().flatMap(rule -> rule.nodes().stream()).toList();
    Map<Node, Integer> counts = new IdentityHashMap<>();
    roots.forEach(root -> counts.merge(root, 1, Integer::sum));
    for (Node node : Cone.of(roots)) {
      for (int n = 0; n < node.arity(); n++) {
        counts.merge(node.input(n), 1, Integer::sum);
      }
    }
    return counts;
  }

  private void place(Rule rule, int size) {
    int pace = rule.nodes().stream().mapToInt(activity::of).min().orElse(Activity.STILL);
    // A RAM's ports share a task, so that the last one wins even when its inputs stand still.
    Signal ram = rule.effect() instanceof Rule.Write write ? write.ram() : null;
    Task task =
        task(
            new Kind(
                rule.when(),
                rule.trigger(),
                rule.enable(),
                ram == null ? Activity.band(pace) : 0,
                0,
                ram));
    task.rules().add(rule);
    task.size += size;
    rule.nodes().forEach(node -> use(node, task));
  }

  private void place(Node node) {
    List<Task> needing = users.getOrDefault(node, List.of());
    if (node == probe || isWorthKeeping(node, needing)) {
      int band = Activity.band(activity.toCompute(node));
      int depth = 0;
      for (Task user : needing) {
        if (user.when() == Rule.When.AT_ONCE) {
          depth = Math.max(depth, user.depth + (user.pace() == band ? 0 : 1));
        }
      }
      Task keeper = task(new Kind(Rule.When.AT_ONCE, null, Node.TRUE, band, depth, null));
      keeper.rules().add(Rule.atOnce(new Rule.Keep(), node));
      keepers.put(node, keeper);
      needing = List.of(keeper);
    }
    for (Task task : needing) {
      task.size++;
      for (int n = 0; n < node.arity(); n++) {
        use(node.input(n), task);
      }
    }
  }

  private boolean isWorthKeeping(Node node, List<Task> needing) {
    if (node.arity() == 0) {
      return false;
    }
    int fastest = needing.stream().mapToInt(Task::pace).min().orElse(Activity.STILL);
    int slowest = needing.stream().mapToInt(Task::pace).max().orElse(Activity.STILL);
    if (Activity.tier(slowest) > Activity.tier(activity.toCompute(node))) {
      return true; // A calm task was promised a calm input.
    } else if (isPlain(node)
        || (isCheap(node) && activity.calming(node) == 0 && !hasCalmingInput(node))) {
      return false;
    }
    return needing.size() > 1 || Activity.tier(fastest) < Activity.tier(activity.toCompute(node));
  }

  private boolean hasCalmingInput(Node node) {
    return node.inputs().stream().anyMatch(input -> activity.calming(input) > 0);
  }

  private void use(Node node, Task task) {
    if (node.arity() > 0) {
      List<Task> needing = users.computeIfAbsent(node, key -> new ArrayList<>(1));
      if (!needing.contains(task)) {
        needing.add(task);
      }
    }
  }

  private Task task(Kind kind) {
    Task task = open.get(kind);
    if (task == null || (task.size > CALM_TASK_NODES && !Activity.isHot(kind.band))) {
      task = new Task(kind.when, kind.trigger, kind.enable, kind.band, kind.depth);
      open.put(kind, task);
      tasks.add(task);
    }
    return task;
  }
}
