// Follows the beam along one axis of a window on a map of COUNT tiles, each SIZE pixels long. It
// counts as the beam moves, so the map may be of any size and still wrap. It takes one pixel.

`timescale 1ns / 1ps
`default_nettype none

module axis_scroll #(
  parameter COUNT  = 40,
  parameter SIZE   = 16,
  parameter SCALE  = 1,    // screen pixels to one of the map's
  parameter START  = 0,    // where the window begins in the picture
  parameter LENGTH = 640,  // how much of it is in the picture
  parameter CUT    = 0     // how much of it lies before the picture
) (
  input  wire               clk,
  input  wire               tick,        // high once a pixel
  input  wire signed [15:0] beam,        // x or y
  input  wire signed [15:0] scroll,      // the map's pixel at the window's edge
  output reg                hit = 1'b0,  // whether the beam is in the window
  output reg         [15:0] tile = 0,    // the map's column or row there
  output reg         [15:0] dot  = 0     // the pixel of that tile
);
  // The bits that each count has. The others come down to nothing.
  localparam TILE_MASK = (1 << $clog2(COUNT)) - 1;
  localparam DOT_MASK  = (1 << $clog2(SIZE)) - 1;
  localparam PART_MASK = (1 << $clog2(SCALE)) - 1;
  localparam PHASE     = CUT % SCALE;

  wire [15:0] first_tile, first_dot;

  axis_divide #(.COUNT(COUNT), .SIZE(SIZE), .OFFSET(CUT / SCALE)) first (
    .clk(clk), .place(scroll), .tile(first_tile), .dot(first_dot));

  reg [5:0] part = 0;     // the screen pixel of that pixel
  reg       odd  = 1'b0;  // the beam's lowest bit, which changes when it moves

  always @(posedge clk) begin
    if (tick) begin
      odd <= beam[0];
      hit <= beam >= START && beam < START + LENGTH;
      if (beam == START) begin
        tile <= first_tile & TILE_MASK[15:0];
        dot  <= first_dot & DOT_MASK[15:0];
        part <= PHASE[5:0];
      end else if (beam[0] != odd) begin
        part <= part == SCALE - 1 ? 6'd0 : part + 6'd1 & PART_MASK[5:0];
        if (part == SCALE - 1) begin
          dot <= dot == SIZE - 1 ? 16'd0 : dot + 16'd1 & DOT_MASK[15:0];
          if (dot == SIZE - 1) tile <= tile == COUNT - 1 ? 16'd0 : tile + 16'd1 & TILE_MASK[15:0];
        end
      end
    end
  end
endmodule

`default_nettype wire
