package pixrom.board.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import pixrom.circuit.lucid.LucidUnits;
import pixrom.format.Content;
import pixrom.format.Syntax;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Language;
import pixrom.memory.Memory;
import pixrom.memory.MemoryImage;
import pixrom.memory.Radix;
import pixrom.syntax.HdlText;
import pixrom.syntax.Outline;

/** Writes kits in the Lucid that V1 and V2 share. It reads no files, so each ROM is a module. */
final class LucidKitDialect extends Dialect {
  /** The ending of the dff behind a net that holds its value. */
  static final String FLOP_SUFFIX = "_dff";

  private static final String ROM_SUFFIX = "_memory";

  /**
   * Alchitry Labs checks a Lucid table in time that grows with the square of its length, and is
   * slow beyond this. Of a Verilog module it checks only the ports.
   */
  private static final int MAX_LUCID_WORDS = 256;

  LucidKitDialect() {
    super(Language.LUCID, "luc");
  }

  /** Inputs are connected where an instance is declared, and outputs in the always block. */
  @Override
  void write(CodeWriter code, WiringUnit unit) {
    openModule(code, unit);
    unit.signals().forEach(net -> code.line("sig " + declare(net) + ";"));
    List<Consumer<CodeWriter>> always = new ArrayList<>();
    for (WiringUnit.Flop flop : unit.flops()) {
      String name = flop.target().name();
      code.line("sig " + declare(flop.target()) + ";");
      code.line(
          "dff "
              + declare(new Actual.Net(name + FLOP_SUFFIX, flop.target().type()))
              + "(.clk(clk));");
      always.add(later -> later.line(name + " = " + name + FLOP_SUFFIX + ".q;"));
    }
    Optional<String> remark = Optional.empty();
    for (WiringUnit.Statement statement : unit.body()) {
      if (statement instanceof WiringUnit.Remark next) {
        remark = Optional.of(next.text());
      } else if (statement instanceof Instance instance) {
        remark.ifPresent(text -> code.line().comment(text));
        remark = Optional.empty();
        declare(code, instance, always);
      } else {
        remark.ifPresent(text -> always.add(later -> later.line().comment(text)));
        remark = Optional.empty();
        always.add(later -> later.line(assignment(statement)));
      }
    }
    code.line().open("always {");
    always.forEach(line -> line.accept(code));
    if (!unit.flops().isEmpty()) {
      code.line().comment(ABOUT_FLOPS);
    }
    for (WiringUnit.Flop flop : unit.flops()) {
      code.line(
          "if (%s) %s%s.d = %s;"
              .formatted(
                  flop.enable().name(), flop.target().name(), FLOP_SUFFIX, spell(flop.value())));
    }
    code.close("}").close("}");
  }

  private String assignment(WiringUnit.Statement statement) {
    if (statement instanceof WiringUnit.Selection each) {
      return each.target().name() + " = " + choice(each) + ";";
    }
    WiringUnit.Assignment each = (WiringUnit.Assignment) statement;
    return each.target().name() + " = " + spell(each.value()) + ";";
  }

  /** Lucid cannot describe a RAM. */
  @Override
  Dialect of(KitModule module) {
    return module.equals(KitCatalogue.BLANK_RAM) ? new VerilogKitDialect() : this;
  }

  @Override
  void write(CodeWriter code, GameConstants constants) {
    code.open("global Art {");
    constants.write(
        code, (name, value) -> "const " + name + " = " + spell(Actual.coordinate(value)) + ";");
    code.close("}");
  }

  @Override
  String declare(GamePorts.Offer offer) {
    return (offer.driven() ? "output " : "input ") + declare(offer.net());
  }

  @Override
  List<Outline> outlines(HdlText source) {
    return LucidUnits.parse(List.of(source)).outlines();
  }

  private static void openModule(CodeWriter code, WiringUnit unit) {
    code.open("module " + unit.name() + " (");
    Columns.ports(
        code, unit, port -> (port.output() ? "output " : "input ") + declare(port.net()), ",");
    code.close(") {").indent();
  }

  private static String declare(Actual.Net net) {
    return net.name() + (net.type().kind() == Type.Kind.BIT ? "" : "[" + net.type().bits() + "]");
  }

