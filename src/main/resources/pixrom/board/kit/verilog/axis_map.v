// Finds the beam along one axis of a thing that has COUNT cells, each SIZE screen pixels long.
// It takes two pixels, and the thing may start anywhere, on the screen or off it.

`timescale 1ns / 1ps
`default_nettype none

module axis_map #(
  parameter COUNT = 8,
  parameter SIZE  = 1
) (
  input  wire               clk,
  input  wire               tick,        // high once a pixel
  input  wire signed [15:0] beam,        // x or y
  input  wire signed [15:0] start,       // where the thing begins
  output reg                hit = 1'b0,  // whether the beam is on it
  output reg         [15:0] index = 0    // the cell that the beam is in; 0 where hit is low
);
  localparam SPAN = COUNT * SIZE < 32768 ? COUNT * SIZE : 32768;

  // Dividing is slow, so this multiplies by 1/SIZE in fixed point, with enough bits to be exact.
  // Where SIZE is a power of two, it comes down to wires.
  localparam        POINT      = $clog2(SPAN * SIZE);
  localparam [31:0] RECIPROCAL = (2 ** POINT + SIZE - 1) / SIZE;
  localparam [31:0] MASK       = 2 ** $clog2(SPAN) - 1;  // the bits that an offset on the thing has

  // Before the start this wraps round to a large number, so one comparison finds both ends.
  reg  [15:0] offset = 16'hFFFF;
  wire [31:0] wide   = {16'd0, offset};

  /* verilator lint_off UNUSED */
  wire [31:0] quotient = (wide & MASK) * RECIPROCAL >> POINT;
  /* verilator lint_on UNUSED */

  always @(posedge clk) begin
    if (tick) begin
      offset <= beam - start;
      hit    <= wide < SPAN;
      index  <= wide < SPAN ? quotient[15:0] : 16'd0;
    end
  end
endmodule

`default_nettype wire
