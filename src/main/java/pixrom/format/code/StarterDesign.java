package pixrom.format.code;

import java.util.List;
import java.util.function.Consumer;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Language;
import pixrom.hdl.Names;
import pixrom.model.VideoMode;
import pixrom.video.Exercise;

/**
 * The ZedBoard VGA design that students start exercise 5.4 from. Generated VHDL is pasted into it,
 * used beside it, or written as a whole design with its names.
 */
final class StarterDesign {
  static final String ENTITY = "vga_test";

  private static final String[] NAMES =
      """
      vga_test vga_test_arch DrawBird DrawBird_Arch clk100MHz clk50MHz hsync vsync red green blue
      hcount vcount H_TOTAL H_SYNC H_BACK H_START H_ACTIVE H_END H_FRONT V_TOTAL V_SYNC V_BACK
      V_START V_ACTIVE V_END V_FRONT vga_clk_gen_proc1 pixel_count_proc hsync_gen_proc
      line_count_proc vsync_gen_proc data_output_proc clock_divider clk clk_out pulse count
      """
          .strip()
          .replace('\n', ' ')
          .split(" ");

  private static final String PORTS =
      """
      library ieee;
      use ieee.std_logic_1164.all;

      entity vga_test is
        port (
          clk100MHz        : in  std_logic;
          hsync, vsync     : out std_logic;
          red, green, blue : out std_logic_vector(3 downto 0)
        );
      end vga_test;
      """;

  private static final String SIGNALS =
      """
      signal clk50MHz : std_logic := '0';
      signal hcount   : integer range 0 to H_TOTAL := 0;
      signal vcount   : integer range 0 to V_TOTAL := 0;
      """;

  private static final String CLOCK =
      """
      vga_clk_gen_proc1 : process (clk100MHz)
      begin
        if rising_edge(clk100MHz) then
          clk50MHz <= not clk50MHz;
        end if;
      end process vga_clk_gen_proc1;
      """;

  private static final String COUNTERS =
      """
      pixel_count_proc : process (clk50MHz)
      begin
        if rising_edge(clk50MHz) then
          if hcount = H_TOTAL then
            hcount <= 0;
          else
            hcount <= hcount + 1;
          end if;
        end if;
      end process pixel_count_proc;

      line_count_proc : process (clk50MHz)
      begin
        if rising_edge(clk50MHz) then
          if hcount = H_TOTAL then
            if vcount = V_TOTAL then
              vcount <= 0;
            else
              vcount <= vcount + 1;
            end if;
          end if;
        end if;
      end process line_count_proc;
      """;

  private static final String SYNCS =
      """
      hsync_gen_proc : hsync <= '1' when hcount <= H_SYNC else '0';
      vsync_gen_proc : vsync <= '1' when vcount <= V_SYNC else '0';
      """;

  /** Each port's pins on the ZedBoard, from bit 0 up. */
  private static final List<String> PINS =
      List.of(
          "clk100MHz Y9",
          "hsync AA19",
          "vsync Y19",
          "red V20 U20 V19 V18",
          "green AB22 AA22 AB21 AA21",
          "blue Y21 Y20 AB20 AB19");

  private StarterDesign() {}

  /** A VHDL scope in which its names are taken. */
  static Names scope() {
    return new Names(Language.VHDL).reserve(NAMES);
  }

  /** The whole design, around what it declares and what {@code data_output_proc} does. */
  static void write(
      CodeWriter code, Consumer<CodeWriter> declarations, Consumer<CodeWriter> drawing) {
    VideoMode mode = Exercise.BOARD.mode();
    code.comment("Written by pixrom: a whole design for the ZedBoard, at " + mode.name() + ".");
    code.comment("In Vivado, add it as a source, and its .xdc file as constraints.");
    code.lines(PORTS).line().open("architecture vga_test_arch of vga_test is");
    code.comment("TOTAL and SYNC are the last counts of the whole and of the sync pulse.");
    code.comment("The picture is from START up to, but not including, END.");
    writeConstants(code, "H_", mode.h());
    writeConstants(code, "V_", mode.v());
    code.line().lines(SIGNALS).line();
    declarations.accept(code);
    code.outdent().open("begin");
    code.comment("The pixel clock").lines(CLOCK).line();
    code.comment("The counters, which start with the sync pulses").lines(COUNTERS).line();
    code.lines(SYNCS).line();
    code.comment("The colour of each pixel. Outside the picture it must be black.");
    drawing.accept(code.line("data_output_proc : process (hcount, vcount)").open("begin"));
    code.close("end process data_output_proc;").close("end vga_test_arch;");
  }

  private static void writeConstants(CodeWriter code, String prefix, VideoMode.Axis axis) {
    String constant = "constant " + prefix + "%-5s : integer := %s;";
    code.line(constant.formatted("TOTAL", axis.total() + " - 1"));
    code.line(constant.formatted("SYNC", axis.sync() + " - 1"));
    code.line(constant.formatted("START", axis.sync() + " + " + axis.back()));
    code.line(constant.formatted("END", prefix + "START + " + axis.active()));
  }

  /** The design's XDC file. */
  static String constraints() {
    StringBuilder text =
        new StringBuilder("# Written by pixrom: the ZedBoard's pins for " + ENTITY + ".\n");
    for (String port : PINS) {
      String[] words = port.split(" ", -1);
      for (int bit = 0; bit < words.length - 1; bit++) {
        text.append(
            "set_property -dict {PACKAGE_PIN %-4s IOSTANDARD LVCMOS33} [get_ports {%s}]\n"
                .formatted(words[bit + 1], words[0] + (words.length > 2 ? "[" + bit + "]" : "")));
      }
    }
    return text + "create_clock -period 10 [get_ports clk100MHz]\n";
  }
}