  private void declare(CodeWriter code, Instance instance, List<Consumer<CodeWriter>> always) {
    List<String> bindings = new ArrayList<>();
    instance.generics().forEach(b -> bindings.add("#" + b.name() + "(" + spell(b.value()) + ")"));
    for (Instance.Binding port : instance.ports()) {
      String value = spell(port.value());
      if (port.output()) {
        always.add(later -> later.line(value + " = " + instance.label() + "." + port.name() + ";"));
      } else {
        bindings.add("." + port.name() + "(" + value + ")");
      }
    }
    Columns.list(code, instance.unit() + " " + instance.label() + "(", bindings, ");");
  }

  @Override
  String literal(Actual.Literal literal) {
    int value = literal.value();
    int bits = literal.type().bits();
    if (literal.type().kind() == Type.Kind.BIT) {
      return "1b" + value;
    }
    return value < 0 || literal.type().kind() == Type.Kind.VECTOR
        ? language().literal(bits, value & ((1L << bits) - 1))
        : bits + "d" + value;
  }

  @Override
  String joined(String parts) {
    return "c{" + parts + "}";
  }

  @Override
  Instance romInstance(Rom rom, String label) {
    return new Instance(rom.name() + ROM_SUFFIX, label);
  }

  @Override
  Map<String, Content> romFiles(Rom rom) {
    String unit = rom.name() + ROM_SUFFIX;
    return rom.size().words() <= MAX_LUCID_WORDS
        ? Map.of(fileName(unit), Content.of(Syntax.of(language()), code -> writeRom(code, rom)))
        : Map.of(
            new VerilogKitDialect().fileName(unit),
            Content.of(Syntax.of(Language.VERILOG), code -> writeVerilogRom(code, rom)));
  }

  @Override
  String romForm() {
    return """
        Each is a case statement in `rtl/NAME_memory.luc`, which Vivado may build from logic. One of
        over %s words is in `rtl/NAME_memory.v` instead, since Alchitry Labs is very slow to check a
        long Lucid table. Alchitry Labs builds Verilog; its own simulator may not run it."""
        .formatted(MAX_LUCID_WORDS);
  }

  /** A registered case statement, which is the form that Vivado turns into a ROM of any size. */
  private void writeRom(CodeWriter code, Rom rom) {
    Memory memory = rom.memory().get();
    MemoryImage words = memory.words();
    WiringUnit unit = new WiringUnit(rom.name() + ROM_SUFFIX);
    unit.input(Nets.CLK, "");
    unit.input(Nets.TICK, "high once a pixel");
    unit.input(new Actual.Net("addr", Type.vector(words.addressBits())), "");
    unit.output(new Actual.Net("data", Type.vector(words.wordBits())), "one pixel after addr");
    openModule(code.comments(rom.header(memory)), unit);
    code.line("dff word[" + words.wordBits() + "](.clk(clk));").line();
    code.open("always {").line("data = word.q;").open("if (tick) {").open("case (addr) {");
    for (int address = 0; address < words.depth(); address++) {
      if (words.word(address) != 0) {
        code.number(words.addressBits()).text('d').number(address).text(": word.d = ");
        code.literal(language(), words, address, Radix.HEX).line(";");
      }
    }
    code.line("default: word.d = 0;").close("}").close("}").close("}").close("}");
  }

  /**
   * The same in Verilog. It is a case statement too: Alchitry Labs hands Vivado no memory files,
   * and has no way to raise Vivado's limit on the size of an array.
   */
  private static void writeVerilogRom(CodeWriter code, Rom rom) {
    Memory memory = rom.memory().get();
    MemoryImage words = memory.words();
    String range = "[" + (words.wordBits() - 1) + ":0]";
    code.comments(rom.header(memory)).open("module " + rom.name() + ROM_SUFFIX + " (");
    code.line("input  wire clk,");
    code.text("input  wire tick,").comment("high once a pixel");
    code.line("input  wire [" + (words.addressBits() - 1) + ":0] addr,");
    code.text("output wire " + range + " data").comment("one pixel after addr");
    code.close(");").indent();
    code.line("(* rom_style = \"block\" *) reg " + range + " word = 0;").line();
    code.line("assign data = word;").line();
    code.open("always @(posedge clk) if (tick) case (addr)");
    for (int address = 0; address < words.depth(); address++) {
      if (words.word(address) != 0) {
        code.number(words.addressBits()).text("'d").number(address).text(": word <= ");
        code.literal(Language.VERILOG, words, address, Radix.HEX).line(";");
      }
    }
    code.line("default: word <= 0;").close("endcase").close("endmodule");
  }
}
