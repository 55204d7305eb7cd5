// A RAM that starts as zeros, with one port to read and one to write. It can be block RAM.

`timescale 1ns / 1ps
`default_nettype none

module blank_ram #(
  parameter ADDR_BITS = 1,
  parameter WORD_BITS = 1
) (
  input  wire                 clk,
  input  wire                 tick,        // high once a pixel
  input  wire [ADDR_BITS-1:0] addr,
  output reg  [WORD_BITS-1:0] data = 0,    // one pixel after addr
  input  wire                 write,       // stores a word, on any clock
  input  wire [ADDR_BITS-1:0] write_addr,
  input  wire [WORD_BITS-1:0] write_data
);
  reg [WORD_BITS-1:0] words [0:2**ADDR_BITS-1];

  integer i;
  initial for (i = 0; i < 2 ** ADDR_BITS; i = i + 1) words[i] = 0;

  always @(posedge clk) begin
    if (write) words[write_addr] <= write_data;
    if (tick) data <= words[addr];
  end
endmodule

`default_nettype wire
