// Makes the pixel clock with a Cyclone V's PLL. Quartus works out the factors from the frequencies.

`timescale 1ns / 1ps
`default_nettype none

module pixel_pll #(
  parameter INPUT_FREQUENCY  = "50.000000 MHz",
  parameter OUTPUT_FREQUENCY = "40.000000 MHz"
) (
  input  wire clk_in,
  output wire clk_out
);
  altera_pll #(
    .reference_clock_frequency(INPUT_FREQUENCY),
    .output_clock_frequency0  (OUTPUT_FREQUENCY),
    .operation_mode           ("direct"),
    .number_of_clocks         (1)
  ) pll (
    .refclk(clk_in),
    .outclk(clk_out),
    .rst   (1'b0),
    .fbclk (1'b0)
  );
endmodule

`default_nettype wire
