// Lets the rules change the cells of a map or a text screen. The ROM keeps the cells as they were
// drawn, and a RAM beside it those that have been written, so a cell can also be put back.

`timescale 1ns / 1ps
`default_nettype none

module cell_writer #(
  parameter COLUMNS   = 40,
  parameter ROWS      = 30,
  parameter ADDR_BITS = 11,
  parameter WORD_BITS = 16   // a word is value's three high bits, and as many low ones as fit
) (
  input  wire                 clk,
  input  wire                 tick,      // high once a pixel
  input  wire                 write,     // stores value in a cell, on any clock
  input  wire                 restore,   // puts a cell back as it was drawn
  input  wire signed [15:0]   column,    // the cell; one that is off the map is ignored
  input  wire signed [15:0]   row,
  /* verilator lint_off UNUSED */
  input  wire [15:0]          value,
  /* verilator lint_on UNUSED */
  input  wire [ADDR_BITS-1:0] addr,      // as the ROM is given it
  input  wire [WORD_BITS-1:0] original,  // from the ROM
  output wire [WORD_BITS-1:0] data       // one pixel after addr
);
  /* verilator lint_off UNUSED */
  wire [31:0] address = $unsigned(row) * COLUMNS + {16'd0, column};
  /* verilator lint_on UNUSED */

  reg                 storing    = 1'b0;
  reg [ADDR_BITS-1:0] store_addr = 0;
  reg [WORD_BITS:0]   store_data = 0;  // the highest bit says that the cell has been written

  always @(posedge clk) begin
    storing    <= (write || restore) && $unsigned(column) < COLUMNS && $unsigned(row) < ROWS;
    store_addr <= address[ADDR_BITS-1:0];
    store_data <= {write, value[15:13], value[WORD_BITS-4:0]};
  end

  wire [WORD_BITS:0] change;

  blank_ram #(.ADDR_BITS(ADDR_BITS), .WORD_BITS(WORD_BITS + 1)) changes (
    .clk(clk), .tick(tick), .addr(addr), .data(change), .write(storing), .write_addr(store_addr),
    .write_data(store_data));

  assign data = change[WORD_BITS] ? change[WORD_BITS-1:0] : original;
endmodule

`default_nettype wire
