// Makes the pixel clock with Intel's ALTPLL: clk_in * MULTIPLIER / DIVISOR.

`timescale 1ns / 1ps
`default_nettype none

module pixel_pll #(
  parameter FAMILY     = "Cyclone IV E",
  parameter INPUT_PS   = 20000,  // the period of clk_in
  parameter MULTIPLIER = 4,
  parameter DIVISOR    = 5
) (
  input  wire clk_in,
  output wire clk_out
);
  wire [4:0] clocks;

  altpll #(
    .intended_device_family(FAMILY),
    .operation_mode        ("NORMAL"),
    .compensate_clock      ("CLK0"),
    .inclk0_input_frequency(INPUT_PS),
    .clk0_multiply_by      (MULTIPLIER),
    .clk0_divide_by        (DIVISOR),
    .port_clk0             ("PORT_USED"),
    .width_clock           (5)
  ) pll (
    .inclk({1'b0, clk_in}),
    .clk  (clocks)
  );

  assign clk_out = clocks[0];
endmodule

`default_nettype wire
