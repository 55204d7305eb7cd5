package pixrom.sim.source;

import java.util.ArrayList;
import java.util.List;

/**
 * One name in a Verilog declaration, such as the {@code b} of {@code output reg [3:0] a, b = 0}.
 *
 * @param type what stands before the declaration's first name
 * @param dimensions what each bracket after the name holds
 * @param value empty where there is none
 */
record VerilogObject(
    SourceTokens type, SourceToken name, List<SourceTokens> dimensions, SourceTokens value) {
  /** Reads a declaration, or a list of them in a header, where each type holds until the next. */
  static List<VerilogObject> list(SourceTokens declarations) {
    List<VerilogObject> objects = new ArrayList<>();
    SourceTokens type = declarations.slice(0, 0);
    for (SourceTokens part : declarations.split(",")) {
      SourceTokens head = part.until(0, "=");
      int name = 0;
      for (int i = 0; i < head.size(); i = head.after(i)) {
        name = head.get(i).isName() ? i : name;
      }
      List<SourceTokens> dimensions = new ArrayList<>();
      for (int i = name + 1; head.is(i, "["); i = head.after(i)) {
        dimensions.add(head.inside(i));
      }
      type = name > 0 ? head.slice(0, name) : type;
      objects.add(new VerilogObject(type, head.get(name), dimensions, part.from(head.size() + 1)));
    }
    return objects;
  }

  /** What the brackets of a module's header hold: its ports. */
  static SourceTokens portList(SourceTokens module) {
    int at = 2;
    while (module.is(at, "import")) {
      at = module.find(at, ";") + 1;
    }
    at = module.is(at, "#") ? module.after(at + 1) : at;
    return module.is(at, "(") ? module.inside(at) : module.slice(0, 0);
  }

  /** A module's statements, without those of its functions and tasks. */
  static List<SourceTokens> statements(SourceTokens module) {
    List<SourceTokens> statements = new ArrayList<>();
    int at = 0;
    while (at < module.size()) {
      SourceTokens part = module.until(at, "function", "task");
      statements.addAll(part.split(";", "begin", "end", "endcase", "generate", "endgenerate"));
      at = module.find(at + part.size(), "endfunction", "endtask") + 1;
    }
    return statements;
  }
}
