package pixrom.format.code;

import java.util.List;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Language;
import pixrom.memory.MemoryImage;

/** A ROM module in Verilog-2001 that needs no memory file beside it. */
public final class VerilogRomExporter extends RomExporter {
  /** Yosys takes time that grows with the square of an initial block's length. */
  private static final int WORDS_A_BLOCK = 128;

  public VerilogRomExporter() {
    super("verilog-rom", "Verilog ROM", List.of("v", "sv"), Language.VERILOG);
  }

  @Override
  void write(CodeWriter code, Rom rom) {
    MemoryImage words = rom.words();
    String range = "[" + (words.wordBits() - 1) + ":0]";
    String zero = words.wordBits() + "'d0";
    boolean misnamed =
        code.writesComments()
            && !rom.fileName().isEmpty()
            && !rom.fileName().startsWith(rom.name() + ".");
    if (misnamed) {
      code.line("/* verilator lint_off DECLFILENAME */");
    }
    code.open("module " + rom.name() + " (");
    code.text("input  wire clk,").comment("reads on its rising edge");
    code.text("input  wire [" + (words.addressBits() - 1) + ":0] addr,")
        .comment("0 to " + (words.depth() - 1));
    code.text("output reg  " + range + " data").comment(rom.dataComment());
    code.outdent().open(");");
    code.line(
            (rom.block() ? "(* rom_style = \"block\" *) " : "")
                + "reg "
                + range
                + " rom [0:"
                + (words.depth() - 1)
                + "];")
        .line();
    code.line("initial data = " + zero + ";").line();
    code.open("always @(posedge clk) begin");
    if (rom.hasGap()) {
      code.line("if (addr < " + words.addressBits() + "'d" + words.depth() + ") data <= rom[addr];")
          .line("else data <= " + zero + ";");
    } else {
      code.line("data <= rom[addr];");
    }
    code.close("end");
    for (int first = 0; first < words.depth(); first += WORDS_A_BLOCK) {
      code.line().open("initial begin");
      for (int address = first;
          address < Math.min(words.depth(), first + WORDS_A_BLOCK);
          address++) {
        code.text("rom[")
            .number(address)
            .text("] = ")
            .literal(Language.VERILOG, words, address, rom.radix())
            .line(";");
      }
      code.close("end");
    }
    code.close("endmodule");
    if (misnamed) {
      code.line("/* verilator lint_on DECLFILENAME */");
    }
  }
}
