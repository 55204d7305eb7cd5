package pixrom.engine.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Statements that run together, the last of which may be a value. It is a scope of temporaries. */
final class Block extends Bytecode {
  private final @Nullable Block outer;
  private final int depth;

  /** Definitions of temporaries, the last first. They go before the other parts. */
  private final List<Bytecode> definitions = new ArrayList<>(0);

  Block(@Nullable Block outer) {
    super(0, List.of());
    this.outer = outer;
    this.depth = outer == null ? 0 : outer.depth + 1;
  }

  static Block of(List<Bytecode> parts) {
    Block block = new Block(null);
    block.parts.addAll(parts);
    return block;
  }

  Block add(Bytecode part) {
    parts.add(part);
    return this;
  }

  /** Adds a statement before all the others. */
  void define(Bytecode definition) {
    definitions.add(definition);
  }

  /** The innermost block that holds both. */
  Block around(Block other) {
    Block a = this;
    Block b = other;
    while (a != b) {
      if (a.depth >= b.depth) {
        a = Objects.requireNonNull(a.outer);
      } else {
        b = Objects.requireNonNull(b.outer);
      }
    }
    return a;
  }

  @Override
  void fit() {
    Collections.reverse(definitions);
    parts.addAll(0, definitions);
    definitions.clear();
    super.fit();
  }

  /** Many small statements are moved in batches. */
  @Override
  boolean shrink() {
    if (parts.size() < 8) {
      return super.shrink();
    }
    List<Bytecode> calls = new ArrayList<>();
    for (int from = 0; from < parts.size(); ) {
      int to = from + 1;
      for (int bytes = parts.get(from).bytes();
          to < parts.size() && bytes + parts.get(to).bytes() <= METHOD_BYTES;
          to++) {
        bytes += parts.get(to).bytes();
      }
      Block batch = of(parts.subList(from, to));
      batch.count();
      calls.add(new Call(batch));
      from = to;
    }
    parts.clear();
    parts.addAll(calls);
    return true;
  }

  @Override
  boolean isValue() {
    return !parts.isEmpty() && parts.get(parts.size() - 1).isValue();
  }

  @Override
  void write(Method method) {
    parts.forEach(part -> part.write(method));
  }

  @Override
  void jump(Method method, boolean ifTrue, Label target) {
    parts.subList(0, parts.size() - 1).forEach(part -> part.write(method));
    parts.get(parts.size() - 1).jump(method, ifTrue, target);
  }
}
