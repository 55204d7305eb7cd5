package pixrom.board.kit;

import java.util.HashMap;
import java.util.Map;
import pixrom.board.Board;
import pixrom.board.Pinout;
import pixrom.hdl.Language;
import pixrom.hdl.ToolLimits;

/** XDC constraints, and a Tcl script that makes a Vivado project and builds it. */
final class VivadoBuild {
  /** Synthesis runs in a process of its own, so the project has it run this script first. */
  private static final String LARGE_ROMS = "constraints/large_roms.tcl";

  /** From this supply up, the CFGBVS pin is tied high. */
  private static final double HIGH_CONFIG_VOLTS = 2.5;

  private VivadoBuild() {}

  static Build of(KitDesign design) {
    Board board = design.board();
    String xdc = "constraints/" + board.name() + ".xdc";
    String pins = design.pinLines(board.pinout(), (signal, wire) -> pinLine(board, signal, wire));
    boolean large = design.bitsOfLargestRom() > ToolLimits.VIVADO_VARIABLE_BITS;
    String script =
        """
        # Makes a Vivado project in build/ and a bitstream: vivado -mode batch -source build.tcl
        # The project refers to the kit's files, so you can open it and go on working there.
        # Running this again makes the project anew, so keep your own sources in rtl/.

        cd [file dirname [file normalize [info script]]]
        create_project -force vga build -part %1$s
        set_property target_language %2$s [current_project]

        add_files [glob -nocomplain rtl/*.v rtl/*.vh rtl/*.vhd rtl/*.mem vendor/*.v vendor/*.vhd]
        add_files -fileset constrs_1 %3$s
        add_files -fileset sim_1 [glob -nocomplain sim/*.v sim/*.vhd]
        set_property top %4$s [get_filesets sources_1]
        set_property top %5$s [get_filesets sim_1]
        set_property -name {xsim.simulate.runtime} -value {all} -objects [get_filesets sim_1]
        %6$s
        launch_runs impl_1 -to_step write_bitstream
        wait_on_run impl_1
        if {[get_property PROGRESS [get_runs impl_1]] ne "100%%"} {
          error "The build failed. Its logs are in build/vga.runs."
        }
        if {[get_property STATS.WNS [get_runs impl_1]] < 0} {
          error "The design is too slow for its clock. Choose a slower mode."
        }
        file copy -force build/vga.runs/impl_1/%4$s.bit build/vga.bit
        """
            .formatted(
                board.chip().part(),
                design.language() == Language.VHDL ? "VHDL" : "Verilog",
                xdc,
                design.topName(),
                BenchUnit.NAME,
                (large ? hook("PRE", LARGE_ROMS) : "")
                    + (design.isGame() ? hook("POST", UnwiredPorts.SCRIPT) : ""));
    String constraints =
        Build.heading(design) + "\n\n" + pins + "\n\n" + design.createClock() + "\n";
    Map<String, String> files = new HashMap<>();
    files.put(xdc, constraints + configurationBank(board.chip()));
    files.put("build.tcl", script);
    if (large) {
      files.put(
          LARGE_ROMS,
          "# Unless this runs before synthesis, Vivado refuses a memory of over a million bits.\n"
              + ToolLimits.raiseVivadoLimit(design.bitsOfLargestRom())
              + "\n");
    }
    return new Build(
        files,
        """
        ```
        vivado -mode batch -source build.tcl
        ```

        Or choose Tools > Run Tcl Script in Vivado. Then program `build/vga.bit` from the Hardware Manager.
        """);
  }

  /** Has the project run a script before or after each synthesis. */
  private static String hook(String when, String script) {
    return "set_property STEPS.SYNTH_DESIGN.TCL.%s [file normalize %s] [get_runs synth_1]\n"
        .formatted(when, script);
  }

  private static String pinLine(Board board, String signal, Pinout.Wire wire) {
    String pull = board.isPulledDown(wire) ? " PULLDOWN true" : "";
    return "set_property -dict {PACKAGE_PIN %-4s IOSTANDARD %s%s} [get_ports {%s}]"
        .formatted(wire.pin(), board.ioStandard(wire), pull, signal);
  }

  /** Without these two properties, Vivado's design rule check warns as it writes the bitstream. */
  private static String configurationBank(Board.Chip chip) {
    if (chip.configVolts().isEmpty()) {
      return "";
    }
    double volts = chip.configVolts().getAsDouble();
    return """

        set_property CONFIG_VOLTAGE %s [current_design]
        set_property CFGBVS %s [current_design]
        """
        .formatted(volts, volts >= HIGH_CONFIG_VOLTS ? "VCCO" : "GND");
  }
}
