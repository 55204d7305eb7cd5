// Draws a window on a tile map over what is behind it. The colour comes 7 pixels after x and y: 1 to
// follow the beam, 2 to read the cell, 1 to turn its tile, 1 for the address and 2 to read.

`timescale 1ns / 1ps
`default_nettype none

module draw_map #(
  parameter COLUMNS        = 40,
  parameter ROWS           = 30,
  parameter TILE_WIDTH     = 16,
  parameter TILE_HEIGHT    = 16,
  parameter TILES          = 2,    // a cell with any higher number is empty
  parameter SCALE          = 1,    // screen pixels to one of the map's
  parameter LEFT_EDGE      = 0,    // the part of the window that is in the picture
  parameter TOP_EDGE       = 0,
  parameter WIDTH          = 640,
  parameter HEIGHT         = 480,
  parameter CUT_LEFT       = 0,    // how much more of it lies outside
  parameter CUT_TOP        = 0,
  parameter CELL_ADDR_BITS = 11,
  parameter TILE_BITS      = 2,
  parameter ADDR_BITS      = 9,
  parameter INDEXED        = 1'b0  // whether a palette ROM follows the tiles', taking a second pixel
) (
  input  wire                      clk,
  input  wire                      tick,           // high once a pixel
  input  wire signed [15:0]        x,              // the beam
  input  wire signed [15:0]        y,
  input  wire signed [15:0]        scroll_x,       // the map's pixel at the window's top-left corner
  input  wire signed [15:0]        scroll_y,
  output reg  [CELL_ADDR_BITS-1:0] cell_addr = 0,  // to the map's memory: row * COLUMNS + column
  input  wire [TILE_BITS-1:0]      cell_tile,      // from it
  input  wire                      flip_h,         // from it: swaps left and right
  input  wire                      flip_v,         // swaps top and bottom
  input  wire                      flip_d,         // then swaps rows and columns
  output wire [15:0]               tile,           // cell_tile as a number, to any animate_tile
  input  wire [15:0]               shown_tile,     // the tile to draw for it
  output reg  [ADDR_BITS-1:0]      addr = 0,       // to the tiles' ROM
  input  wire [11:0]               pixel,          // from it
  input  wire                      opaque,         // from it: low where the tile is transparent
  output wire                      covers,         // whether the map is drawn on this pixel
  input  wire [11:0]               behind,         // the colour without this map
  output wire [11:0]               color           // the colour with it
);
  wire        hit_x, hit_y;
  wire [15:0] column, row, across, down;

  axis_scroll #(
    .COUNT(COLUMNS), .SIZE(TILE_WIDTH), .SCALE(SCALE), .START(LEFT_EDGE), .LENGTH(WIDTH), .CUT(CUT_LEFT)
  ) follow_x (
    .clk(clk), .tick(tick), .beam(x), .scroll(scroll_x), .hit(hit_x), .tile(column), .dot(across));
  axis_scroll #(
    .COUNT(ROWS), .SIZE(TILE_HEIGHT), .SCALE(SCALE), .START(TOP_EDGE), .LENGTH(HEIGHT), .CUT(CUT_TOP)
  ) follow_y (
    .clk(clk), .tick(tick), .beam(y), .scroll(scroll_y), .hit(hit_y), .tile(row), .dot(down));

  // A number in a name, or of a bit, says how many pixels it is behind x and y.
  reg [7:2]  hit       = 0;
  reg [15:0] across_2  = 0, across_3 = 0, across_4 = 0;
  reg [15:0] down_2    = 0, down_3   = 0, down_4   = 0;
  reg [15:0] tile_4    = 0;
  reg [12:0] word_late = 0;

  assign tile = {{16 - TILE_BITS{1'b0}}, cell_tile};

  wire        filled         = tile < TILES;
  wire [15:0] flipped_across = flip_h ? TILE_WIDTH - 1 - across_3 : across_3;
  wire [15:0] flipped_down   = flip_v ? TILE_HEIGHT - 1 - down_3 : down_3;

  /* verilator lint_off UNUSED */
  wire [31:0] cell_address = row * COLUMNS + {16'd0, column};
  wire [31:0] address = tile_4 * (TILE_WIDTH * TILE_HEIGHT) + down_4 * TILE_WIDTH + {16'd0, across_4};
  /* verilator lint_on UNUSED */

  always @(posedge clk) begin
    if (tick) begin
      hit       <= {hit[6:4], hit[3] && filled, hit[2], hit_x && hit_y};
      cell_addr <= cell_address[CELL_ADDR_BITS-1:0];
      across_2  <= across;
      across_3  <= across_2;
      across_4  <= flip_d ? flipped_down : flipped_across;
      down_2    <= down;
      down_3    <= down_2;
      down_4    <= flip_d ? flipped_across : flipped_down;
      tile_4    <= filled ? shown_tile : 16'd0;
      addr      <= address[ADDR_BITS-1:0];
      word_late <= {opaque, pixel};
    end
  end

  wire [12:0] word = INDEXED ? {opaque, pixel} : word_late;

  assign covers = hit[7] && word[12];
  assign color  = covers ? word[11:0] : behind;
endmodule

`default_nettype wire
