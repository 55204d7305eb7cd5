package pixrom.board.kit;

import java.util.List;
import java.util.Map;
import pixrom.format.Content;
import pixrom.format.ExportRequest;
import pixrom.format.Options;
import pixrom.format.Syntax;
import pixrom.format.registry.Exporters;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Language;
import pixrom.memory.Memory;
import pixrom.memory.Radix;

/** Writes kits in the VHDL that 93 and 2008 share. */
final class VhdlKitDialect extends Dialect {
  /** Quartus runs no VHDL that reads a file, so its ROMs come from MIF files. */
  private final boolean forQuartus;

  VhdlKitDialect(boolean forQuartus) {
    super(Language.VHDL, "vhd");
    this.forQuartus = forQuartus;
  }

  @Override
  KitModule romModule() {
    return forQuartus ? KitCatalogue.QUARTUS_BLOCK_ROM : KitCatalogue.BLOCK_ROM;
  }

  @Override
  void write(CodeWriter code, WiringUnit unit) {
    code.line().line("library ieee;").line("use ieee.std_logic_1164.all;").line();
    code.open("entity " + unit.name() + " is");
    if (!unit.ports().isEmpty()) {
      int width = widest(unit.ports().stream().map(WiringUnit.Terminal::net).toList());
      code.open("port (");
      Columns.ports(
          code, unit, port -> declare(port.net(), width, port.output() ? "out " : "in  "), ";");
      code.close(");");
    }
    code.close("end entity;").line().open("architecture structure of " + unit.name() + " is");
    int width = widest(unit.signals());
    unit.signals().forEach(net -> code.line("signal " + declare(net, width, "") + ";"));
    code.close("begin").indent();
    body(
        code,
        unit,
        instance -> write(code, instance),
        each -> each.target().name() + " <= " + spell(each.value()) + ";");
    code.close("end architecture;");
  }

  private static int widest(List<Actual.Net> nets) {
    return nets.stream().mapToInt(net -> net.name().length()).max().orElse(0);
  }

  private static String declare(Actual.Net net, int width, String mode) {
    int bits = net.type().bits();
    long values = 1L << bits;
    String type =
        switch (net.type().kind()) {
          case BIT -> "std_logic";
          case VECTOR -> "std_logic_vector(" + (bits - 1) + " downto 0)";
          case SIGNED -> "integer range " + -values / 2 + " to " + (values / 2 - 1);
          case UNSIGNED -> "natural range 0 to " + (values - 1);
        };
    return Columns.padded(net.name(), width) + " : " + mode + type;
  }

  private void write(CodeWriter code, Instance instance) {
    code.open(instance.label() + " : entity work." + instance.unit());
    if (!instance.generics().isEmpty()) {
      Columns.list(code, "generic map (", bindings(instance.generics()), ")");
    }
    Columns.list(code, "port map (", bindings(instance.ports()), ");");
    code.outdent();
  }

  private List<String> bindings(List<Instance.Binding> bindings) {
    return bindings.stream().map(b -> b.name() + " => " + spell(b.value())).toList();
  }

  @Override
  String literal(Actual.Literal literal) {
    return switch (literal.type().kind()) {
      case BIT -> "'" + literal.value() + "'";
      case VECTOR -> language().literal(literal.type().bits(), literal.value());
      case SIGNED, UNSIGNED -> Integer.toString(literal.value());
    };
  }

  @Override
  String joined(String parts) {
    return parts;
  }

  @Override
  String separator() {
    return " & ";
  }

  @Override
  String slice(Actual.Slice slice) {
    return slice.net().name() + "(" + slice.high() + " downto " + slice.low() + ")";
  }

  @Override
  String bit(Actual.Bit bit) {
    return bit.net().name() + "(" + bit.index() + ")";
  }

  /** Bare binary words, since that is all that VHDL-93's textio reads. */
  @Override
  Map<String, Content> romFiles(Rom rom) {
    Content words =
        Content.of(
            Syntax.BARE, code -> Rom.writeWords(code, rom.memory().get().words(), Radix.BINARY));
    Content mif =
        out ->
            Exporters.named("mif")
                .prepare(
                    ExportRequest.of(
                        Memory.of(rom.name(), rom.memory().get().words()), Options.NONE))
                .content()
                .writeTo(out);
    return forQuartus
        ? Map.of(rom.name() + ".mem", words, rom.name() + ".mif", mif)
        : Map.of(rom.name() + ".mem", words);
  }

  @Override
  String romForm() {
    return "Each is in `rtl/NAME.mem`, a word a line in binary, with no comments."
        + (forQuartus ? " Quartus reads `rtl/NAME.mif` instead, so change both." : "");
  }
}
