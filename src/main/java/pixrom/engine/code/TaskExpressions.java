package pixrom.engine.code;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.engine.plan.Plan;
import pixrom.engine.plan.Task;

/**
 * Makes the code of one task's nodes. A node that is used once is computed just there, so an arm
 * that is not taken costs nothing. One that is used more often is computed at the start of the
 * innermost block that holds all its uses.
 */
final class TaskExpressions {
  private record Use(Block hole, Block scope) {}

  private final Task task;
  private final Plan plan;
  private final SlotMap layout;
  private final Map<Node, List<Use>> uses = new IdentityHashMap<>();
  private final Queue<Node> waiting;

  TaskExpressions(Task task, Plan plan, SlotMap layout) {
    this.task = task;
    this.plan = plan;
    this.layout = layout;
    this.waiting = new PriorityQueue<>(Comparator.comparingInt(node -> -plan.order(node)));
  }

  /** Whether this task computes a node, and does not just load it. */
  boolean computes(Node node) {
    Task keeper = plan.keeperOf(node);
    return node.arity() > 0 && (keeper == null || keeper == task);
  }

  /** Code for a node's value, which is complete after {@link #finish}. */
  Bytecode of(Node node, Block scope) {
    if (node.isConstant()) {
      return Bytecode.constant(node.bits().toLong());
    } else if (!computes(node)) {
      return Bytecode.slot(layout.read(node.op() == Op.READ ? node.signal() : node, task));
    }
    Block hole = new Block(null);
    uses.computeIfAbsent(
            node,
            key -> {
              waiting.add(key);
              return new ArrayList<>(1);
            })
        .add(new Use(hole, scope));
    return hole;
  }

  /** Fills in each node once all its users have been. */
  void finish() {
    while (!waiting.isEmpty()) {
      Node node = waiting.remove();
      List<Use> all = Objects.requireNonNull(uses.remove(node));
      if (all.size() == 1 || plan.isCheap(node)) {
        all.forEach(use -> use.hole.add(compute(node, use.scope)));
      } else {
        Block scope = all.stream().map(Use::scope).reduce(Block::around).orElseThrow();
        Temporary temporary = new Temporary(layout::newSlot);
        scope.define(temporary.define(compute(node, scope)));
        all.forEach(use -> use.hole.add(temporary.use()));
      }
    }
  }

  private Bytecode compute(Node node, Block scope) {
    Node first = node.input(0);
    boolean isBit = node.width() == 1;
    if (node.op() == Op.MUX) {
      return Conditions.choose(
          of(first, scope), arm(node.input(1), scope), arm(node.input(2), scope));
    } else if (isBit && (node.op() == Op.AND || node.op() == Op.OR)) {
      return Conditions.shortCircuit(
          node.op() == Op.OR, of(first, scope), arm(node.input(1), scope));
    } else if (isBit && node.op() == Op.NOT) {
      return Conditions.not(of(first, scope));
    } else if (node.op() == Op.PICK || first.width() > Long.SIZE) {
      Bytecode index = node.op() == Op.PICK ? of(node.input(1), scope) : Bytecode.constant(0);
      return Operators.fetch(node, layout.memory(first, task), index);
    }
    return Operators.of(node, node.inputs().stream().map(input -> of(input, scope)).toList());
  }

  private Bytecode arm(Node node, Block outer) {
    Block scope = new Block(outer);
    return scope.add(of(node, scope));
  }
}
