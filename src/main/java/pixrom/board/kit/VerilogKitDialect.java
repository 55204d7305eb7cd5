package pixrom.board.kit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import pixrom.circuit.verilog.VerilogUnits;
import pixrom.format.Content;
import pixrom.format.Syntax;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Language;
import pixrom.memory.Memory;
import pixrom.memory.Radix;
import pixrom.syntax.HdlText;
import pixrom.syntax.Outline;

/** Writes kits in Verilog-2005. */
final class VerilogKitDialect extends Dialect {
  VerilogKitDialect() {
    super(Language.VERILOG, "v");
  }

  @Override
  void write(CodeWriter code, WiringUnit unit) {
    code.line().line("`timescale 1ns / 1ps").line("`default_nettype none").line();
    if (unit.ports().isEmpty()) {
      code.open("module " + unit.name() + ";");
    } else {
      code.open("module " + unit.name() + " (");
      Columns.ports(
          code, unit, port -> (port.output() ? "output " : "input  ") + wire(port.net()), ",");
      code.close(");").indent();
    }
    unit.signals().forEach(net -> code.line(wire(net) + ";"));
    unit.flops()
        .forEach(flop -> code.line(wire(flop.target()).replaceFirst("wire", "reg ") + " = 0;"));
    body(
        code,
        unit,
        instance -> write(code, instance),
        (target, value) -> "assign " + target + " = " + value + ";");
    if (!unit.flops().isEmpty()) {
      code.line().comment(ABOUT_FLOPS).open("always @(posedge clk) begin");
      for (WiringUnit.Flop flop : unit.flops()) {
        code.line(
            "if (%s) %s <= %s;"
                .formatted(flop.enable().name(), flop.target().name(), spell(flop.value())));
      }
      code.close("end");
    }
    if (!unit.spare().isEmpty()) {
      code.line().comment("Not all of these bits are needed here; this tells a linter so.");
      Columns.list(
          code, "wire unused = &{", unit.spare().stream().map(Actual.Net::name).toList(), "};");
    }
    code.close("endmodule").line().line("`default_nettype wire");
  }

  private static String wire(Actual.Net net) {
    Type type = net.type();
    String range = type.kind() == Type.Kind.BIT ? "" : "[" + (type.bits() - 1) + ":0]";
    String sign = type.kind() == Type.Kind.SIGNED ? "signed" : "";
    return "wire " + Columns.padded(sign, 7) + Columns.padded(range, 7) + net.name();
  }

  private void write(CodeWriter code, Instance instance) {
    List<String> generics = bindings(instance.generics());
    String label = instance.label() + " (";
    String head =
        generics.isEmpty()
            ? instance.unit() + " " + label
            : instance.unit() + " #(" + String.join(", ", generics) + ") " + label;
    if (Columns.fitsOneLine(head)) {
      Columns.list(code, head, bindings(instance.ports()), ");");
    } else {
      Columns.wrap(code.open(instance.unit() + " #("), generics).close(") " + label).indent();
      Columns.wrap(code, bindings(instance.ports())).close(");");
    }
  }

  private List<String> bindings(List<Instance.Binding> bindings) {
    return bindings.stream().map(b -> "." + b.name() + "(" + spell(b.value()) + ")").toList();
  }

  @Override
  String literal(Actual.Literal literal) {
    int value = literal.value();
    int bits = literal.type().bits();
    return switch (literal.type().kind()) {
      case BIT -> "1'b" + value;
      case VECTOR -> language().literal(bits, value);
      case SIGNED -> (value < 0 ? "-" : "") + bits + "'sd" + Math.abs(value);
      case UNSIGNED -> bits + "'d" + value;
    };
  }

  @Override
  String joined(String parts) {
    return "{" + parts + "}";
  }

  @Override
  Map<String, Content> romFiles(Rom rom) {
    return Map.of(
        rom.name() + ".mem",
        Content.of(
            Syntax.of(language()),
            code -> {
              Memory memory = rom.memory().get();
              Rom.writeWords(code.comments(rom.header(memory)), memory.words(), Radix.HEX);
            }));
  }

  @Override
  String romForm() {
    return "Each is in `rtl/NAME.mem`, a word a line in hex.";
  }

  @Override
  String constantsFile() {
    return GameConstants.NAME + ".vh";
  }

  @Override
  void write(CodeWriter code, GameConstants constants) {
    code.line().line("/* verilator lint_off UNUSED */");
    // These are included in the rules' own scope, where new art must not declare a name again.
    constants.write(
        code,
        (name, value) ->
            constants.isTheRulesOwn(name)
                ? "// " + name + " would be " + value + ", but your rules have their own."
                : "localparam " + name + " = " + value + ";");
    code.line().line("/* verilator lint_on UNUSED */");
  }

  @Override
  String declare(GamePorts.Offer offer) {
    return ((offer.driven() ? "output " : "input ") + wire(offer.net())).replaceAll(" +", " ");
  }

  /**
   * The constants do not matter to the names of ports, so any file that is included reads as empty.
   */
  @Override
  List<Outline> outlines(HdlText source) {
    return VerilogUnits.parse(
            List.of(source), Map.of(), (name, from) -> Optional.of(new HdlText(name, "")))
        .outlines();
  }
}
