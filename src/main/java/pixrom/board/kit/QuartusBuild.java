package pixrom.board.kit;

import java.util.Map;
import pixrom.board.Board;
import pixrom.board.Family;

/** A Quartus project with its pins, and SDC constraints. */
final class QuartusBuild {
  private static final Map<String, String> FILE_KINDS =
      Map.of("v", "VERILOG_FILE", "vhd", "VHDL_FILE", "mif", "MIF_FILE");

  private QuartusBuild() {}

  static Build of(KitDesign design) {
    Board board = design.board();
    String sdc = "constraints/" + board.name() + ".sdc";
    String pins =
        design.pinLines(
            board.pinout(),
            (signal, wire) ->
                """
                set_location_assignment PIN_%2$s -to %1$s
                set_instance_assignment -name IO_STANDARD "%3$s" -to %1$s"""
                    .formatted(signal, wire.pin(), board.ioStandard(wire)));
    return new Build(
        Map.of(
            "vga.qpf",
            "PROJECT_REVISION = \"vga\"\n",
            "vga.qsf",
            settings(design, sdc) + "\n" + Build.heading(design) + "\n" + pins + "\n",
            sdc,
            design.createClock() + "\nderive_pll_clocks\nderive_clock_uncertainty\n"),
        """
        ```
        quartus_sh --flow compile vga
        ```

        Or open `vga.qpf` in Quartus and start a compilation. Then program `build/vga.sof`.
        """);
  }

  private static String settings(KitDesign design, String sdc) {
    Board.Chip chip = design.board().chip();
    StringBuilder text = new StringBuilder();
    text.append(setting("FAMILY", '"' + chip.family().title() + '"'))
        .append(setting("DEVICE", chip.part()))
        .append(setting("TOP_LEVEL_ENTITY", design.topName()))
        .append(setting("PROJECT_OUTPUT_DIRECTORY", "build"))
        .append(setting("SEARCH_PATH", "rtl"))
        .append(setting("ALLOW_ANY_ROM_SIZE_FOR_RECOGNITION", "ON"));
    if (chip.family() == Family.MAX_10) {
      text.append("# Without this, a MAX 10 cannot preload its block RAM.\n")
          .append(setting("INTERNAL_FLASH_UPDATE_MODE", "\"SINGLE IMAGE WITH ERAM\""));
    }
    if (design.isGame()) {
      text.append(setting("PRE_FLOW_SCRIPT_FILE", "\"quartus_sh:" + UnwiredPorts.SCRIPT + '"'));
    }
    text.append('\n');
    for (String path : design.sources()) {
      String kind = FILE_KINDS.get(path.substring(path.lastIndexOf('.') + 1));
      text.append(kind == null ? "" : setting(kind, path));
    }
    return text.append(setting("SDC_FILE", sdc)).toString();
  }

  private static String setting(String name, String value) {
    return "set_global_assignment -name " + name + " " + value + "\n";
  }
}
