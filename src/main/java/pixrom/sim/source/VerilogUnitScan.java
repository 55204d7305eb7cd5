package pixrom.sim.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the modules, packages and interfaces of a Verilog file, and what each instantiates. */
final class VerilogUnitScan {
  /** Words that can stand before {@code name (} without being a module. */
  private static final Set<String> KEYWORDS =
      Set.of(
          ("module interface function task begin end else if case casez casex for while repeat forever"
                  + " always always_ff always_comb always_latch initial generate endgenerate endcase"
                  + " endfunction endtask unique priority return assert assume cover property default"
                  + " assign and or not nand nor xor xnor buf bufif0 bufif1 notif0 notif1 pullup pulldown"
                  + " wait foreach do")
              .split(" "));

  private VerilogUnitScan() {}

  static List<DesignUnit> in(SourceTokens file) {
    List<DesignUnit> units = new ArrayList<>();
    int at = file.find(0, "module", "package", "interface");
    while (at < file.size()) {
      int end = at + 1;
      while (end < file.size() && !file.is(end, "end" + file.text(at), "module")) {
        end++;
      }
      SourceTokens tokens = file.slice(at, end);
      String name = tokens.text(tokens.is(1, "automatic") ? 2 : 1);
      DesignUnit.Kind kind =
          file.is(at, "module") ? DesignUnit.Kind.CIRCUIT : DesignUnit.Kind.LIBRARY;
      units.add(new DesignUnit(name, name, kind, tokens, instances(tokens)));
      at = file.find(end, "module", "package", "interface");
    }
    return units;
  }

  /** Each is {@code name [#(...)] label [range] (}, at the start of a statement. */
  private static List<SourceToken> instances(SourceTokens unit) {
    List<SourceToken> instances = new ArrayList<>();
    for (int i = 1; i < unit.size(); i = unit.after(i)) {
      boolean starts =
          unit.is(
                  i - 1,
                  ";",
                  ")",
                  "begin",
                  "end",
                  "else",
                  "generate",
                  "endgenerate",
                  "endcase",
                  "endfunction",
                  "endtask")
              || unit.is(i - 2, ":");
      if (starts && isOwnName(unit.get(i))) {
        int label = unit.is(i + 1, "#") ? unit.after(i + 2) : i + 1;
        int open = unit.is(label + 1, "[") ? unit.after(label + 1) : label + 1;
        if (isOwnName(unit.get(label)) && unit.is(open, "(")) {
          instances.add(unit.get(i));
        }
      }
    }
    return instances;
  }

  private static boolean isOwnName(SourceToken token) {
    return token.isName() && !KEYWORDS.contains(token.text());
  }
}
