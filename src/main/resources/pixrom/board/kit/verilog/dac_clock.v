// The clock for a video DAC chip. The colour pins change at the start of a pixel, so this clock
// rises later, when they are steady.

`timescale 1ns / 1ps
`default_nettype none

module dac_clock #(
  parameter DIVISOR = 2  // clocks a pixel
) (
  input  wire clk,
  input  wire tick,    // high once a pixel
  output wire dac_clk  // rises once a pixel
);
  reg mid_pixel = 1'b0;

  always @(posedge clk) mid_pixel <= !tick;

  assign dac_clk = DIVISOR == 1 ? !clk : mid_pixel;
endmodule

`default_nettype wire
