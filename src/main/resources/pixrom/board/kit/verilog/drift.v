// Scrolls a map along one axis at a steady speed, round and round. It counts sixteenths of a pixel.

`timescale 1ns / 1ps
`default_nettype none

module drift #(
  parameter SIZE  = 640,  // the map's, in pixels
  parameter START = 0,    // in pixels, below SIZE
  parameter SPEED = 16    // sixteenths a frame, below 16 * SIZE: nearly that much is a step back
) (
  input  wire               clk,
  input  wire               frame_done,  // high for one clock after each picture
  output wire signed [15:0] position
);
  localparam BITS = $clog2(16 * SIZE + 1);

  reg [BITS-1:0] place  = 16 * START;
  reg            at_end = 1'b0;

  always @(posedge clk) begin
    // There is a whole frame to work this out in, so it gets a clock of its own.
    at_end <= place >= 16 * SIZE - SPEED;

    if (frame_done) place <= at_end ? place - (16 * SIZE - SPEED) : place + SPEED;
  end

  assign position = {{20 - BITS{1'b0}}, place[BITS-1:4]};
endmodule

`default_nettype wire
