package pixrom.circuit;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the nodes of operators, or something simpler that is always equal. */
final class Folding {
  private Folding() {}

  static Node rebuild(Node node, List<Node> in) {
    return switch (node.op()) {
      case CONSTANT, UNKNOWN, FLOATING, READ -> node;
      case RISES, BECOMES -> edge(node.op(), in.get(0));
      case RESOLVE -> in.get(0).resolvedWith(in.get(1));
      case PULL -> in.get(0).pulledTo(in.get(1));
      case NOT -> in.get(0).not();
      case PARITY, SIGN_EXTEND -> unary(node.op(), node.width(), in.get(0));
      case MUX -> mux(in.get(0), in.get(1), in.get(2));
      case CONCAT -> Slicing.concat(in);
      case SLICE -> in.get(0).slice(node.lo(), node.width());
      case PICK -> in.get(0).pick(in.get(1), node.stride(), node.lo(), node.width());
      default -> binary(node.op(), in.get(0), in.get(1));
    };
  }

  /** Whether a glance shows two nodes to be equal. */
  static boolean same(Node a, Node b) {
    if (a == b || a.op() != b.op() || a.width() != b.width()) {
      return a == b;
    }
    return switch (a.op()) {
      case CONSTANT -> a.bits().equals(b.bits());
      case UNKNOWN, FLOATING -> true;
      case SLICE -> a.lo() == b.lo() && a.input(0) == b.input(0);
      default -> false;
    };
  }

  static Node edge(Op op, Node level) {
    requireWidth(level, 1);
    boolean never = op == Op.RISES ? level.isConstant() : level.isZero();
    return never ? Node.FALSE : new Node(op, 1, level);
  }

  static Node unary(Op op, int width, Node a) {
    if (a.isConstant()) {
      return Node.of(Arithmetic.unary(op, width, a.bits()));
    } else if (op == Op.NOT && a.op() == Op.NOT) {
      return a.input(0);
    } else if (op == Op.PARITY && a.width() == 1) {
      return a;
    } else if (op == Op.SIGN_EXTEND && a.length() < a.width()) {
      return a.resize(width, false);
    }
    return new Node(op, width, op == Op.SIGN_EXTEND && a.op() == op ? a.input(0) : a);
  }

  static Node mux(Node condition, Node ifOne, Node ifZero) {
    requireWidth(condition, 1);
    requireWidth(ifZero, ifOne.width());
    if (condition.isConstant()) {
      return condition.isZero() ? ifZero : ifOne;
    } else if (condition.op() == Op.NOT) {
      return mux(condition.input(0), ifZero, ifOne);
    }
    Node one = ifOne.op() == Op.MUX && ifOne.input(0) == condition ? ifOne.input(1) : ifOne;
    Node zero = ifZero.op() == Op.MUX && ifZero.input(0) == condition ? ifZero.input(2) : ifZero;
    if (same(one, zero)) {
      return one;
    } else if (one.width() == 1 && one.isConstant() && zero.isConstant()) {
      return one.isZero() ? condition.not() : condition;
    }
    return new Node(Op.MUX, one.width(), condition, one, zero);
  }

  static Node binary(Op op, Node a, Node b) {
    boolean shifts = op == Op.SHIFT_LEFT || op == Op.SHIFT_RIGHT || op == Op.SHIFT_RIGHT_SIGNED;
    if (!shifts) {
      requireWidth(b, a.width());
    }
    if (a.isConstant() && b.isConstant()) {
      return Node.of(Arithmetic.binary(op, a.bits(), b.bits()));
    } else if (a.isConstant() && commutes(op)) {
      return binary(op, b, a);
    }
    Node simpler =
        switch (op) {
          case AND, OR, XOR -> bitwise(op, a, b);
          case ADD, SUBTRACT -> sum(op, a, b);
          case MULTIPLY, DIVIDE, REMAINDER -> byPowerOfTwo(op, a, b);
          case EQUAL -> equal(a, b);
          case LESS -> less(a, b);
          case LESS_SIGNED -> isNatural(a) && isNatural(b) ? a.lessThan(b, false) : null;
          default -> shift(op, a, b);
        };
    boolean compares = op == Op.EQUAL || op == Op.LESS || op == Op.LESS_SIGNED;
    return simpler != null ? simpler : new Node(op, compares ? 1 : a.width(), a, b);
  }

