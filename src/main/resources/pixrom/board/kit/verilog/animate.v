// Steps through a sprite's frames, for ever.

`timescale 1ns / 1ps
`default_nettype none

module animate #(
  parameter                 FRAMES    = 2,
  parameter                 FIRST     = 0,              // the frame to start with
  parameter [16*FRAMES-1:0] DURATIONS = {16'd6, 16'd6}  // of each frame from 0, in video frames
) (
  input  wire       clk,
  input  wire       frame_done,    // high for one clock after each picture
  output reg  [7:0] frame = FIRST
);
  reg [15:0] shown = 1;  // video frames with this frame in them, counting the one on its way

  wire [31:0] frames_after = FRAMES - 1 - {24'd0, frame};

  always @(posedge clk) begin
    if (frame_done) begin
      if (shown == DURATIONS[16*frames_after+:16]) begin
        frame <= frames_after == 0 ? 8'd0 : frame + 8'd1;
        shown <= 1;
      end else begin
        shown <= shown + 16'd1;
      end
    end
  end
endmodule

`default_nettype wire
