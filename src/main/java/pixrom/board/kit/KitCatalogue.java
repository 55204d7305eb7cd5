package pixrom.board.kit;

import static pixrom.board.kit.Type.BIT;
import static pixrom.board.kit.Type.COLOR;
import static pixrom.board.kit.Type.COORDINATE;
import static pixrom.board.kit.Type.FRAME;
import static pixrom.board.kit.Type.NUMBER;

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
  private static final String[] MAP_SHAPE = {
    "COLUMNS", "ROWS", "TILE_WIDTH", "TILE_HEIGHT", "TILES", "TILE_BITS"
  };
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
          .out(NUMBER, "index");

  static final KitModule DRAW_BOX =
      drawer("draw_box", 5)
          .withGenerics("WIDTH", "HEIGHT")
          .in(COORDINATE, "box_x", "box_y")
          .in(COLOR, "fill");

  static final KitModule DRAW_SPRITE =
      painter("draw_sprite", 5)
          .needing(AXIS_MAP)
          .in(COORDINATE, "sprite_x", "sprite_y")
          .in(FRAME, "frame")
          .in(BIT, "flip_h", "flip_v");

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

  static final KitModule TEXT_INK =
      eachPixel("text_ink")
          .withGenerics("INKS")
          .in(Type.vector(16), "cell_word")
          .in(BIT, "lit")
          .out(COLOR, "color");

  static final KitModule AXIS_DIVIDE =
      KitModule.named("axis_divide")
          .withGenerics("COUNT", "SIZE", "OFFSET")
          .in(BIT, "clk")
          .in(COORDINATE, "place")
          .out(NUMBER, "tile", "dot");

  static final KitModule AXIS_SCROLL =
      eachPixel("axis_scroll")
          .needing(AXIS_DIVIDE)
          .withGenerics("COUNT", "SIZE", "SCALE", "START", "LENGTH", "CUT")
          .in(COORDINATE, "beam", "scroll")
          .out(BIT, "hit")
          .out(NUMBER, "tile", "dot");

  static final KitModule DRAW_MAP =
      painter("draw_map", 7)
          .needing(AXIS_SCROLL)
          .withGenerics(MAP_SHAPE)
          .withGenerics("LEFT_EDGE", "TOP_EDGE", "CUT_LEFT", "CUT_TOP", "CELL_ADDR_BITS")
          .in(COORDINATE, "scroll_x", "scroll_y")
          .out(new SizedBy("CELL_ADDR_BITS"), "cell_addr")
          .in(new SizedBy("TILE_BITS"), "cell_tile")
          .in(BIT, "flip_h", "flip_v", "flip_d")
          .out(NUMBER, "tile")
          .in(NUMBER, "shown_tile")
          .out(BIT, "covers");

  /** A Lucid kit has it in Verilog. */
  static final KitModule BLANK_RAM =
      eachPixel("blank_ram")
          .withGenerics("ADDR_BITS", "WORD_BITS")
          .in(BIT, "write")
          .in(new SizedBy("ADDR_BITS"), "addr", "write_addr")
          .in(new SizedBy("WORD_BITS"), "write_data")
          .out(new SizedBy("WORD_BITS"), "data");

  static final KitModule DRAW_SPRITES =
      painter("draw_sprites", 2)
          .needing(DRAW_SPRITE)
          .needing(BLANK_RAM)
          .withGenerics("COPIES", "PER_LINE", "COPY_BITS", "X_BITS", "COLUMNS", "ROWS")
          .in(COORDINATE, "sprite_x", "sprite_y")
          .in(FRAME, "frame")
          .in(BIT, "flip_h", "flip_v", "visible")
          .out(FRAME, "copy", "front", "under")
          .out(BIT, "covers", "overlaps");

  static final KitModule SWAP_SELECT =
      eachPixel("swap_select")
          .withGenerics("COPIES", "SWAP_BITS")
          .in(COORDINATE, "y")
          .in(FRAME, "copy", "swap")
          .out(new SizedBy("SWAP_BITS"), "chosen");

  static final KitModule ROW_CACHE =
      eachPixel("row_cache")
          .needing(AXIS_MAP)
          .withGenerics("WIDTH", "HEIGHT", "SCALE", "ADDR_BITS", "WORD_BITS", "TURN")
          .in(COORDINATE, "x", "y", "sprite_y")
          .in(FRAME, "frame")
          .in(BIT, "flip_v")
          .in(new SizedBy("ADDR_BITS"), "addr", "other_addr")
          .out(new SizedBy("ADDR_BITS"), "rom_addr")
          .in(new SizedBy("WORD_BITS"), "rom_data")
          .out(new SizedBy("WORD_BITS"), "data");

  static final KitModule DRAW_VALUE =
      painter("draw_value", 7)
          .needing(AXIS_MAP)
          .needing(DRAW_SPRITE)
          .withGenerics("DIGITS", "ZEROS")
          .in(COORDINATE, "sprite_x", "sprite_y")
          .in(NUMBER, "value");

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

  static final KitModule ANIMATE_TILE =
      eachFrame("animate_tile")
          .needing(ANIMATE)
          .withGenerics("NUMBER", "FRAMES", "TILES", "DURATIONS")
          .in(NUMBER, "tile", "otherwise")
          .out(NUMBER, "shown_tile");

  static final KitModule ANIMATE_TAGS =
      eachFrame("animate_tags")
          .withGenerics("ANIMATIONS", "STEPS", "STARTS", "FRAMES", "DURATIONS", "FOLLOWERS")
          .in(FRAME, "animation")
          .out(FRAME, "frame");

  static final KitModule DRIFT =
      eachFrame("drift").withGenerics("SIZE", "START", "SPEED").out(COORDINATE, "position");

  static final KitModule COPY_PLACE =
      KitModule.named("copy_place")
          .withGenerics("COPIES", "OFFSETS")
          .in(BIT, "clk")
          .in(FRAME, "copy")
          .in(COORDINATE, "origin")
          .out(COORDINATE, "position");

  // Games.

  static final KitModule GAME_CLOCK =
      eachPixel("game_clock")
          .in(COORDINATE, "y")
          .in(BIT, "frame_done")
          .out(BIT, "new_frame", "between_frames")
          .out(NUMBER, "random");

  static final KitModule DEBOUNCE =
      eachFrame("debounce")
          .withGenerics("WIDTH")
          .in(new SizedBy("WIDTH"), "raw")
          .out(new SizedBy("WIDTH"), "held", "pressed");

  static final KitModule COLLISION =
      eachPixel("collision")
          .withGenerics("ONE_WAIT", "OTHER_WAIT", "PICTURE_WAIT")
          .in(BIT, "frame_done", "in_picture", "one", "other")
          .in(FRAME, "front")
          .out(BIT, "hit")
          .out(FRAME, "hit_copy");

  static final KitModule MAP_LOOKUP =
      eachPixel("map_lookup")
          .needing(AXIS_DIVIDE)
          .withGenerics(MAP_SHAPE)
          .withGenerics("TILE_FLAGS", "ADDR_BITS", "SLOT")
          .in(COORDINATE, "x", "y", "point_x", "point_y")
          .in(new SizedBy("ADDR_BITS"), "other_addr")
          .out(new SizedBy("ADDR_BITS"), "addr")
          .in(new SizedBy("TILE_BITS"), "cell_tile")
          .out(NUMBER, "tile")
          .out(Type.vector(16), "flags");

  static final KitModule CELL_WRITER =
      eachPixel("cell_writer")
          .needing(BLANK_RAM)
          .withGenerics("COLUMNS", "ROWS", "ADDR_BITS", "WORD_BITS")
          .in(BIT, "write", "restore")
          .in(COORDINATE, "column", "row")
          .in(NUMBER, "value")
          .in(new SizedBy("ADDR_BITS"), "addr")
          .in(new SizedBy("WORD_BITS"), "original")
          .out(new SizedBy("WORD_BITS"), "data");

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
          .withGenerics("RED_BITS", "GREEN_BITS", "BLUE_BITS", "FRAMES", "CHECKSUMS", "EXACT")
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

  /** A drawer that reads its pixels from a ROM, and perhaps a palette. */
  private static KitModule painter(String name, int latency) {
    return drawer(name, latency)
        .withGenerics("WIDTH", "HEIGHT", "SCALE", "ADDR_BITS", "INDEXED")
        .out(new SizedBy("ADDR_BITS"), "addr")
        .in(COLOR, "pixel")
        .in(BIT, "opaque");
  }

  private static KitModule pll(String resource) {
    return KitModule.named("pixel_pll").from(resource).in(BIT, "clk_in").out(BIT, "clk_out");
  }
}
