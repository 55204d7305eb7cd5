// Makes the pixel clock with a 7-series MMCM: clk_in / INPUT_DIVISOR * MULTIPLIER / OUTPUT_DIVISOR.

`timescale 1ns / 1ps
`default_nettype none

module pixel_pll #(
  parameter INPUT_PS       = 10000,  // the period of clk_in
  parameter INPUT_DIVISOR  = 1,
  parameter MULTIPLIER     = 10,
  parameter OUTPUT_DIVISOR = 25
) (
  input  wire clk_in,
  output wire clk_out
);
  wire feedback, unbuffered;

  MMCME2_BASE #(
    .CLKIN1_PERIOD   (INPUT_PS / 1000.0),
    .DIVCLK_DIVIDE   (INPUT_DIVISOR),
    .CLKFBOUT_MULT_F (MULTIPLIER * 1.0),
    .CLKOUT0_DIVIDE_F(OUTPUT_DIVISOR * 1.0)
  ) mmcm (
    .CLKIN1  (clk_in),
    .CLKFBIN (feedback),
    .CLKFBOUT(feedback),
    .CLKOUT0 (unbuffered),
    .PWRDWN  (1'b0),
    .RST     (1'b0)
  );

  BUFG clock_buffer (.I(unbuffered), .O(clk_out));
endmodule

`default_nettype wire
