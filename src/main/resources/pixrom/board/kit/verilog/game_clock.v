// Tells the rules when to move, and the drawing when to listen to them. It also rolls the dice.

`timescale 1ns / 1ps
`default_nettype none

module game_clock (
  input  wire               clk,
  input  wire               tick,                   // high once a pixel
  input  wire signed [15:0] y,                      // the beam's line
  input  wire               frame_done,             // high for one clock after each picture
  output reg                new_frame = 1'b0,       // one clock later, when that picture's news is in
  output reg                between_frames = 1'b1,  // from then until 3 lines before the next picture
  output wire        [15:0] random                  // another of 1 to 65535 on every pixel
);
  reg [15:0] dice = 16'hACE1;  // a shift register that runs through every value but 0

  always @(posedge clk) begin
    new_frame <= frame_done;
    if (frame_done) between_frames <= 1'b1;
    else if (y == -3) between_frames <= 1'b0;
    if (tick) dice <= {dice[14:0], dice[15] ^ dice[13] ^ dice[12] ^ dice[10]};
  end

  assign random = dice;
endmodule

`default_nettype wire
