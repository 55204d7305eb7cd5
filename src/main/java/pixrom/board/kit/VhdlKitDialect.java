package pixrom.board.kit;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import pixrom.circuit.vhdl.VhdlLibrary;
import pixrom.format.Content;
import pixrom.format.ExportRequest;
import pixrom.format.Options;
import pixrom.format.Syntax;
import pixrom.format.registry.Exporters;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Language;
import pixrom.memory.Memory;
import pixrom.memory.Radix;
import pixrom.syntax.HdlText;
import pixrom.syntax.Outline;
import pixrom.syntax.vhdl.VhdlSyntax;

/** Writes kits in the VHDL that 93 and 2008 share. */
final class VhdlKitDialect extends Dialect {
  /** What a game's constants call the types of number. */
  private static final Map<Type, String> SUBTYPES =
      Map.of(Type.COORDINATE, "coordinate", Type.NUMBER, "number", Type.FRAME, "small_number");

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
    for (Actual.Net net : unit.signals()) {
      // Otherwise whatever turns it into a number would warn of its first, undefined, instant.
      boolean zeroed = net.type().kind() == Type.Kind.VECTOR && unit.isAssigned(net);
      code.line("signal " + declare(net, width, "") + (zeroed ? " := (others => '0');" : ";"));
    }
    for (WiringUnit.Flop flop : unit.flops()) {
      Actual.Net held = flop.target();
      code.line(
          "signal " + declare(held, width, "") + " := " + spell(Actual.zero(held.type())) + ";");
    }
    code.close("begin").indent();
    body(
        code,
        unit,
        instance -> write(code, instance),
        (target, value) -> target + " <= " + value + ";");
    writeFlops(code, unit.flops());
    code.close("end architecture;");
  }

  private void writeFlops(CodeWriter code, List<WiringUnit.Flop> flops) {
    if (flops.isEmpty()) {
      return;
    }
    code.line()
        .comment(ABOUT_FLOPS)
        .line("process (clk)")
        .open("begin")
        .open("if rising_edge(clk) then");
    for (WiringUnit.Flop flop : flops) {
      code.line(
          "if %s = '1' then %s <= %s; end if;"
              .formatted(flop.enable().name(), flop.target().name(), spell(flop.value())));
    }
    code.close("end if;").close("end process;");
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

  @Override
  String not() {
    return "not ";
  }

  @Override
  String or() {
    return " or ";
  }

  @Override
  String choice(WiringUnit.Selection selection) {
    return selection.cases().stream()
        .map(
            each ->
                "%s when %s = %s else "
                    .formatted(spell(each.value()), spell(each.subject()), spell(each.equals())))
        .collect(Collectors.joining("", "", spell(selection.otherwise())));
  }

  @Override
  void write(CodeWriter code, GameConstants constants) {
    code.line().open("package " + GameConstants.NAME + " is");
    code.comment("The types of the ports that carry numbers.");
    for (Type type : List.of(Type.COORDINATE, Type.NUMBER, Type.FRAME)) {
      String subtype = Objects.requireNonNull(SUBTYPES.get(type));
      code.line(
          "subtype " + declare(new Actual.Net(subtype, type), 0, "").replace(" : ", " is ") + ";");
    }
    constants.write(code, (name, value) -> "constant " + name + " : integer := " + value + ";");
    code.close("end package;");
  }

  @Override
  String declare(GamePorts.Offer offer) {
    String mode = offer.driven() ? "out " : "in ";
    String subtype = SUBTYPES.get(offer.net().type());
    return subtype == null ? declare(offer.net(), 0, mode) : offer.name() + " : " + mode + subtype;
  }

  @Override
  List<Outline> outlines(HdlText source) {
    return new VhdlLibrary(List.of(VhdlSyntax.parse(source))).outlines();
  }
}