  private static boolean commutes(Op op) {
    return switch (op) {
      case AND, OR, XOR, ADD, MULTIPLY, EQUAL -> true;
      default -> false;
    };
  }

  private static boolean isNatural(Node node) {
    return node.length() < node.width();
  }

  private static @Nullable Node bitwise(Op op, Node a, Node b) {
    if (b.isZero()) {
      return op == Op.AND ? b : a;
    } else if (b.isOnes()) {
      return op == Op.AND ? a : op == Op.OR ? b : a.not();
    } else if (same(a, b)) {
      return op == Op.XOR ? Node.zero(a.width()) : a;
    } else if ((a.op() == Op.NOT && a.input(0) == b) || (b.op() == Op.NOT && b.input(0) == a)) {
      return Node.of(a.width(), op == Op.AND ? 0 : -1);
    }
    return null;
  }

  private static @Nullable Node sum(Op op, Node a, Node b) {
    if (b.isZero()) {
      return a;
    } else if (b.isConstant() && a.op() == Op.ADD && a.input(1).isConstant()) {
      return a.input(0).plus(binary(op, a.input(1), b));
    }
    return op == Op.SUBTRACT && same(a, b) ? Node.zero(a.width()) : null;
  }

  private static @Nullable Node byPowerOfTwo(Op op, Node a, Node b) {
    if (op == Op.MULTIPLY && b.isZero()) {
      return b;
    } else if (!b.isConstant() || b.bits().unsigned().bitCount() != 1) {
      return null;
    }
    Node power = Node.of(Integer.SIZE, b.length() - 1);
    return switch (op) {
      case MULTIPLY -> a.shiftLeft(power);
      case DIVIDE -> a.shiftRight(power, false);
      default -> a.slice(0, b.length() - 1).resize(a.width(), false);
    };
  }

  private static @Nullable Node shift(Op op, Node a, Node amount) {
    int width = a.width();
    if (a.isZero()) {
      return a;
    } else if (op == Op.SHIFT_RIGHT_SIGNED && isNatural(a)) {
      return a.shiftRight(amount, false);
    } else if (!amount.isConstant()) {
      return null;
    }
    int by = Math.min(amount.bits().toCount(), op == Op.SHIFT_RIGHT_SIGNED ? width - 1 : width);
    return op == Op.SHIFT_LEFT
        ? Node.concat(a.slice(0, width - by), Node.zero(by))
        : a.slice(by, width - by).resize(width, op == Op.SHIFT_RIGHT_SIGNED);
  }

  private static @Nullable Node equal(Node a, Node b) {
    if (same(a, b)) {
      return Node.TRUE;
    } else if (b.isConstant() && b.length() > a.length()) {
      return Node.FALSE;
    } else if (b.isConstant() && a.width() == 1) {
      return b.isZero() ? a.not() : a;
    }
    return withoutPadding(Op.EQUAL, a, b);
  }

  private static @Nullable Node less(Node a, Node b) {
    if (same(a, b) || b.isZero()) {
      return Node.FALSE;
    } else if (b.isConstant() && (b.length() > a.length() || b.most() > a.most())) {
      return Node.TRUE;
    } else if (a.isConstant() && b.most() < Long.MAX_VALUE && a.most() >= b.most()) {
      return Node.FALSE;
    }
    return withoutPadding(Op.LESS, a, b);
  }

  /** Compares values that were only widened with zeros at the width they had. */
  private static @Nullable Node withoutPadding(Op op, Node a, Node b) {
    int width = Math.max(unpadded(a), unpadded(b));
    return width < a.width() ? binary(op, a.slice(0, width), b.slice(0, width)) : null;
  }

  private static int unpadded(Node node) {
    if (node.isConstant()) {
      return node.length();
    }
    Node top = node.op() == Op.CONCAT ? node.input(node.arity() - 1) : node;
    return top.isZero() ? node.width() - top.width() : node.width();
  }

  private static void requireWidth(Node node, int width) {
    if (node.width() != width) {
      throw new IllegalArgumentException(node.width() + " bits where " + width + " are needed");
    }
  }
}
