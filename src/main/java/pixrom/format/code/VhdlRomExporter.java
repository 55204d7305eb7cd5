package pixrom.format.code;

import java.util.List;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Language;
import pixrom.memory.MemoryImage;

/** A ROM entity, for VHDL-93 and later. */
public final class VhdlRomExporter extends RomExporter {
  public VhdlRomExporter() {
    super("vhdl-rom", "VHDL ROM", List.of("vhd", "vhdl"), Language.VHDL);
  }

  @Override
  void write(CodeWriter code, Rom rom) {
    MemoryImage words = rom.words();
    String word = VhdlAggregate.vector(words.wordBits());
    code.line("library ieee;")
        .line("use ieee.std_logic_1164.all;")
        .line("use ieee.numeric_std.all;")
        .line();
    code.open("entity " + rom.name() + " is").open("port (");
    code.text("clk  : in  std_logic;").comment("reads on its rising edge");
    code.text("addr : in  " + VhdlAggregate.vector(words.addressBits()) + ";")
        .comment("0 to " + (words.depth() - 1));
    code.text("data : out " + word + " := (others => '0')").comment(rom.dataComment());
    code.close(");").close("end entity " + rom.name() + ";").line();

    code.open("architecture rtl of " + rom.name() + " is");
    List<VhdlAggregate.Dimension> addresses = List.of(VhdlAggregate.Dimension.of(words.depth()));
    code.line(VhdlAggregate.arrayType("T_WORDS", addresses, word));
    VhdlAggregate.of(code, words, rom.radix()).constant("ROM", "T_WORDS", addresses);
    if (rom.block()) {
      code.line("attribute rom_style : string;")
          .line("attribute rom_style of ROM : constant is \"block\";");
    }
    code.outdent()
        .open("begin")
        .line("process (clk)")
        .open("begin")
        .open("if rising_edge(clk) then");
    String read = "data <= ROM(to_integer(unsigned(addr)));";
    if (rom.hasGap()) {
      code.open("if to_integer(unsigned(addr)) < ROM'length then").line(read);
      code.outdent().open("else").line("data <= (others => '0');").close("end if;");
    } else {
      code.line(read);
    }
    code.close("end if;").close("end process;").close("end architecture rtl;");
  }
}
