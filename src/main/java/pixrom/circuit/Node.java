package pixrom.circuit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A vector of bits, as an expression over signals. Nodes are immutable and are told apart by
 * identity. Every operation folds what is known, so an expression of constants is a constant.
 *
 * <p>A node has no sign; operations that need one say so. Two operands must be equally wide, as is
 * their result, so a front end first applies its language's rules with {@link #resize}.
 */
public final class Node {
  private static final Node[] NO_INPUTS = {};

  public static final Node FALSE = of(Bits.FALSE);
  public static final Node TRUE = of(Bits.TRUE);

  private final Op op;
  private final int width;
  private final Node[] inputs;
  private final int lo;
  private final int stride;

  /** A constant's bits, a read's signal, or where a concatenation's parts start. */
  private final @Nullable Object payload;

  private final int length;
  private final long most;

  Node(Op op, int width, int lo, int stride, @Nullable Object payload, Node... inputs) {
    this.op = op;
    this.width = width;
    this.inputs = inputs;
    this.lo = lo;
    this.stride = stride;
    this.payload = payload;
    int bits = payload instanceof Bits known ? known.length() : Lengths.of(op, width, lo, inputs);
    if (bits >= Long.SIZE - 1) {
      this.most = Long.MAX_VALUE;
      this.length = bits;
    } else {
      this.most =
          payload instanceof Bits known ? known.toLong() : Lengths.most(op, bits, lo, inputs);
      this.length = Long.SIZE - Long.numberOfLeadingZeros(most);
    }
  }

  Node(Op op, int width, Node... inputs) {
    this(op, width, 0, 0, null, inputs);
  }

  public static Node of(Bits bits) {
    return new Node(Op.CONSTANT, bits.width(), 0, 0, bits, NO_INPUTS);
  }

  /** The low bits of a number; a negative one is extended with ones. */
  public static Node of(int width, long value) {
    return of(Bits.of(width, value));
  }

  public static Node of(int width, BigInteger value) {
    return of(Bits.of(width, value));
  }

  public static Node of(boolean bit) {
    return bit ? TRUE : FALSE;
  }

  public static Node zero(int width) {
    return of(width, 0);
  }

  /** X, which is not a constant: see {@link #twoState}. */
  public static Node unknown(int width) {
    return width == 0 ? zero(0) : new Node(Op.UNKNOWN, width, NO_INPUTS);
  }

  /** Z, which is not a constant: see {@link #twoState}. */
  public static Node floating(int width) {
    return width == 0 ? zero(0) : new Node(Op.FLOATING, width, NO_INPUTS);
  }

  /** Joins parts as HDL writes them: the most significant first. */
  public static Node concat(List<Node> highFirst) {
    List<Node> parts = new ArrayList<>(highFirst);
    Collections.reverse(parts);
    return Slicing.concat(parts);
  }

  public static Node concat(Node... highFirst) {
    return concat(List.of(highFirst));
  }

  public static Node concatLowFirst(List<Node> parts) {
    return Slicing.concat(parts);
  }

  /** Combines one or more nodes in a shallow tree, as with {@code Node::or}. */
  public static Node reduce(List<Node> nodes, BinaryOperator<Node> operator) {
    int half = nodes.size() / 2;
    return half == 0
        ? nodes.get(0)
        : operator.apply(
            reduce(nodes.subList(0, half), operator),
            reduce(nodes.subList(half, nodes.size()), operator));
  }

  public Op op() {
    return op;
  }

  public int width() {
    return width;
  }

  /** The number of low bits that can ever be 1. */
  public int length() {
    return length;
  }

  /** The most that it can be, unsigned; {@link Long#MAX_VALUE} if that is 2⁶² or more. */
  long most() {
    return most;
  }

  public int arity() {
    return inputs.length;
  }

  public Node input(int n) {
    return inputs[n];
  }

  public List<Node> inputs() {
    return List.of(inputs);
  }

  /** Of a slice or a pick. */
  public int lo() {
    return lo;
  }

  /** Of a pick. */
  public int stride() {
    return stride;
  }

  public boolean isConstant() {
    return op == Op.CONSTANT;
  }

  /** Whether this is a constant with no ones. */
  public boolean isZero() {
    return op == Op.CONSTANT && length == 0;
  }

  /** Whether this is a constant with no zeros. */
  public boolean isOnes() {
    return op == Op.CONSTANT && bits().isOnes();
  }

  /** Of a constant. */
  public Bits bits() {
    return (Bits) Objects.requireNonNull(payload, "not a constant");
  }

  /** Of a read. */
  public Signal signal() {
    return (Signal) Objects.requireNonNull(payload, "not a read");
  }

  /** Where each part of a concatenation starts. */
  int[] starts() {
    return (int[]) Objects.requireNonNull(payload, "not a concatenation");
  }

  /** The same operation on other operands. */
  public Node with(List<Node> operands) {
    return Folding.rebuild(this, operands);
  }

  /** This with zeros for X and Z. A literal that holds them then becomes a constant. */
  public Node twoState() {
    return isConstant()
        ? this
        : Rewriter.replace(
            this,
            node -> node.op == Op.UNKNOWN || node.op == Op.FLOATING ? zero(node.width) : null);
  }

  public Node not() {
    return Folding.unary(Op.NOT, width, this);
  }

  public Node and(Node other) {
    return Folding.binary(Op.AND, this, other);
  }

  public Node or(Node other) {
    return Folding.binary(Op.OR, this, other);
  }

