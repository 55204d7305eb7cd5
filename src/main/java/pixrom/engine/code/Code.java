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
abstract class Code {
  /**
   * The most bytes that a method is allowed by estimate. HotSpot never compiles one of over 8,000,
   * and compiles a small one again more quickly when a new branch is first taken.
   */
  static final int METHOD_BYTES = 2000;

  static final Code NOTHING = statement(0, List.of(), (method, parts) -> {});

  final List<Code> parts;
  private final int ownBytes;
  private int bytes;

  Code(int ownBytes, List<Code> parts) {
    this.ownBytes = ownBytes;
    this.parts = new ArrayList<>(parts);
  }

  static Code value(int bytes, List<Code> parts, BiConsumer<Method, List<Code>> writer) {
    return new Plain(true, bytes, parts, writer);
  }

  static Code statement(int bytes, List<Code> parts, BiConsumer<Method, List<Code>> writer) {
    return new Plain(false, bytes, parts, writer);
  }

  static Code constant(long value) {
    return value(4, List.of(), (method, parts) -> method.push(value));
  }

  static Code slot(int slot) {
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
    parts.forEach(Code::fit);
    count();
    while (bytes > METHOD_BYTES && shrink()) {
      count();
    }
  }

  final void count() {
    bytes = ownBytes + parts.stream().mapToInt(Code::bytes).sum();
  }

  boolean shrink() {
    Code largest = parts.stream().max(Comparator.comparingInt(Code::bytes)).orElse(NOTHING);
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

  private static final class Plain extends Code {
    private final boolean isValue;
    private final BiConsumer<Method, List<Code>> writer;

    Plain(boolean isValue, int bytes, List<Code> parts, BiConsumer<Method, List<Code>> writer) {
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
