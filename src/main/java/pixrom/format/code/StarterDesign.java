package pixrom.format.code;

import pixrom.hdl.Language;
import pixrom.hdl.Names;

/**
 * The names in the ZedBoard VGA design that students start exercise 5.4 from, which generated VHDL
 * is pasted into or used beside.
 */
final class StarterDesign {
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

  private StarterDesign() {}

  /** A VHDL scope in which those names are taken. */
  static Names scope() {
    return new Names(Language.VHDL).reserve(NAMES);
  }
}
