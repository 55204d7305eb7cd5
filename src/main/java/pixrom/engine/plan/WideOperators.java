package pixrom.engine.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pixrom.circuit.Node;
import pixrom.circuit.Op;

/** Arithmetic on more than 64 bits, in terms of narrower arithmetic, wiring and picks. */
final class WideOperators {
  /** Half a word, so that a product of two with its carries fits a word. */
  private static final int LIMB = Integer.SIZE;

  private WideOperators() {}

  static Node expand(Node node) {
    Node a = node.input(0);
    Node b = node.input(node.arity() - 1);
    int width = a.width();
    return switch (node.op()) {
      case ADD -> sum(a, b, Node.FALSE);
      case SUBTRACT -> sum(a, b.not(), Node.TRUE);
      case MULTIPLY -> product(a, b);
      case DIVIDE, REMAINDER -> divide(node.op(), a, b);
      case SHIFT_RIGHT -> a.pick(b, 1, 0, width);
      case SHIFT_RIGHT_SIGNED -> {
        Node signs = a.sign().repeat(width);
        yield a.xor(signs).pick(b, 1, 0, width).xor(signs);
      }
      case SHIFT_LEFT -> {
        Node from = Node.of(LIMB, width).minus(b.resize(LIMB, false));
        Node shifted = Node.concat(a, Node.zero(width)).pick(from, 1, 0, width);
        yield b.below(width).mux(shifted, Node.zero(width));
      }
      case PARITY -> high(a).parity().xor(low(a).parity());
      case EQUAL -> high(a).equalTo(high(b)).and(low(a).equalTo(low(b)));
      case LESS, LESS_SIGNED ->
          high(a)
              .equalTo(high(b))
              .mux(
                  low(a).lessThan(low(b), false),
                  high(a).lessThan(high(b), node.op() == Op.LESS_SIGNED));
      default -> throw new IllegalArgumentException(node.op() + " needs no expanding");
    };
  }

  /** Splits between two words, near the middle. */
  private static Node low(Node node) {
    return node.slice(0, Math.max(1, node.width() / Long.SIZE / 2) * Long.SIZE);
  }

  private static Node high(Node node) {
    int lo = low(node).width();
    return node.slice(lo, node.width() - lo);
  }

  private static Node limb(Node node, int lo) {
    return node.slice(lo, Math.min(LIMB, node.width() - lo)).resize(Long.SIZE, false);
  }

  private static Node carryOf(Node sum) {
    return limb(sum, LIMB);
  }

  private static Node sum(Node a, Node b, Node carryIn) {
    List<Node> limbs = new ArrayList<>();
    Node carry = carryIn.resize(Long.SIZE, false);
    for (int lo = 0; lo < a.width(); lo += LIMB) {
      Node sum = limb(a, lo).plus(limb(b, lo)).plus(carry);
      limbs.add(sum.slice(0, LIMB));
      carry = carryOf(sum);
    }
    return Node.concatLowFirst(limbs).slice(0, a.width());
  }

  private static Node product(Node a, Node b) {
    int count = (a.width() + LIMB - 1) / LIMB;
    List<Node> limbs = new ArrayList<>(Collections.nCopies(count, Node.zero(LIMB)));
    for (int i = 0; i < count; i++) {
      Node carry = Node.zero(Long.SIZE);
      for (int j = 0; i + j < count; j++) {
        Node sum =
            limb(a, i * LIMB).times(limb(b, j * LIMB)).plus(limb(limbs.get(i + j), 0)).plus(carry);
        limbs.set(i + j, sum.slice(0, LIMB));
        carry = carryOf(sum);
      }
    }
    return Node.concatLowFirst(limbs).slice(0, a.width());
  }

  private static Node divide(Op op, Node a, Node b) {
    int width = a.width();
    if (a.length() <= Long.SIZE && b.length() <= Long.SIZE) {
      Node x = a.slice(0, Long.SIZE);
      Node y = b.slice(0, Long.SIZE);
      return op == Op.REMAINDER
          ? x.remainder(y, false).resize(width, false)
          : y.any().mux(x.dividedBy(y, false).resize(width, false), Node.of(width, -1));
    }
    Node divisor = b.resize(width + 1, false);
    Node rest = Node.zero(width);
    List<Node> quotient = new ArrayList<>();
    for (int bit = width - 1; bit >= 0; bit--) {
      Node shifted = Node.concat(rest, a.bit(bit));
      Node fits = divisor.atMost(shifted, false);
      rest = fits.mux(shifted.minus(divisor), shifted).slice(0, width);
      quotient.add(fits);
    }
    return op == Op.DIVIDE ? Node.concat(quotient) : rest;
  }
}
