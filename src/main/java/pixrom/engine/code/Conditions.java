package pixrom.engine.code;

import java.util.List;
import java.util.function.Consumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Code that decides by jumping. */
final class Conditions {
  private Conditions() {}

  /** An {@code if}, or a conditional value. */
  static Bytecode choose(Bytecode condition, Bytecode ifTrue, Bytecode ifFalse) {
    return new Choice(List.of(condition, ifTrue, ifFalse));
  }

  static Bytecode when(Bytecode condition, Bytecode then) {
    return choose(condition, then, Bytecode.NOTHING);
  }

  static Bytecode not(Bytecode bit) {
    return new Condition(4, List.of(bit)) {
      @Override
      void write(Method method) {
        parts.get(0).write(method);
        method.apply(Opcodes.LXOR, 1);
      }

      @Override
      void jump(Method method, boolean ifTrue, Label target) {
        parts.get(0).jump(method, !ifTrue, target);
      }
    };
  }

  /** {@code &&} or {@code ||}: the second operand is skipped if the first is {@code decisive}. */
  static Bytecode shortCircuit(boolean decisive, Bytecode first, Bytecode second) {
    return new Condition(14, List.of(first, second)) {
      @Override
      void jump(Method method, boolean ifTrue, Label target) {
        Label past = new Label();
        parts.get(0).jump(method, decisive, ifTrue == decisive ? target : past);
        parts.get(1).jump(method, ifTrue, target);
        method.mark(past);
      }
    };
  }

  /**
   * @param spare for a signed comparison, the bits by which the operands fall short of a word
   */
  static Bytecode compare(
      boolean equality, boolean wholeUnsigned, int spare, Bytecode a, Bytecode b) {
    return new Condition(16, List.of(a, b)) {
      @Override
      void jump(Method method, boolean ifTrue, Label target) {
        for (Bytecode operand : parts) {
          operand.write(method);
          method.shift(Opcodes.LSHL, spare);
        }
        if (wholeUnsigned) {
          method.callLong("compareUnsigned", "(JJ)I");
        } else {
          method.apply(Opcodes.LCMP);
        }
        int ifHolds = equality ? Opcodes.IFEQ : Opcodes.IFLT;
        int ifNot = equality ? Opcodes.IFNE : Opcodes.IFGE;
        method.jump(ifTrue ? ifHolds : ifNot, target);
      }
    };
  }

  private abstract static class Condition extends Bytecode {
    Condition(int bytes, List<Bytecode> parts) {
      super(bytes, parts);
    }

    @Override
    boolean isValue() {
      return true;
    }

    @Override
    void write(Method method) {
      writeByJumping(method);
    }
  }

  private static final class Choice extends Bytecode {
    Choice(List<Bytecode> parts) {
      super(10, parts);
    }

    @Override
    boolean isValue() {
      return parts.get(1).isValue();
    }

    @Override
    void write(Method method) {
      branch(method, arm -> arm.write(method));
    }

    @Override
    void jump(Method method, boolean ifTrue, Label target) {
      branch(method, arm -> arm.jump(method, ifTrue, target));
    }

    private void branch(Method method, Consumer<Bytecode> writer) {
      Label otherwise = new Label();
      Label end = new Label();
      parts.get(0).jump(method, false, otherwise);
      writer.accept(parts.get(1));
      if (parts.get(2).bytes() > 0) {
        method.jump(Opcodes.GOTO, end);
      }
      method.mark(otherwise);
      writer.accept(parts.get(2));
      method.mark(end);
    }
  }
}
