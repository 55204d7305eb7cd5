package pixrom.engine.code;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.engine.plan.Plan;
import pixrom.engine.plan.Rule;
import pixrom.engine.plan.Task;

/**
 * Arranges a task's rules as nested {@code if}s. Rules that start with the same condition share its
 * test, so a game's rules cost one test a clock while they wait for the end of the frame.
 */
final class TaskStatements {
  /**
   * A rule on its way into the tree.
   *
   * @param guards must all hold for the rule to apply
   * @param value what an assignment gives, as far as is not yet decided
   */
  private record Pending(Rule rule, List<Node> guards, Node value) {}

  private record Fork(Node condition, List<Pending> ifTrue, List<Pending> ifFalse) {}

  private final Task task;
  private final Plan plan;
  private final TaskExpressions expressions;
  private final RuleEffects effects;

  TaskStatements(Task task, Plan plan, SlotMap layout, RuleEffects effects) {
    this.task = task;
    this.plan = plan;
    this.expressions = new TaskExpressions(task, plan, layout);
    this.effects = effects;
  }

  Bytecode make() {
    Block body = new Block(null);
    List<Pending> all = new ArrayList<>();
    for (Rule rule : task.rules()) {
      List<Node> guards = new ArrayList<>();
      if (rule.effect() instanceof Rule.Write || rule.effect() instanceof Rule.Tell) {
        conjuncts(rule.first(), guards);
      }
      all.add(new Pending(rule, guards, rule.first()));
    }
    fill(body, all);
    expressions.finish();
    return body;
  }

  private void conjuncts(Node condition, List<Node> terms) {
    boolean opens = expressions.computes(condition) && terms.size() < Long.SIZE;
    if (opens
        && (condition.op() == Op.AND
            || (condition.op() == Op.MUX && condition.input(2).isZero()))) {
      conjuncts(condition.input(0), terms);
      conjuncts(condition.input(1), terms);
    } else if (!condition.isOnes()) {
      terms.add(condition);
    }
  }

  private void fill(Block block, List<Pending> rules) {
    Map<Node, Fork> open = new IdentityHashMap<>(4);
    List<Runnable> later = new ArrayList<>();
    for (Pending rule : rules) {
      Node condition = conditionOf(rule);
      // Writes to a RAM must keep their order.
      if (rule.rule.effect() instanceof Rule.Write && !open.containsKey(condition)) {
        open.clear();
      }
      if (condition != null) {
        divide(rule, open.computeIfAbsent(condition, key -> fork(key, block, later)));
      } else if (!keepsItsValue(rule)) {
        block.add(effects.of(rule.rule, rule.value, task, node -> expressions.of(node, block)));
      }
    }
    later.forEach(Runnable::run);
  }

  private Fork fork(Node condition, Block block, List<Runnable> later) {
    Fork fork = new Fork(condition, new ArrayList<>(), new ArrayList<>());
    Block ifTrue = new Block(block);
    Block ifFalse = new Block(block);
    block.add(Conditions.choose(expressions.of(condition, block), ifTrue, ifFalse));
    later.add(() -> fill(ifTrue, fork.ifTrue));
    later.add(() -> fill(ifFalse, fork.ifFalse));
    return fork;
  }

  private @Nullable Node conditionOf(Pending rule) {
    if (!rule.guards.isEmpty()) {
      Node guard = rule.guards.get(0);
      return guard.op() == Op.NOT && expressions.computes(guard) ? guard.input(0) : guard;
    }
    Node value = rule.value;
    boolean opens =
        rule.rule.effect() instanceof Rule.Assign
            && value.op() == Op.MUX
            && expressions.computes(value)
            && (!plan.isShared(value)
                || (value.input(1).arity() == 0 && value.input(2).arity() == 0));
    return opens ? value.input(0) : null;
  }

  private static void divide(Pending rule, Fork fork) {
    if (rule.guards.isEmpty()) {
      fork.ifTrue.add(new Pending(rule.rule, rule.guards, rule.value.input(1)));
      fork.ifFalse.add(new Pending(rule.rule, rule.guards, rule.value.input(2)));
    } else {
      (rule.guards.get(0) == fork.condition ? fork.ifTrue : fork.ifFalse)
          .add(new Pending(rule.rule, rule.guards.subList(1, rule.guards.size()), rule.value));
    }
  }

  private static boolean keepsItsValue(Pending rule) {
    return rule.rule.effect() instanceof Rule.Assign assign
        && rule.value.op() == Op.READ
        && rule.value.signal() == assign.cell();
  }
}
