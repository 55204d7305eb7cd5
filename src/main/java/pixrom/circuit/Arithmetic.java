package pixrom.circuit;

import java.math.BigInteger;

/** What the operators give for known operands. Folding and the interpreter both come here. */
public final class Arithmetic {
  private Arithmetic() {}

  /** For {@link Op#NOT}, {@link Op#PARITY} and {@link Op#SIGN_EXTEND}. */
  public static Bits unary(Op op, int width, Bits a) {
    boolean narrow = a.width() <= Long.SIZE;
    return switch (op) {
      case NOT -> narrow ? Bits.of(width, ~a.toLong()) : Bits.of(width, a.unsigned().not());
      case PARITY -> Bits.of(1, narrow ? Long.bitCount(a.toLong()) : a.unsigned().bitCount());
      case SIGN_EXTEND -> narrow ? Bits.of(width, a.toSignedLong()) : Bits.of(width, a.signed());
      default -> throw new IllegalArgumentException(op + " is not unary");
    };
  }

  /** For the operators from {@link Op#AND} to {@link Op#LESS_SIGNED}. */
  public static Bits binary(Op op, Bits a, Bits b) {
    return a.width() <= Long.SIZE ? narrow(op, a, b) : wide(op, a, b);
  }

  private static Bits narrow(Op op, Bits a, Bits b) {
    int width = a.width();
    long x = a.toLong();
    long y = b.toLong();
    return switch (op) {
      case AND -> Bits.of(width, x & y);
      case OR -> Bits.of(width, x | y);
      case XOR -> Bits.of(width, x ^ y);
      case ADD -> Bits.of(width, x + y);
      case SUBTRACT -> Bits.of(width, x - y);
      case MULTIPLY -> Bits.of(width, x * y);
      case DIVIDE -> Bits.of(width, y == 0 ? -1 : Long.divideUnsigned(x, y));
      case REMAINDER -> Bits.of(width, y == 0 ? x : Long.remainderUnsigned(x, y));
      case SHIFT_LEFT -> Bits.of(width, b.toCount() < width ? x << y : 0);
      case SHIFT_RIGHT -> a.slice(b.toCount(), width);
      case SHIFT_RIGHT_SIGNED ->
          Bits.of(width, a.toSignedLong() >> Math.min(b.toCount(), Long.SIZE - 1));
      case EQUAL -> Bits.of(x == y);
      case LESS -> Bits.of(Long.compareUnsigned(x, y) < 0);
      case LESS_SIGNED -> Bits.of(a.toSignedLong() < b.toSignedLong());
      default -> throw new IllegalArgumentException(op + " is not binary");
    };
  }

  private static Bits wide(Op op, Bits a, Bits b) {
    int width = a.width();
    BigInteger x = a.unsigned();
    BigInteger y = b.unsigned();
    return switch (op) {
      case AND -> Bits.of(width, x.and(y));
      case OR -> Bits.of(width, x.or(y));
      case XOR -> Bits.of(width, x.xor(y));
      case ADD -> Bits.of(width, x.add(y));
      case SUBTRACT -> Bits.of(width, x.subtract(y));
      case MULTIPLY -> Bits.of(width, x.multiply(y));
      case DIVIDE -> b.isZero() ? Bits.of(width, -1) : Bits.of(width, x.divide(y));
      case REMAINDER -> b.isZero() ? a : Bits.of(width, x.mod(y));
      case SHIFT_LEFT -> new BitBuffer(width).put(b.toCount(), a).toBits();
      case SHIFT_RIGHT -> a.slice(b.toCount(), width);
      case SHIFT_RIGHT_SIGNED -> Bits.of(width, a.signed().shiftRight(b.toCount()));
      case EQUAL -> Bits.of(a.equals(b));
      case LESS -> Bits.of(x.compareTo(y) < 0);
      case LESS_SIGNED -> Bits.of(a.signed().compareTo(b.signed()) < 0);
      default -> throw new IllegalArgumentException(op + " is not binary");
    };
  }
}
