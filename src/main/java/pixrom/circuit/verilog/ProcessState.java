package pixrom.circuit.verilog;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Signal;
import pixrom.syntax.verilog.VerilogItem;
import pixrom.syntax.verilog.VerilogStatement;

/** What the statements of one process or one call share. */
final class ProcessState {
  enum Kind {
    INITIAL,
    CLOCKED,
    COMBINATIONAL,
    /** An {@code always} with no event list. Quartus reads it as combinational. */
    UNTIMED,
    CALL
  }

  private final Kind kind;
  private final Map<VerilogStatement.Block, VerilogScope> blocks = new IdentityHashMap<>(2);
  private final Map<VerilogItem.Declarator, Signal> lasting = new IdentityHashMap<>(2);
  private final Map<String, Runnable> exits = new HashMap<>();
  private final NameBinding.@Nullable Variable result;
  private boolean afterDelay;

  ProcessState(Kind kind) {
    this(kind, null);
  }

  ProcessState(Kind kind, NameBinding.@Nullable Variable result) {
    this.kind = kind;
    this.result = result;
  }

  /** The variable that holds a function's result. */
  NameBinding.@Nullable Variable result() {
    return result;
  }

  Kind kind() {
    return kind;
  }

  boolean isAfterDelay() {
    return afterDelay;
  }

  void passDelay() {
    afterDelay = kind == Kind.INITIAL;
  }

  /** A block's scope. Each turn of a loop gets a new one, with the same namespace. */
  VerilogScope scopeOf(VerilogStatement.Block block, VerilogScope outer) {
    VerilogScope first = blocks.computeIfAbsent(block, key -> outer.inner(block.label()));
    return new VerilogScope(outer.session(), outer, first::namespace);
  }

  /** A variable of a block that keeps its value from one clock to the next. */
  Signal lasting(VerilogItem.Declarator name, Supplier<Signal> maker) {
    return lasting.computeIfAbsent(name, key -> maker.get());
  }

  /** Runs statements, in which a keyword or a block's name leads to an action. */
  void withExit(String word, Runnable action, Runnable body) {
    Runnable outer = exits.put(word, action);
    body.run();
    if (outer == null) {
      exits.remove(word);
    } else {
      exits.put(word, outer);
    }
  }

  @Nullable Runnable exit(String word) {
    return exits.get(word);
  }
}
