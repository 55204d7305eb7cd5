// Plays whichever of a sprite's animations the rules choose, from its start whenever they choose anew.
// All the animations are in one list of steps. The tables have 16 bits for each entry, from entry 0.

`timescale 1ns / 1ps
`default_nettype none

module animate_tags #(
  parameter                     ANIMATIONS = 1,
  parameter                     STEPS      = 2,
  parameter [16*ANIMATIONS-1:0] STARTS     = 0,               // each animation's first step
  parameter [16*STEPS-1:0]      FRAMES     = {16'd0, 16'd1},  // what each step shows
  parameter [16*STEPS-1:0]      DURATIONS  = {16'd6, 16'd6},  // for how many video frames
  parameter [16*STEPS-1:0]      FOLLOWERS  = {16'd1, 16'd0}   // and the step after it
) (
  input  wire       clk,
  input  wire       frame_done,  // high for one clock after each picture
  input  wire [7:0] animation,   // one that does not exist is ignored
  output wire [7:0] frame
);
  reg [7:0]  playing = 0;
  reg [15:0] step    = 0;
  reg [15:0] shown   = 1;  // video frames with this step in them, counting the one on its way

  wire [31:0] animations_after = ANIMATIONS - 1 - {24'd0, animation};
  wire [31:0] steps_after      = STEPS - 1 - {16'd0, step};

  always @(posedge clk) begin
    if (animation != playing && {24'd0, animation} < ANIMATIONS) begin
      playing <= animation;
      step    <= STARTS[16*animations_after+:16];
      shown   <= 1;
    end else if (frame_done) begin
      shown <= shown + 16'd1;
      if (shown == DURATIONS[16*steps_after+:16]) begin
        step  <= FOLLOWERS[16*steps_after+:16];
        shown <= 1;
      end
    end
  end

  assign frame = FRAMES[16*steps_after+:8];
endmodule

`default_nettype wire
