// Makes the pixel clock with an iCE40's PLL: clk_in / (DIVR + 1) * (DIVF + 1) / 2 ** DIVQ.

`timescale 1ns / 1ps
`default_nettype none

module pixel_pll #(
  parameter [3:0] DIVR         = 0,
  parameter [6:0] DIVF         = 66,
  parameter [2:0] DIVQ         = 5,
  parameter [2:0] FILTER_RANGE = 1,    // suits the loop filter to the divided input
  parameter       ON_PAD       = 1'b1  // whether clk_in comes in on the PLL's own pin
) (
  input  wire clk_in,
  output wire clk_out
);
  generate
    if (ON_PAD) begin : pad
      SB_PLL40_PAD #(
        .FEEDBACK_PATH("SIMPLE"), .DIVR(DIVR), .DIVF(DIVF), .DIVQ(DIVQ), .FILTER_RANGE(FILTER_RANGE)
      ) pll (.PACKAGEPIN(clk_in), .PLLOUTGLOBAL(clk_out), .RESETB(1'b1), .BYPASS(1'b0));
    end else begin : core
      SB_PLL40_CORE #(
        .FEEDBACK_PATH("SIMPLE"), .DIVR(DIVR), .DIVF(DIVF), .DIVQ(DIVQ), .FILTER_RANGE(FILTER_RANGE)
      ) pll (.REFERENCECLK(clk_in), .PLLOUTGLOBAL(clk_out), .RESETB(1'b1), .BYPASS(1'b0));
    end
  endgenerate
endmodule

`default_nettype wire
