// Holds the beam and the colour so far for one pixel. A colour passes through every thing in front
// of it, and in a crowded scene that is too far to go in one clock.

`timescale 1ns / 1ps
`default_nettype none

module pipe_stage (
  input  wire               clk,
  input  wire               tick,  // high once a pixel
  input  wire signed [15:0] x,
  input  wire signed [15:0] y,
  input  wire        [11:0] color,
  output reg  signed [15:0] x_late = 0,
  output reg  signed [15:0] y_late = 0,
  output reg         [11:0] color_late = 0
);
  always @(posedge clk) begin
    if (tick) begin
      x_late     <= x;
      y_late     <= y;
      color_late <= color;
    end
  end
endmodule

`default_nettype wire