  public Node xor(Node other) {
    return Folding.binary(Op.XOR, this, other);
  }

  /** One bit: whether any bit is 1. */
  public Node any() {
    return equalTo(zero(width)).not();
  }

  /** One bit: whether every bit is 1. */
  public Node all() {
    return equalTo(of(width, -1));
  }

  public Node parity() {
    return Folding.unary(Op.PARITY, 1, this);
  }

  public Node plus(Node other) {
    return Folding.binary(Op.ADD, this, other);
  }

  public Node minus(Node other) {
    return Folding.binary(Op.SUBTRACT, this, other);
  }

  public Node negate() {
    return zero(width).minus(this);
  }

  public Node times(Node other) {
    return Folding.binary(Op.MULTIPLY, this, other);
  }

  /** The quotient, rounded towards zero. */
  public Node dividedBy(Node other, boolean signed) {
    if (!signed) {
      return Folding.binary(Op.DIVIDE, this, other);
    }
    Node size = abs().dividedBy(other.abs(), false);
    return sign().xor(other.sign()).mux(size.negate(), size);
  }

  /** The remainder, which has the sign of this. */
  public Node remainder(Node other, boolean signed) {
    if (!signed) {
      return Folding.binary(Op.REMAINDER, this, other);
    }
    Node size = abs().remainder(other.abs(), false);
    return sign().mux(size.negate(), size);
  }

  /** The signed remainder that has the sign of the divisor: VHDL's {@code mod}. */
  public Node modulo(Node other) {
    Node rest = remainder(other, true);
    return sign().xor(other.sign()).and(rest.any()).mux(rest.plus(other), rest);
  }

  /** The top bit. */
  public Node sign() {
    return width == 0 ? FALSE : bit(width - 1);
  }

  public Node abs() {
    return sign().mux(negate(), this);
  }

  /** The amount is unsigned, and of any width. */
  public Node shiftLeft(Node amount) {
    return Folding.binary(Op.SHIFT_LEFT, this, amount);
  }

  /** The amount is unsigned, and of any width. */
  public Node shiftRight(Node amount, boolean signed) {
    return Folding.binary(signed ? Op.SHIFT_RIGHT_SIGNED : Op.SHIFT_RIGHT, this, amount);
  }

  public Node equalTo(Node other) {
    return Folding.binary(Op.EQUAL, this, other);
  }

  public Node lessThan(Node other, boolean signed) {
    return Folding.binary(signed ? Op.LESS_SIGNED : Op.LESS, this, other);
  }

  public Node atMost(Node other, boolean signed) {
    return other.lessThan(this, signed).not();
  }

  /** One bit: whether this, unsigned, is less than a count that need not fit its width. */
  public Node below(long count) {
    if (count <= 0 || count > most) {
      return of(count > 0);
    }
    return lessThan(of(width, count), false);
  }

  /** Chooses by this one bit. */
  public Node mux(Node ifOne, Node ifZero) {
    return Folding.mux(this, ifOne, ifZero);
  }

  public Node slice(int from, int count) {
    return Slicing.slice(this, from, count);
  }

  public Node bit(int position) {
    return slice(position, 1);
  }

  /** Drops the top bits, or adds zeros or copies of the sign. */
  public Node resize(int newWidth, boolean signed) {
    if (newWidth <= width) {
      return slice(0, newWidth);
    } else if (signed && width > 0) {
      return Folding.unary(Op.SIGN_EXTEND, newWidth, this);
    }
    return isConstant() ? of(bits().slice(0, newWidth)) : concat(zero(newWidth - width), this);
  }

  /** Copies of this, side by side. */
  public Node repeat(int times) {
    if (isZero() || op == Op.UNKNOWN || op == Op.FLOATING) {
      return isZero()
          ? zero(width * times)
          : op == Op.UNKNOWN ? unknown(width * times) : floating(width * times);
    }
    return width == 1 ? resize(times, true) : Slicing.concat(Collections.nCopies(times, this));
  }

  /**
   * An element of this as an array, or zero past the last. Indexing a large constant makes a ROM.
   *
   * @param position unsigned, of any width, and counted from the least significant element
   */
  public Node element(Node position, int elementWidth) {
    return pick(position, elementWidth, 0, elementWidth);
  }

  /** The bits from (index × step + from) up. The index is unsigned; bits past the top are zero. */
  public Node pick(Node index, int step, int from, int count) {
    return Slicing.pick(this, index, step, from, count);
  }

  /** One bit that is 1 just as this bit rises. Whatever is assigned under it is a register. */
  public Node rises() {
    return Folding.edge(Op.RISES, this);
  }

  public Node falls() {
    return not().rises();
  }

  /**
   * As {@link #rises}, but being 1 at power-up counts. It is the edge of an asynchronous reset in a
   * Verilog event list, which must act even if it starts out active.
   */
  public Node becomesTrue() {
    return Folding.edge(Op.BECOMES, this);
  }

  public boolean isEdge() {
    return op == Op.RISES || op == Op.BECOMES;
  }

  /** A net that both this and the other drive. */
  public Node resolvedWith(Node other) {
    return new Node(Op.RESOLVE, width, this, other);
  }

  /** This, with the given levels wherever it floats. */
  public Node pulledTo(Node levels) {
    return op == Op.FLOATING ? levels : new Node(Op.PULL, width, this, levels);
  }

  @Override
  public String toString() {
    return op == Op.CONSTANT || op == Op.READ ? String.valueOf(payload) : op + ":" + width;
  }
}
