package pixrom.engine.code;

import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** A value that is computed once and used often: a local, or a slot if another method uses it. */
final class Temporary {
  private final IntSupplier newSlot;
  private @Nullable Object home;
  private int slot = -1;
  private int local;

  Temporary(IntSupplier newSlot) {
    this.newSlot = newSlot;
  }

  Bytecode define(Bytecode value) {
    return new Access(List.of(value));
  }

  Bytecode use() {
    return new Access(List.of());
  }

  /** The definition if it has a part, and else a use. */
  private final class Access extends Bytecode {
    Access(List<Bytecode> parts) {
      super(8, parts);
    }

    @Override
    boolean isValue() {
      return parts.isEmpty();
    }

    @Override
    void findHomes(Object method) {
      super.findHomes(method);
      if (home == null) {
        home = method;
      } else if (home != method && slot < 0) {
        slot = newSlot.getAsInt();
      }
    }

    @Override
    void write(Method method) {
      if (slot >= 0 && isValue()) {
        method.load(slot);
      } else if (slot >= 0) {
        method.store(slot, () -> parts.get(0).write(method));
      } else if (isValue()) {
        method.local(Opcodes.LLOAD, local);
      } else {
        parts.get(0).write(method);
        local = method.storeInNewLocal();
      }
    }
  }
}
