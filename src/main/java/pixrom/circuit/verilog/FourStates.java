package pixrom.circuit.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Rewriter;
import pixrom.syntax.verilog.VerilogNumber;

/** A constant that may hold X and Z, as three planes of bits. */
record FourStates(Node ones, Node x, Node z) {
  /** Null if the value depends on signals. */
  static @Nullable FourStates of(Node value) {
    if (value.isConstant()) {
      return new FourStates(value, Node.zero(value.width()), Node.zero(value.width()));
    } else if (!isLiteral(value)) {
      return null;
    }
    Node ones = value.twoState();
    return new FourStates(ones, plane(value, Op.UNKNOWN, ones), plane(value, Op.FLOATING, ones));
  }

  private static boolean isLiteral(Node value) {
    return switch (value.op()) {
      case CONSTANT, UNKNOWN, FLOATING -> true;
      case CONCAT, SIGN_EXTEND -> value.inputs().stream().allMatch(FourStates::isLiteral);
      default -> false;
    };
  }

  private static Node plane(Node value, Op state, Node ones) {
    Node marked = Rewriter.replace(value, n -> n.op() == state ? Node.of(n.width(), -1) : null);
    return marked.twoState().xor(ones);
  }

  static Node node(VerilogNumber number) {
    int width = number.width();
    Node ones = Node.of(width, number.ones());
    if (number.xBits().signum() == 0 && number.zBits().signum() == 0) {
      return ones;
    }
    IntFunction<Op> state =
        bit ->
            number.xBits().testBit(bit)
                ? Op.UNKNOWN
                : number.zBits().testBit(bit) ? Op.FLOATING : Op.CONSTANT;
    List<Node> runs = new ArrayList<>();
    int from = 0;
    for (int bit = 1; bit <= width; bit++) {
      if (bit == width || state.apply(bit) != state.apply(from)) {
        runs.add(
            switch (state.apply(from)) {
              case UNKNOWN -> Node.unknown(bit - from);
              case FLOATING -> Node.floating(bit - from);
              default -> ones.slice(from, bit - from);
            });
        from = bit;
      }
    }
    return Node.concatLowFirst(runs);
  }

  /** The bits that are X or Z. */
  Node unknown() {
    return x.or(z);
  }

  Node identicalTo(FourStates other) {
    return ones.equalTo(other.ones).and(x.equalTo(other.x)).and(z.equalTo(other.z));
  }

  /** One bit: whether a value equals this wherever this is 0 or 1. */
  Node matches(Node value) {
    return value.and(unknown().not()).equalTo(ones);
  }
}
