// Where each copy of a sprite stands along one axis, given where the first does. It takes one clock.

`timescale 1ns / 1ps
`default_nettype none

module copy_place #(
  parameter                 COPIES  = 2,
  parameter [16*COPIES-1:0] OFFSETS = {16'd0, 16'd16}  // of each copy from 0, from the first
) (
  input  wire               clk,
  input  wire        [7:0]  copy,
  input  wire signed [15:0] origin,
  output reg  signed [15:0] position = 0
);
  wire [31:0] copies_after = COPIES - 1 - {24'd0, copy};

  always @(posedge clk) position <= origin + OFFSETS[16*copies_after+:16];
endmodule

`default_nettype wire
