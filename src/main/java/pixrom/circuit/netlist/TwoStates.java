package pixrom.circuit.netlist;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Bits;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Rewriter;
import pixrom.circuit.Signal;

/**
 * Splits linked logic into a value, in which X and Z are zero, and masks of the bits that are X and
 * that are Z. A mask follows the data, through registers too. It does not follow a condition or an
 * address, where hardware goes one way or the other, nor pass through a RAM.
 */
final class TwoStates {
  /** The registers that carry masks. */
  final List<Register> shadows = new ArrayList<>();

  private final Map<Signal, Register> registers = new IdentityHashMap<>();
  private final Rewriter values = new Rewriter(this::twoState);
  private final Deque<Runnable> later = new ArrayDeque<>();
  private final Mask floats;
  private final Mask unknowns;

  TwoStates(List<Node> all, List<Register> linked) {
    linked.forEach(register -> registers.put(register.state(), register));
    floats =
        new Mask(
            Spread.from(node -> node.op() == Op.FLOATING, TwoStates::carriesZ, all, linked),
            this::floatingAt);
    BiPredicate<Node, Integer> carriesX =
        (node, n) -> isWiring(node) ? carriesZ(node, n) : !node.isEdge();
    Set<Op> origins = Set.of(Op.UNKNOWN, Op.FLOATING, Op.RESOLVE);
    unknowns =
        new Mask(
            Spread.from(node -> origins.contains(node.op()), carriesX, all, linked),
            this::unknownAt);
  }

  Node value(Node node) {
    return values.apply(node);
  }

  Node floating(Node node) {
    return floats.of(node);
  }

  Node unknown(Node node) {
    return unknowns.of(node);
  }

  boolean canFloat(Node node) {
    return floats.reached.contains(node);
  }

  /** Completes the registers that the masks asked for so far need. */
  void finish() {
    while (!later.isEmpty()) {
      later.remove().run();
    }
  }

  private static boolean isWiring(Node node) {
    return switch (node.op()) {
      case MUX, CONCAT, SLICE, SIGN_EXTEND, PICK -> true;
      default -> false;
    };
  }

  private static boolean carriesZ(Node node, int operand) {
    return switch (node.op()) {
      case MUX -> operand > 0;
      case PICK -> operand == 0;
      default -> isWiring(node) || node.op() == Op.RESOLVE;
    };
  }

  private @Nullable Node twoState(Node node) {
    return switch (node.op()) {
      case UNKNOWN, FLOATING -> Node.zero(node.width());
      case RESOLVE -> value(node.input(0)).or(value(node.input(1)));
      case PULL -> value(node.input(0)).or(floating(node.input(0)).and(value(node.input(1))));
      default -> null;
    };
  }

  private Node floatingAt(Node node) {
    return node.op() == Op.RESOLVE
        ? floating(node.input(0)).and(floating(node.input(1)))
        : Node.of(node.width(), -1);
  }

  private Node unknownAt(Node node) {
    if (node.arity() == 0) {
      return Node.of(node.width(), node.op() == Op.UNKNOWN ? -1 : 0);
    }
    Node a = node.input(0);
    Node b = node.input(node.arity() - 1);
    return switch (node.op()) {
      case PULL -> unknown(a);
      case RESOLVE ->
          unknown(a)
              .or(unknown(b))
              .or(value(a).xor(value(b)).and(floating(a).or(floating(b)).not()));
      case NOT, XOR -> open(a).or(open(b));
      case AND -> open(a).and(open(b).or(value(b))).or(open(b).and(value(a)));
      case OR -> open(a).and(open(b).or(value(b).not())).or(open(b).and(value(a).not()));
      default -> open(a).any().or(open(b).any()).repeat(node.width());
    };
  }

  /** The bits that a gate cannot read: X or Z. */
  private Node open(Node node) {
    return unknown(node).or(floating(node));
  }

  /** One of the two masks. */
  private final class Mask {
    final Set<Node> reached;
    private final UnaryOperator<Node> atLogic;
    private final Map<Node, Node> done = new IdentityHashMap<>();

    Mask(Set<Node> reached, UnaryOperator<Node> atLogic) {
      this.reached = reached;
      this.atLogic = atLogic;
    }

    Node of(Node node) {
      if (!reached.contains(node)) {
        return Node.zero(node.width());
      }
      Node mask = done.get(node);
      if (mask == null) {
        mask =
            node.op() == Op.READ
                ? shadow(node)
                : isWiring(node) ? wired(node) : atLogic.apply(node);
        done.put(node, mask);
      }
      return mask;
    }

    private Node wired(Node node) {
      List<Node> operands = new ArrayList<>();
      for (int n = 0; n < node.arity(); n++) {
        operands.add(carriesZ(node, n) ? of(node.input(n)) : value(node.input(n)));
      }
      return node.with(operands);
    }

    private Node shadow(Node read) {
      Register register = Objects.requireNonNull(registers.get(read.signal()));
      Signal state = Signal.hidden(read.signal().name(), read.width(), read.signal().place());
      Bits clear = Bits.of(read.width(), 0);
      later.add(
          () -> shadows.add(new Register(state, clear, of(register.next()), register.origin())));
      return state.read();
    }
  }
}
