// Draws a filled rectangle over what is behind it. The colour comes 5 pixels after x and y, in step
// with a sprite's.

`timescale 1ns / 1ps
`default_nettype none

module draw_box #(
  parameter WIDTH  = 8,  // in screen pixels
  parameter HEIGHT = 8
) (
  input  wire               clk,
  input  wire               tick,    // high once a pixel
  input  wire signed [15:0] x,       // the beam
  input  wire signed [15:0] y,
  input  wire signed [15:0] box_x,   // the top-left corner, from -16384 to 16384
  input  wire signed [15:0] box_y,
  input  wire        [11:0] fill,    // its colour
  input  wire        [11:0] behind,  // the colour without this rectangle
  output wire        [11:0] color    // the colour with it
);
  // Before the corner these wrap round to large numbers, so one comparison finds both edges.
  reg [15:0] across = 16'hFFFF;
  reg [15:0] down   = 16'hFFFF;
  reg [5:2]  hit    = 0;  // bit n is n pixels behind x and y

  always @(posedge clk) begin
    if (tick) begin
      across <= x - box_x;
      down   <= y - box_y;
      hit    <= {hit[4:2], across < WIDTH && down < HEIGHT};
    end
  end

  assign color = hit[5] ? fill : behind;
endmodule

`default_nettype wire
