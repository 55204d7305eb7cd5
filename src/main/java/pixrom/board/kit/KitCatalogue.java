package pixrom.board.kit;

import static pixrom.board.kit.Type.BIT;
import static pixrom.board.kit.Type.COLOR;
import static pixrom.board.kit.Type.COORDINATE;
import static pixrom.board.kit.Type.FRAME;

import pixrom.board.kit.KitModule.SizedBy;

/**
 * The fixed modules that kits are wired from. To add one, write its source in each language's
 * folder of resources and declare it here; {@code KitCatalogueTest} holds the two to each other.
 */
final class KitCatalogue {
  private static final String[] TIMING = {
    "H_SYNC", "H_BACK", "H_ACTIVE", "H_FRONT", "V_SYNC", "V_BACK", "V_ACTIVE", "V_FRONT"
  };
  private static final String[] POLARITIES = {"H_POSITIVE", "V_POSITIVE"};
  private static final String[] REGIONS = {"in_hsync", "in_vsync", "in_picture"};

  // The beam and the pins.

  static final KitModule PIXEL_TICK =
      KitModule.named("pixel_tick").withGenerics("DIVISOR").in(BIT, "clk").out(BIT, "tick");

  static final KitModule VGA_TIMING =
      eachPixel("vga_timing")
          .withGenerics(TIMING)
          .out(COORDINATE, "x", "y")
          .out(BIT, REGIONS)
          .out(BIT, "frame_done");

  static final KitModule VGA_OUTPUT =
      eachPixel("vga_output")
          .withGenerics("LATENCY")
          .withGenerics(POLARITIES)
          .in(BIT, REGIONS)
          .in(COLOR, "color")
          .out(BIT, "hsync", "vsync", "blank_n")
          .out(COLOR, "rgb");

  static final KitModule DAC_CLOCK =
      eachPixel("dac_clock").withGenerics("DIVISOR").out(BIT, "dac_clk");

  // Drawing.

  static final KitModule AXIS_MAP =
      eachPixel("axis_map")
          .withGenerics("COUNT", "SIZE")
          .in(COORDINATE, "beam", "start")
          .out(BIT, "hit")
          .out(new Type(Type.Kind.UNSIGNED, 16), "index");

  static final KitModule DRAW_BOX =
      drawer("draw_box", 5)
          .withGenerics("WIDTH", "HEIGHT")
          .in(COORDINATE, "box_x", "box_y")
          .in(COLOR, "fill");

  static final KitModule DRAW_SPRITE =
      drawer("draw_sprite", 5)
          .needing(AXIS_MAP)
          .withGenerics("WIDTH", "HEIGHT", "SCALE", "ADDR_BITS", "INDEXED")
          .in(COORDINATE, "sprite_x", "sprite_y")
          .in(FRAME, "frame")
          .in(BIT, "flip_h", "flip_v", "opaque")
          .out(new SizedBy("ADDR_BITS"), "addr")
          .in(COLOR, "pixel");

  static final KitModule DRAW_TEXT =
      drawer("draw_text", 5)
          .needing(AXIS_MAP)
          .withGenerics("COLUMNS", "ROWS", "GLYPH_WIDTH", "GLYPH_HEIGHT", "SCALE")
          .withGenerics("CELL_ADDR_BITS", "FONT_ADDR_BITS")
          .in(COORDINATE, "text_x", "text_y")
          .out(new SizedBy("CELL_ADDR_BITS"), "cell_addr")
          .in(Type.vector(16), "cell_word")
          .out(new SizedBy("FONT_ADDR_BITS"), "font_addr")
          .in(new SizedBy("GLYPH_WIDTH"), "font_word");

  static final KitModule PIPE_STAGE =
      eachPixel("pipe_stage")
          .withLatency(1)
          .in(COORDINATE, "x", "y")
          .in(COLOR, "color")
          .out(COORDINATE, "x_late", "y_late")
          .out(COLOR, "color_late");

  // Motion.

  static final KitModule BOUNCE =
      eachFrame("bounce").withGenerics("START", "SPEED", "LIMIT").out(COORDINATE, "position");

  static final KitModule ANIMATE =
      eachFrame("animate").withGenerics("FRAMES", "FIRST", "DURATIONS").out(FRAME, "frame");

  // The rest have no Lucid source: Lucid reads no files, names no primitives and has no benches.

  static final KitModule BLOCK_ROM =
      eachPixel("block_rom")
          .withGenerics("NAME", "DEPTH", "ADDR_BITS", "WORD_BITS")
          .in(new SizedBy("ADDR_BITS"), "addr")
          .out(new SizedBy("WORD_BITS"), "data");

  /** Only in VHDL. */
  static final KitModule QUARTUS_BLOCK_ROM = BLOCK_ROM.from("quartus_block_rom");

  static final KitModule XILINX_PLL =
      pll("xilinx_pll").withGenerics("INPUT_PS", "INPUT_DIVISOR", "MULTIPLIER", "OUTPUT_DIVISOR");

  static final KitModule ALTPLL_PLL =
      pll("altpll_pll").withGenerics("FAMILY", "INPUT_PS", "MULTIPLIER", "DIVISOR");

  static final KitModule CYCLONE_V_PLL =
      pll("cyclone_v_pll").withGenerics("INPUT_FREQUENCY", "OUTPUT_FREQUENCY");

  /** Only in Verilog. */
  static final KitModule ICE40_PLL =
      pll("ice40_pll").withGenerics("DIVR", "DIVF", "DIVQ", "FILTER_RANGE", "ON_PAD");

  static final KitModule VGA_CHECKER =
      KitModule.named("vga_checker")
          .withGenerics("PERIOD_PS", "DIVISOR")
          .withGenerics(TIMING)
          .withGenerics(POLARITIES)
          .withGenerics("RED_BITS", "GREEN_BITS", "BLUE_BITS", "FRAMES", "CHECKSUMS")
          .out(BIT, "clk")
          .in(BIT, "hsync", "vsync")
          .in(new SizedBy("RED_BITS"), "red")
          .in(new SizedBy("GREEN_BITS"), "green")
          .in(new SizedBy("BLUE_BITS"), "blue");

  private KitCatalogue() {}

  private static KitModule eachPixel(String name) {
    return KitModule.named(name).in(BIT, "clk", "tick");
  }

  private static KitModule eachFrame(String name) {
    return KitModule.named(name).in(BIT, "clk", "frame_done");
  }

  /** A link of a {@link DrawingChain}. It takes {@code behind} in step with its own colour. */
  static KitModule drawer(String name, int latency) {
    return eachPixel(name)
        .withLatency(latency)
        .in(COORDINATE, "x", "y")
        .in(COLOR, "behind")
        .out(COLOR, "color");
  }

  private static KitModule pll(String resource) {
    return KitModule.named("pixel_pll").from(resource).in(BIT, "clk_in").out(BIT, "clk_out");
  }
}
