package pixrom.engine.code;

import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import pixrom.circuit.Bits;
import pixrom.circuit.Node;
import pixrom.circuit.Op;
import pixrom.engine.plan.Memories;

/** The bytecode of each operator. A value's bits above its width are always zero. */
final class Operators {
  private Operators() {}

  static Bytecode of(Node node, List<Bytecode> operands) {
    Node a = node.input(0);
    boolean fillsWord = node.inputs().stream().anyMatch(input -> input.length() == Long.SIZE);
    return switch (node.op()) {
      case EQUAL, LESS, LESS_SIGNED ->
          Conditions.compare(
              node.op() == Op.EQUAL,
              node.op() == Op.LESS && fillsWord,
              node.op() == Op.LESS_SIGNED ? Long.SIZE - a.width() : 0,
              operands.get(0),
              operands.get(1));
      case CONCAT ->
          Bytecode.value(
              4 * node.arity(), operands, (method, parts) -> concat(node, parts, method));
      default ->
          Bytecode.value(
              12,
              operands,
              (method, parts) -> {
                parts.get(0).write(method);
                finish(node, parts.get(parts.size() - 1), fillsWord, method);
                if (mayOverflow(node)) {
                  method.mask(node.width());
                }
              });
    };
  }

  /** With the first operand on the stack. */
  private static void finish(Node node, Bytecode second, boolean fillsWord, Method method) {
    int spare = Long.SIZE - node.input(0).width();
    switch (node.op()) {
      case NOT -> method.apply(Opcodes.LXOR, Bits.mask(node.width()));
      case SLICE -> method.shift(Opcodes.LUSHR, node.lo());
      case PARITY -> {
        method.callLong("bitCount", "(J)I");
        method.apply(Opcodes.I2L);
      }
      case SIGN_EXTEND, SHIFT_RIGHT_SIGNED -> {
        method.shift(Opcodes.LSHL, spare);
        method.shift(Opcodes.LSHR, spare);
      }
      default -> {}
    }
    if (node.arity() == 1) {
      return;
    }
    second.write(method);
    switch (node.op()) {
      case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_SIGNED -> method.apply(Opcodes.L2I);
      default -> {}
    }
    if (fillsWord && (node.op() == Op.DIVIDE || node.op() == Op.REMAINDER)) {
      method.callLong(node.op() == Op.DIVIDE ? "divideUnsigned" : "remainderUnsigned", "(JJ)J");
    } else {
      method.apply(opcode(node.op()));
    }
  }

  private static int opcode(Op op) {
    return switch (op) {
      case AND -> Opcodes.LAND;
      case OR -> Opcodes.LOR;
      case XOR -> Opcodes.LXOR;
      case ADD -> Opcodes.LADD;
      case SUBTRACT -> Opcodes.LSUB;
      case MULTIPLY -> Opcodes.LMUL;
      case DIVIDE -> Opcodes.LDIV;
      case REMAINDER -> Opcodes.LREM;
      case SHIFT_LEFT -> Opcodes.LSHL;
      case SHIFT_RIGHT -> Opcodes.LUSHR;
      case SHIFT_RIGHT_SIGNED -> Opcodes.LSHR;
      default -> throw new IllegalArgumentException(op + " has no opcode");
    };
  }

  private static boolean mayOverflow(Node node) {
    return switch (node.op()) {
      case ADD, MULTIPLY -> node.length() == node.width();
      case SLICE -> node.input(0).length() > node.lo() + node.width();
      case SUBTRACT, SHIFT_LEFT, SHIFT_RIGHT_SIGNED, SIGN_EXTEND, PARITY -> true;
      default -> false;
    };
  }

  private static void concat(Node node, List<Bytecode> parts, Method method) {
    int at = 0;
    boolean started = false;
    for (int n = 0; n < parts.size(); n++) {
      if (!node.input(n).isZero()) {
        parts.get(n).write(method);
        method.shift(Opcodes.LSHL, at);
        if (started) {
          method.apply(Opcodes.LOR);
        }
        started = true;
      }
      at += node.input(n).width();
    }
  }

  /** A pick, or a slice with an index of zero, from a ROM or a RAM. */
  static Bytecode fetch(Node node, long[] memory, Bytecode index) {
    boolean fixed = node.op() == Op.SLICE;
    int stride = fixed ? Long.SIZE : node.stride();
    long count = (node.input(0).width() - node.lo() + stride - 1L) / stride;
    boolean guarded = !fixed && !node.input(1).below(count).isOnes();
    return Bytecode.value(
        70,
        List.of(index),
        (method, parts) -> {
          Label stray = new Label();
          Label end = new Label();
          parts.get(0).write(method);
          int position = method.storeInNewLocal();
          if (guarded) {
            method.local(Opcodes.LLOAD, position);
            method.push(count);
            if (node.input(1).length() == Long.SIZE) {
              method.callLong("compareUnsigned", "(JJ)I");
            } else {
              method.apply(Opcodes.LCMP);
            }
            method.jump(Opcodes.IFGE, stray);
          }
          method.local(Opcodes.LLOAD, position);
          method.apply(Opcodes.LMUL, stride);
          method.apply(Opcodes.LADD, node.lo());
          method.apply(Opcodes.L2I);
          method.local(Opcodes.ISTORE, position);
          fetchBits(
              method, memory, position, Memories.mayStraddle(stride, node.lo(), node.width()));
          method.mask(node.width());
          if (guarded) {
            method.jump(Opcodes.GOTO, end);
            method.mark(stray);
            method.push(0);
            method.mark(end);
          }
        });
  }

  /** The JVM takes a shift's amount modulo 64, so the bit's position serves as it is. */
  private static void fetchBits(Method method, long[] memory, int position, boolean straddles) {
    fetchWord(method, memory, position, 0);
    method.local(Opcodes.ILOAD, position);
    method.apply(Opcodes.LUSHR);
    if (straddles) {
      fetchWord(method, memory, position, 1);
      method.shift(Opcodes.LSHL, 1);
      method.local(Opcodes.ILOAD, position);
      method.pushInt(-1);
      method.apply(Opcodes.IXOR);
      method.apply(Opcodes.LSHL);
      method.apply(Opcodes.LOR);
    }
  }

  private static void fetchWord(Method method, long[] memory, int position, int further) {
    method.pushObject(memory, long[].class);
    method.local(Opcodes.ILOAD, position);
    method.shift(Opcodes.IUSHR, 6);
    method.pushInt(further);
    method.apply(Opcodes.IADD);
    method.apply(Opcodes.LALOAD);
  }
}
