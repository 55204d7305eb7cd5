// A ROM that is read on the clock's edge, which is what lets it be block RAM.

`timescale 1ns / 1ps
`default_nettype none

module block_rom #(
  parameter NAME      = "",  // its words are in NAME.mem, in hex
  parameter DEPTH     = 2,   // words
  parameter ADDR_BITS = 1,
  parameter WORD_BITS = 12
) (
  input  wire                 clk,
  input  wire                 tick,     // high once a pixel
  input  wire [ADDR_BITS-1:0] addr,
  output reg  [WORD_BITS-1:0] data = 0  // one pixel after addr
);
  (* rom_style = "block" *) reg [WORD_BITS-1:0] words [0:DEPTH-1];

  initial if (NAME != "") $readmemh({NAME, ".mem"}, words);

  always @(posedge clk) if (tick) data <= words[addr];
endmodule

`default_nettype wire
