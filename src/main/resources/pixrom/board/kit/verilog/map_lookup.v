// Finds the tile at a point of a map, and its flags. It borrows the map's memory for one pixel, SLOT,
// of the line before the picture. Several of these make a chain.

`timescale 1ns / 1ps
`default_nettype none

module map_lookup #(
  parameter                COLUMNS     = 40,
  parameter                ROWS        = 30,
  parameter                TILE_WIDTH  = 16,
  parameter                TILE_HEIGHT = 16,
  parameter                TILES       = 2,               // a cell with any higher number is empty
  parameter [16*TILES-1:0] TILE_FLAGS  = {16'd0, 16'd1},  // of each tile from 0
  parameter                ADDR_BITS   = 11,
  parameter                TILE_BITS   = 2,
  parameter                SLOT        = 0
) (
  input  wire                 clk,
  input  wire                 tick,            // high once a pixel
  input  wire signed [15:0]   x,               // the beam
  input  wire signed [15:0]   y,
  input  wire signed [15:0]   point_x,         // in the map's pixels; it repeats
  input  wire signed [15:0]   point_y,
  input  wire [ADDR_BITS-1:0] other_addr,      // what others ask of the map's memory
  output wire [ADDR_BITS-1:0] addr,            // to it
  input  wire [TILE_BITS-1:0] cell_tile,       // from it
  output reg  [15:0]          tile = 16'hFFFF, // 65535 for an empty cell
  output reg  [15:0]          flags = 0
);
  wire [15:0] column, row;

  /* verilator lint_off UNUSED */
  wire [15:0] across, down;
  wire [31:0] address = row * COLUMNS + {16'd0, column};
  /* verilator lint_on UNUSED */

  axis_divide #(.COUNT(COLUMNS), .SIZE(TILE_WIDTH), .OFFSET(0)) find_column (
    .clk(clk), .place(point_x), .tile(column), .dot(across));
  axis_divide #(.COUNT(ROWS), .SIZE(TILE_HEIGHT), .OFFSET(0)) find_row (
    .clk(clk), .place(point_y), .tile(row), .dot(down));

  reg [ADDR_BITS-1:0] own_addr = 0;
  reg                 asking   = 1'b0;
  reg                 answered = 1'b0;

  wire [15:0] number      = {{16 - TILE_BITS{1'b0}}, cell_tile};
  wire [31:0] tiles_after = TILES - 1 - {16'd0, tile};

  always @(posedge clk) begin
    if (tick) begin
      own_addr <= address[ADDR_BITS-1:0];
      asking   <= y == -1 && x == SLOT;
      answered <= asking;
      if (answered) tile <= number < TILES ? number : 16'hFFFF;
      flags <= tile[15] ? 16'd0 : TILE_FLAGS[16*tiles_after+:16];
    end
  end

  assign addr = asking ? own_addr : other_addr;
endmodule

`default_nettype wire
