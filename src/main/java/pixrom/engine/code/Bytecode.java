package pixrom.engine.code;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * A piece of a method: a statement, or a value, which leaves a {@code long} on the stack. Code is
 * built as a tree before any of it is written, so that parts can be moved to methods of their own.
 */
abstract class Bytecode {
  /**
   * The most bytes that a method is allowed by estimate. HotSpot never compiles one of over 8,000,
   * and compiles a small one again more quickly when a new branch is first taken.
   */
  static final int METHOD_BYTES = 2000;

  static final Bytecode NOTHING = statement(0, List.of(), (method, parts) -> {});

  final List<Bytecode> parts;
  private final int ownBytes;
  private int bytes;

  Bytecode(int ownBytes, List<Bytecode> parts) {
    this.ownBytes = ownBytes;
    this.parts = new ArrayList<>(parts);
  }

  static Bytecode value(
      int bytes, List<Bytecode> parts, BiConsumer<Method, List<Bytecode>> writer) {
    return new Plain(true, bytes, parts, writer);
  }

  static Bytecode statement(
      int bytes, List<Bytecode> parts, BiConsumer<Method, List<Bytecode>> writer) {
    return new Plain(false, bytes, parts, writer);
  }

  static Bytecode constant(long value) {
    return value(4, List.of(), (method, parts) -> method.push(value));
  }

  static Bytecode slot(int slot) {
    return value(7, List.of(), (method, parts) -> method.load(slot));
  }

  abstract boolean isValue();

  abstract void write(Method method);

  /** Of a value: jumps if its being non-zero is as given. */
  void jump(Method method, boolean ifTrue, Label target) {
    write(method);
    method.jumpOnZero(!ifTrue, target);
  }

  int bytes() {
    return bytes;
  }

  /** Moves the largest parts to methods of their own, until each method is small enough. */
  void fit() {
    parts.forEach(Bytecode::fit);
    count();
    while (bytes > METHOD_BYTES && shrink()) {
      count();
    }
  }

  final void count() {
    bytes = ownBytes + parts.stream().mapToInt(Bytecode::bytes).sum();
  }

  boolean shrink() {
    Bytecode largest = parts.stream().max(Comparator.comparingInt(Bytecode::bytes)).orElse(NOTHING);
    if (largest.bytes <= Call.BYTES) {
      return false;
    }
    parts.set(parts.indexOf(largest), new Call(largest));
    return true;
  }

  /** Tells every part which method it is in. */
  void findHomes(Object home) {
    parts.forEach(part -> part.findHomes(home));
  }

  /** Writes a condition as the value 1 or 0. */
  final void writeByJumping(Method method) {
    Label zero = new Label();
    Label end = new Label();
    jump(method, false, zero);
    method.push(1);
    method.jump(Opcodes.GOTO, end);
    method.mark(zero);
    method.push(0);
    method.mark(end);
  }

  private static final class Plain extends Bytecode {
    private final boolean isValue;
    private final BiConsumer<Method, List<Bytecode>> writer;

    Plain(
        boolean isValue,
        int bytes,
        List<Bytecode> parts,
        BiConsumer<Method, List<Bytecode>> writer) {
      super(bytes, parts);
      this.isValue = isValue;
      this.writer = writer;
    }

    @Override
    boolean isValue() {
      return isValue;
    }

    @Override
    void write(Method method) {
      writer.accept(method, parts);
    }
  }
}
