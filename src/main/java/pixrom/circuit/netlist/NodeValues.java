package pixrom.circuit.netlist;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Predicate;
import pixrom.circuit.Arithmetic;
import pixrom.circuit.BitBuffer;
import pixrom.circuit.Bits;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.circuit.Signal;

/** The values of a netlist's nodes for one state, worked out plainly as they are asked for. */
public final class NodeValues {
  /** The inputs, registers and RAMs. */
  @FunctionalInterface
  public interface State {
    /** Some of a signal's bits. Those past its top are zero. */
    Bits slice(Signal signal, long lo, int width);
  }

  private final State state;
  private final Predicate<Node> fires;
  private final Map<Node, Bits> known = new IdentityHashMap<>(8);

  /**
   * @param fires whether an edge is happening
   */
  public NodeValues(State state, Predicate<Node> fires) {
    this.state = state;
    this.fires = fires;
  }

  public Bits of(Node node) {
    Bits value = node.isConstant() ? node.bits() : known.get(node);
    if (value == null) {
      value = compute(node);
      known.put(node, value);
    }
    return value;
  }

  public boolean holds(Node bit) {
    return !of(bit).isZero();
  }

  private Bits compute(Node node) {
    return switch (node.op()) {
      case READ -> state.slice(node.signal(), 0, node.width());
      case RISES, BECOMES -> Bits.of(fires.test(node));
      case NOT, PARITY, SIGN_EXTEND -> Arithmetic.unary(node.op(), node.width(), of(node.input(0)));
      case MUX -> of(node.input(holds(node.input(0)) ? 1 : 2));
      case CONCAT -> concat(node);
      case SLICE -> slice(node.input(0), node.lo(), node.width());
      case PICK ->
          slice(
              node.input(0),
              (long) of(node.input(1)).toCount() * node.stride() + node.lo(),
              node.width());
      default -> Arithmetic.binary(node.op(), of(node.input(0)), of(node.input(1)));
    };
  }

  private Bits slice(Node whole, long lo, int width) {
    return whole.op() == Op.READ
        ? state.slice(whole.signal(), lo, width)
        : of(whole).slice(lo, width);
  }

  private Bits concat(Node node) {
    BitBuffer joined = new BitBuffer(node.width());
    int at = 0;
    for (int n = 0; n < node.arity(); n++) {
      joined.put(at, of(node.input(n)));
      at += node.input(n).width();
    }
    return joined.toBits();
  }
}
