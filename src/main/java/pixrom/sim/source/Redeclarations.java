package pixrom.sim.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Mends an output that a Verilog module's header declares and its body declares again, as a {@code
 * reg} or a {@code wire}. Vendors' tools accept that, and the simulators do not.
 */
final class Redeclarations {
  private Redeclarations() {}

  /** The second declaration gets a spare name, and hands its value, if it has one, to the port. */
  static List<SourcePatch> edits(DesignUnit module) {
    Map<String, VerilogObject> outputs = new HashMap<>();
    VerilogObject.list(VerilogObject.portList(module.tokens())).stream()
        .filter(port -> port.type().is(0, "output"))
        .forEach(port -> outputs.put(port.name().text(), port));
    Set<SourcePatch> edits = new LinkedHashSet<>();
    for (SourceTokens statement : VerilogObject.statements(module.tokens())) {
      for (VerilogObject again :
          statement.is(0, "reg", "wire")
              ? VerilogObject.list(statement)
              : List.<VerilogObject>of()) {
        VerilogObject port = outputs.get(again.name().text());
        if (port != null) {
          edits.addAll(mend(port, again, statement));
        }
      }
    }
    return List.copyOf(edits);
  }

  private static List<SourcePatch> mend(
      VerilogObject port, VerilogObject again, SourceTokens statement) {
    String spare = "pixrom_again_" + again.name().start();
    boolean isRegister = statement.is(0, "reg");
    List<SourcePatch> edits = new ArrayList<>(List.of(SourcePatch.replacing(again.name(), spare)));
    if (isRegister && !port.type().contains("reg", "wire", "logic")) {
      edits.add(SourcePatch.after(port.type().get(0), " reg"));
    }
    if (isRegister || again.value().size() > 0) {
      String handOver =
          " ; %s %s = %s".formatted(isRegister ? "initial" : "assign", port.name().text(), spare);
      edits.add(SourcePatch.after(statement.last(), handOver));
    }
    return edits;
  }
}
