// Says which clocks are pixels. The whole design runs on one clock, and moves on where tick is high.

`timescale 1ns / 1ps
`default_nettype none

module pixel_tick #(
  parameter DIVISOR = 4  // clocks a pixel
) (
  input  wire clk,
  output reg  tick = 1'b0  // high for one clock in every DIVISOR
);
  localparam BITS = $clog2(DIVISOR + 1);

  reg [BITS-1:0] count = 0;

  always @(posedge clk) begin
    count <= count == DIVISOR - 1 ? 0 : count + 1'b1;
    tick  <= count == 0;
  end
endmodule

`default_nettype wire
