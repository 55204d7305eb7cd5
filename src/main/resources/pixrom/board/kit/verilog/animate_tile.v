// Shows some tiles in turn wherever a map has the tile NUMBER. Several of these make a chain.

`timescale 1ns / 1ps
`default_nettype none

module animate_tile #(
  parameter                 NUMBER    = 0,
  parameter                 FRAMES    = 2,
  parameter [16*FRAMES-1:0] TILES     = {16'd0, 16'd1},  // of each frame from 0
  parameter [16*FRAMES-1:0] DURATIONS = {16'd6, 16'd6}   // in video frames
) (
  input  wire        clk,
  input  wire        frame_done,  // high for one clock after each picture
  input  wire [15:0] tile,        // what a cell holds
  input  wire [15:0] otherwise,   // what to draw if that is not NUMBER
  output wire [15:0] shown_tile
);
  wire [7:0] frame;

  animate #(.FRAMES(FRAMES), .FIRST(0), .DURATIONS(DURATIONS)) steps (
    .clk(clk), .frame_done(frame_done), .frame(frame));

  wire [31:0] frames_after = FRAMES - 1 - {24'd0, frame};

  assign shown_tile = tile == NUMBER ? TILES[16*frames_after+:16] : otherwise;
endmodule

`default_nettype wire
