package pixrom.sim.design;

import java.util.List;
import pixrom.syntax.verilog.VerilogFile;
import pixrom.syntax.verilog.VerilogItem;
import pixrom.syntax.verilog.VerilogUnit;
import pixrom.syntax.vhdl.VhdlConcurrent;
import pixrom.syntax.vhdl.VhdlFile;
import pixrom.syntax.vhdl.VhdlUnit;

/**
 * Cuts entities and modules down to what their ports depend on. The ports can then be elaborated
 * even where the rest is refused, and is left to an outside simulator.
 */
final class UnitHeaders {
  private static final VhdlConcurrent.Body EMPTY = new VhdlConcurrent.Body(List.of(), List.of());

  private UnitHeaders() {}

  static VhdlFile of(VhdlFile file) {
    return new VhdlFile(
        file.text(),
        file.units().stream().map(UnitHeaders::of).toList(),
        file.comments(),
        file.errors());
  }

  private static VhdlUnit of(VhdlUnit unit) {
    if (unit instanceof VhdlUnit.Entity entity) {
      return new VhdlUnit.Entity(
          entity.name(), entity.context(), entity.generics(), entity.ports(), EMPTY);
    }
    return unit instanceof VhdlUnit.Architecture inside
        ? new VhdlUnit.Architecture(inside.name(), List.of(), inside.entity(), EMPTY)
        : unit;
  }

  static VerilogFile of(VerilogFile file) {
    return new VerilogFile(
        file.text(),
        file.units().stream()
            .map(unit -> unit.keyword().equals("module") ? of(unit) : unit)
            .toList(),
        file.items(),
        file.comments(),
        file.problems());
  }

  private static VerilogUnit of(VerilogUnit unit) {
    return new VerilogUnit(
        unit.place(),
        unit.keyword(),
        unit.name(),
        unit.ports(),
        unit.items().stream().filter(UnitHeaders::bearsOnPorts).toList(),
        unit.implicitNets(),
        List.of());
  }

  private static boolean bearsOnPorts(VerilogItem item) {
    return (item instanceof VerilogItem.Variables ports && !ports.direction().isEmpty())
        || item instanceof VerilogItem.Parameters
        || item instanceof VerilogItem.Typedef
        || item instanceof VerilogItem.Import
        || item instanceof VerilogItem.Subroutine;
  }
}
