package pixrom.circuit.verilog;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import pixrom.circuit.Node;
import pixrom.circuit.Signal;
import pixrom.syntax.verilog.VerilogItem;

/** What a name stands for. */
sealed interface NameBinding {
  /**
   * A net, a variable or a port.
   *
   * @param fixed its value, if it has one from the start and nothing assigns it
   */
  record Variable(Signal signal, DataType type, @Nullable Node fixed) implements NameBinding {
    Variable(Signal signal, DataType type) {
      this(signal, type, null);
    }
  }

  /** A parameter, a genvar or a member of an enum. Its value may hold X and Z. */
  record Constant(Node value, DataType type) implements NameBinding {}

  /** A typedef or a type parameter. */
  record TypeName(DataType type) implements NameBinding {}

  /** A function or a task, with the scope that it was declared in. */
  record Routine(VerilogItem.Subroutine source, VerilogScope home) implements NameBinding {}

  /** A generate block, an interface or an instance, whose names can be reached with a dot. */
  record Inner(VerilogScope scope) implements NameBinding {}

  /** The turns of a generate loop, or an array of instances, by their indices. */
  record Family(Map<Integer, VerilogScope> members) implements NameBinding {}
}
