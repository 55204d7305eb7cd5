package pixrom.engine.code;

import java.util.function.LongBinaryOperator;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import pixrom.circuit.Bits;

/** A method that is being written, with the few instructions that the engine needs. */
final class Method {
  private final Assembler assembler;
  private final Assembler.Part owner;
  private final MethodVisitor out;
  private final int passed;
  private int locals;

  /**
   * @param passed the local that holds the word of {@link TaskBits}; those after it are free
   */
  Method(Assembler assembler, Assembler.Part owner, MethodVisitor out, int passed) {
    this.assembler = assembler;
    this.owner = owner;
    this.out = out;
    this.passed = passed;
    this.locals = passed + 2;
  }

  void apply(int opcode) {
    out.visitInsn(opcode);
  }

  /** An operation on longs whose second operand is a constant. */
  void apply(int opcode, long operand) {
    push(operand);
    apply(opcode);
  }

  void shift(int opcode, int bits) {
    if (bits != 0) {
      pushInt(bits);
      apply(opcode);
    }
  }

  void mask(int width) {
    if (width < Long.SIZE) {
      apply(Opcodes.LAND, Bits.mask(width));
    }
  }

  void push(long value) {
    if (value == 0 || value == 1) {
      apply(Opcodes.LCONST_0 + (int) value);
    } else {
      out.visitLdcInsn(value);
    }
  }

  void pushInt(int value) {
    if (value >= -1 && value <= 5) {
      apply(Opcodes.ICONST_0 + value);
    } else if (value == (short) value) {
      out.visitIntInsn(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
    } else {
      out.visitLdcInsn(value);
    }
  }

  /** Pushes an object of a JDK type, which HotSpot takes for a constant. */
  void pushObject(Object object, Class<?> type) {
    out.visitFieldInsn(
        Opcodes.GETSTATIC, owner.name, owner.field(object, type), Type.getDescriptor(type));
  }

  void load(int slot) {
    pushObject(Assembler.SLOTS, long[].class);
    pushInt(slot);
    apply(Opcodes.LALOAD);
  }

  void store(int slot, Runnable value) {
    pushObject(Assembler.SLOTS, long[].class);
    pushInt(slot);
    value.run();
    apply(Opcodes.LASTORE);
  }

  /** Combines a slot with a constant. */
  void change(int slot, int opcode, long operand) {
    pushObject(Assembler.SLOTS, long[].class);
    pushInt(slot);
    apply(Opcodes.DUP2);
    apply(Opcodes.LALOAD);
    apply(opcode, operand);
    apply(Opcodes.LASTORE);
  }

  int passed() {
    return passed;
  }

  void changePassed(int opcode, long operand) {
    local(Opcodes.LLOAD, passed);
    apply(opcode, operand);
    local(Opcodes.LSTORE, passed);
  }

  void local(int opcode, int local) {
    out.visitVarInsn(opcode, local);
  }

  int storeInNewLocal() {
    return newLocal(Opcodes.LSTORE);
  }

  int newLocal(int storeOpcode) {
    local(storeOpcode, locals);
    locals += 2;
    return locals - 2;
  }

  void increment(int local) {
    out.visitIincInsn(local, 1);
  }

  void jump(int opcode, Label target) {
    out.visitJumpInsn(opcode, target);
  }

  /** Takes a long, and jumps if its being zero is as given. */
  void jumpOnZero(boolean ifZero, Label target) {
    apply(Opcodes.LCMP, 0);
    jump(ifZero ? Opcodes.IFEQ : Opcodes.IFNE, target);
  }

  void mark(Label label) {
    out.visitLabel(label);
  }

  void callLong(String name, String descriptor) {
    out.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/Long", name, descriptor, false);
  }

  void call(Bytecode body) {
    local(Opcodes.LLOAD, passed);
    assembler.call(body, out);
    if (!body.isValue()) {
      local(Opcodes.LSTORE, passed);
    }
  }

  void call(Runnable action) {
    pushObject(action, Runnable.class);
    out.visitMethodInsn(Opcodes.INVOKEINTERFACE, "java/lang/Runnable", "run", "()V", true);
  }

  void call(LongBinaryOperator function, Bytecode a, Bytecode b) {
    pushObject(function, LongBinaryOperator.class);
    a.write(this);
    b.write(this);
    out.visitMethodInsn(
        Opcodes.INVOKEINTERFACE,
        Type.getInternalName(LongBinaryOperator.class),
        "applyAsLong",
        "(JJ)J",
        true);
  }

  void end(int returnOpcode) {
    apply(returnOpcode);
    out.visitMaxs(0, 0);
    out.visitEnd();
  }
}
