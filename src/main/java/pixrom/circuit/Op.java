package pixrom.circuit;

/** What a {@link Node} computes. Operands have the result's width unless it says otherwise. */
public enum Op {
  CONSTANT,
  /** X. It reads as zero, and is followed to the pins. */
  UNKNOWN,
  /** Z. It reads as zero, and gives way to another driver. */
  FLOATING,
  /** The value of a signal. */
  READ,
  /** One bit: the operand has just gone from 0 to 1. Its level at power-up is no edge. */
  RISES,
  /** As {@link #RISES}, but being 1 at power-up counts. */
  BECOMES,
  /** A net with both operands as drivers. */
  RESOLVE,
  /** The first operand, with the bits of the second wherever it floats. */
  PULL,
  NOT,
  AND,
  OR,
  XOR,
  ADD,
  SUBTRACT,
  MULTIPLY,
  /** Unsigned. Dividing by zero gives all ones. */
  DIVIDE,
  /** Unsigned. Dividing by zero leaves the dividend. */
  REMAINDER,
  /** The second operand of a shift is unsigned, and of any width. */
  SHIFT_LEFT,
  SHIFT_RIGHT,
  SHIFT_RIGHT_SIGNED,
  /** One bit, as are the next three. */
  EQUAL,
  LESS,
  LESS_SIGNED,
  PARITY,
  /** A bit, the value if it is 1, and the value if it is 0. */
  MUX,
  /** Its operands side by side, the least significant first. */
  CONCAT,
  /** The operand's bits from {@link Node#lo} up. */
  SLICE,
  SIGN_EXTEND,
  /**
   * The first operand's bits from (the second × {@link Node#stride} + {@link Node#lo}) up. Those
   * past its top are zero.
   */
  PICK
}
