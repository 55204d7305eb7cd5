// Says whether two things were drawn on the same pixel of the last picture. Each input is as late as
// its thing's colour, so each waits until the three are in step.

`timescale 1ns / 1ps
`default_nettype none

module collision #(
  parameter ONE_WAIT     = 1,  // in pixels; at least 1
  parameter OTHER_WAIT   = 1,
  parameter PICTURE_WAIT = 6
) (
  input  wire       clk,
  input  wire       tick,         // high once a pixel
  input  wire       frame_done,   // high for one clock after each picture
  input  wire       in_picture,
  input  wire       one,          // whether a thing is drawn on this pixel
  input  wire [7:0] front,        // which of its copies, if it has several
  input  wire       other,
  output reg        hit = 1'b0,
  output reg  [7:0] hit_copy = 0  // front, at the first pixel that they shared
);
  reg [9*ONE_WAIT-1:0]   one_late     = 0;
  reg [OTHER_WAIT-1:0]   other_late   = 0;
  reg [PICTURE_WAIT-1:0] picture_late = 0;
  reg                    found        = 1'b0;
  reg [7:0]              found_copy   = 0;

  // Each input and its past. The highest bits are in step.
  wire [9*ONE_WAIT+8:0] ones     = {one_late, one, front};
  wire [OTHER_WAIT:0]   others   = {other_late, other};
  wire [PICTURE_WAIT:0] pictures = {picture_late, in_picture};

  always @(posedge clk) begin
    if (tick) begin
      one_late     <= ones[9*ONE_WAIT-1:0];
      other_late   <= others[OTHER_WAIT-1:0];
      picture_late <= pictures[PICTURE_WAIT-1:0];
    end
    if (frame_done) begin
      {hit, hit_copy}     <= {found, found_copy};
      {found, found_copy} <= 0;
    end else if (!found && others[OTHER_WAIT] && pictures[PICTURE_WAIT] && ones[9*ONE_WAIT+8]) begin
      {found, found_copy} <= ones[9*ONE_WAIT+:9];
    end
  end
endmodule

`default_nettype wire
