// Keeps the palette swap of a sprite, or of each of its copies, for a whole picture. It listens two
// lines before the picture, while copy counts through them. The swap is the top of a palette's address.

`timescale 1ns / 1ps
`default_nettype none

module swap_select #(
  parameter COPIES    = 1,
  parameter SWAP_BITS = 1
) (
  input  wire                 clk,
  input  wire                 tick,   // high once a pixel
  input  wire signed [15:0]   y,      // the beam's line
  input  wire [7:0]           copy,   // the one that is being described, or drawn
  /* verilator lint_off UNUSED */
  input  wire [7:0]           swap,   // 0 for the sprite's own colours
  /* verilator lint_on UNUSED */
  output wire [SWAP_BITS-1:0] chosen  // the swap of that copy
);
  reg [SWAP_BITS*COPIES-1:0] swaps = 0;

  integer n;
  always @(posedge clk) begin
    for (n = 0; n < COPIES; n = n + 1) begin
      if (tick && y == -2 && copy == n[7:0]) swaps[SWAP_BITS*n+:SWAP_BITS] <= swap[SWAP_BITS-1:0];
    end
  end

  assign chosen = swaps[SWAP_BITS*copy+:SWAP_BITS];
endmodule

`default_nettype wire
