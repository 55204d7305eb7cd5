// Draws a sprite over what is behind it. Its ROM holds the frames one after another, row by row.
// The colour comes 5 pixels after x and y: 2 to find the beam, 1 for the address and 2 to read.

`timescale 1ns / 1ps
`default_nettype none

module draw_sprite #(
  parameter WIDTH     = 8,    // of one frame, in the sprite's own pixels
  parameter HEIGHT    = 8,
  parameter SCALE     = 1,    // screen pixels to one of those
  parameter ADDR_BITS = 6,
  parameter INDEXED   = 1'b0  // whether a palette ROM follows the sprite's, taking a second pixel
) (
  input  wire                 clk,
  input  wire                 tick,      // high once a pixel
  input  wire signed [15:0]   x,         // the beam
  input  wire signed [15:0]   y,
  input  wire signed [15:0]   sprite_x,  // the top-left corner, from -16384 to 16384
  input  wire signed [15:0]   sprite_y,
  input  wire [7:0]           frame,     // counted from 0
  input  wire                 flip_h,    // swaps left and right
  input  wire                 flip_v,    // swaps top and bottom
  output reg  [ADDR_BITS-1:0] addr = 0,  // to the ROM
  input  wire [11:0]          pixel,     // from the ROM
  input  wire                 opaque,    // from the ROM: low where the sprite is transparent
  input  wire [11:0]          behind,    // the colour without this sprite
  output wire [11:0]          color      // the colour with it
);
  wire        hit_x, hit_y;
  wire [15:0] across, down;

  axis_map #(.COUNT(WIDTH), .SIZE(SCALE)) map_x (
    .clk(clk), .tick(tick), .beam(x), .start(sprite_x), .hit(hit_x), .index(across));
  axis_map #(.COUNT(HEIGHT), .SIZE(SCALE)) map_y (
    .clk(clk), .tick(tick), .beam(y), .start(sprite_y), .hit(hit_y), .index(down));

  wire [31:0] column = flip_h ? WIDTH - 1 - {16'd0, across} : {16'd0, across};
  wire [31:0] row    = flip_v ? HEIGHT - 1 - {16'd0, down} : {16'd0, down};

  reg [31:0] frame_start = 0;
  reg [5:3]  hit         = 0;  // bit n is n pixels behind x and y
  reg [12:0] word_late   = 0;

  /* verilator lint_off UNUSED */
  wire [31:0] address = frame_start + row * WIDTH + column;
  /* verilator lint_on UNUSED */

  always @(posedge clk) begin
    if (tick) begin
      frame_start <= frame * (WIDTH * HEIGHT);
      addr        <= address[ADDR_BITS-1:0];
      hit         <= {hit[4:3], hit_x && hit_y};
      word_late   <= {opaque, pixel};
    end
  end

  wire [12:0] word = INDEXED ? {opaque, pixel} : word_late;

  assign color = hit[5] && word[12] ? word[11:0] : behind;
endmodule

`default_nettype wire
