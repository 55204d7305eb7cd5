// Moves one coordinate between 0 and LIMIT. Where a step would cross a wall, it turns round instead.

`timescale 1ns / 1ps
`default_nettype none

module bounce #(
  parameter signed [15:0] START = 0,
  parameter signed [15:0] SPEED = 1,   // pixels a frame, at first
  parameter signed [15:0] LIMIT = 100
) (
  input  wire               clk,
  input  wire               frame_done,       // high for one clock after each picture
  output reg  signed [15:0] position = START
);
  localparam signed [15:0] STEP        = SPEED < 0 ? -SPEED : SPEED;
  localparam signed [15:0] LAST_TO_ADD = LIMIT - STEP;

  reg rising  = SPEED > 0;
  reg at_wall = 1'b0;

  always @(posedge clk) begin
    // There is a whole frame to work this out in, so it gets a clock of its own.
    at_wall <= rising ? position > LAST_TO_ADD : position < STEP;

    if (frame_done) begin
      if (at_wall) rising <= !rising;
      else position <= position + (rising ? STEP : -STEP);
    end
  end
endmodule

`default_nettype wire
