package pixrom.board.kit;

import java.util.Locale;
import java.util.Map;
import pixrom.board.Board;
import pixrom.hdl.Language;

/** PCF constraints, and a Makefile for Yosys, nextpnr and IceStorm. */
final class IceStormBuild {
  private static final String READ_VHDL =
      """

      # Yosys reads no VHDL, so GHDL turns the design into Verilog first.
      build/vga_top.v: $(wildcard rtl/*)
      \tmkdir -p build
      \tcd rtl && ghdl --synth --out=verilog *.vhd -e vga_top > ../$@
      """;

  private IceStormBuild() {}

  static Build of(KitDesign design, Clocking clocking) {
    Board board = design.board();
    boolean vhdl = design.language() == Language.VHDL;
    String pcf = "constraints/" + board.name() + ".pcf";
    String makefile =
        String.format(
            Locale.ROOT,
            """
            # "make" builds build/vga.bin, and "make program" sends it to the board.

            SOURCES = $(wildcard rtl/*.v vendor/*.v)%s
            PINS = %s

            build/vga.bin: build/vga.asc
            \ticepack $< $@

            # This fails if the design is too slow for its clock.
            build/vga.asc: build/vga.json $(PINS)
            \tnextpnr-ice40 --%s --package %s --freq %.3f --pcf $(PINS) --json $< --asc $@

            # Yosys runs in rtl/, where the memory files are.
            build/vga.json: $(SOURCES) $(wildcard rtl/*.mem rtl/*.vh)
            \tmkdir -p build
            \tcd rtl && yosys -q -p 'read_verilog $(addprefix ../,$(SOURCES)); synth_ice40 -top %s -json ../$@'
            %s
            program: build/vga.bin
            \ticeprog $<

            clean:
            \trm -rf build

            .PHONY: program clean
            .DELETE_ON_ERROR:
            """,
            vhdl ? " build/vga_top.v" : "",
            pcf,
            board.chip().part().toLowerCase(Locale.ROOT),
            board.chip().packageName().toLowerCase(Locale.ROOT),
            clocking.clkHz() / 1e6,
            design.topName(),
            vhdl ? READ_VHDL : "");
    String pins =
        design.pinLines(
            board.pinout(), (signal, wire) -> "set_io %-9s %s".formatted(signal, wire.pin()));
    return new Build(
        Map.of(
            pcf,
            Build.heading(design) + "\n\n" + pins + "\n",
            "Makefile",
            makefile + UnwiredPorts.inMakefile(design, ".")),
        """
        ```
        make
        make program
        ```

        It needs %sYosys, nextpnr-ice40 and IceStorm.
        """
            .formatted(vhdl ? "GHDL, " : ""));
  }
}
