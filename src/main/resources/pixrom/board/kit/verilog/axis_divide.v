// Finds which of COUNT tiles, each SIZE pixels long, holds a pixel of a map, and where in it. The map
// repeats, so any place will do. It is long division, a bit a clock: allow 34 clocks for an answer.

`timescale 1ns / 1ps
`default_nettype none

module axis_divide #(
  parameter COUNT  = 40,
  parameter SIZE   = 16,
  parameter OFFSET = 0    // added to place
) (
  input  wire               clk,
  input  wire signed [15:0] place,
  output reg         [15:0] tile = 0,
  output reg         [15:0] dot  = 0   // the pixel of that tile
);
  localparam TILE_BITS = $clog2(COUNT + 1);
  localparam DOT_BITS  = $clog2(SIZE + 1);

  wire [16:0] sum = {place[15], place} + OFFSET[16:0];

  reg [16:0]          rest  = 0;  // the bits still to take, and then a 1 to mark their end
  reg [16:0]          taken = 0;  // a 1 and the last place, so that each is worked out once
  reg [TILE_BITS-1:0] tiles = 0;  // what the bits so far come to
  reg [DOT_BITS-1:0]  dots  = 0;

  // Taking a bit doubles that, and adds the bit.
  wire [DOT_BITS:0]  more_dots  = {dots, rest[16]};
  wire               carry      = more_dots >= SIZE;
  wire [TILE_BITS:0] more_tiles = {tiles, carry};

  always @(posedge clk) begin
    if (rest[15:0] == 0) begin
      tile <= {{16 - TILE_BITS{1'b0}}, tiles};
      dot  <= {{16 - DOT_BITS{1'b0}}, dots};
      if (taken != {1'b1, place}) begin
        taken <= {1'b1, place};
        rest  <= {sum[15:0], 1'b1};
        tiles <= sum[16] ? COUNT - 1 : 0;  // a sign bit is worth -1: the map's last pixel
        dots  <= sum[16] ? SIZE - 1 : 0;
      end
    end else begin
      rest  <= rest << 1;
      tiles <= more_tiles[TILE_BITS-1:0] - (more_tiles >= COUNT ? COUNT : 0);
      dots  <= more_dots[DOT_BITS-1:0] - (carry ? SIZE : 0);
    end
  end
endmodule

`default_nettype wire
