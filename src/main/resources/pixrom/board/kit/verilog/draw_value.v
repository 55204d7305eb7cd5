// Draws a number in decimal over what is behind it, with frames 0 to 9 of a sprite as its digits. Of a
// number that is too long it draws the end. The colour comes 7 pixels after x and y: 2 to find the
// digit, and 5 to draw it. Allow 34 clocks for a new value to be turned into digits.

`timescale 1ns / 1ps
`default_nettype none

module draw_value #(
  parameter DIGITS    = 3,
  parameter ZEROS     = 1'b0,  // whether zeros fill the places before the number
  parameter WIDTH     = 8,     // these five are as for one sprite
  parameter HEIGHT    = 8,
  parameter SCALE     = 1,
  parameter ADDR_BITS = 10,
  parameter INDEXED   = 1'b0
) (
  input  wire                 clk,
  input  wire                 tick,      // high once a pixel
  input  wire signed [15:0]   x,         // the beam
  input  wire signed [15:0]   y,
  input  wire signed [15:0]   sprite_x,  // the top-left corner, from -16384 to 16384
  input  wire signed [15:0]   sprite_y,
  input  wire [15:0]          value,
  output wire [ADDR_BITS-1:0] addr,      // to the ROM
  input  wire [11:0]          pixel,     // from the ROM
  input  wire                 opaque,    // from the ROM: low where the digit is transparent
  input  wire [11:0]          behind,    // the colour without this number
  output wire [11:0]          color      // the colour with it
);
  localparam signed [15:0] OUT_OF_SIGHT = 28672;

  reg [16:0] rest    = 0;  // the bits of value still to take, and then a 1 to mark their end
  reg [15:0] taken   = 0;  // the last value, so that each is worked out once
  reg [19:0] so_far  = 0;  // the bits taken, as five digits
  reg [19:0] decimal = 0;

  // Taking a bit doubles each digit, and adds what is carried into it.
  function [19:0] doubled(input [19:0] old, input lowest);
    integer i;
    reg     carry;
    begin
      carry = lowest;
      for (i = 0; i < 20; i = i + 4) begin
        doubled[i+:4] = {old[i+:3], carry} - (old[i+:4] >= 5 ? 4'd10 : 4'd0);
        carry         = old[i+:4] >= 5;
      end
    end
  endfunction

  always @(posedge clk) begin
    if (rest[15:0] != 0) begin
      rest   <= rest << 1;
      so_far <= doubled(so_far, rest[16]);
    end else begin
      decimal <= so_far;
      if (taken != value) begin
        taken  <= value;
        rest   <= {value, 1'b1};
        so_far <= 0;
      end
    end
  end

  wire        hit;
  wire [15:0] place;

  axis_map #(.COUNT(DIGITS), .SIZE(WIDTH * SCALE)) map_place (
    .clk(clk), .tick(tick), .beam(x), .start(sprite_x), .hit(hit), .index(place));

  wire [15:0] places_after = DIGITS - 1 - place;
  wire [19:0] from_here    = decimal >> {places_after, 2'b00};  // this digit, and those before it
  wire        shown        = hit && (ZEROS || places_after == 0 || from_here != 0);

  // A number in a name says how many pixels it is behind x and y.
  reg signed [15:0] x_1 = 0, x_2 = 0, y_1 = 0, y_2 = 0;
  reg        [3:0]  digit_3 = 0;

  /* verilator lint_off UNUSED */
  wire [31:0] digit_x = {16'd0, sprite_x} + place * (WIDTH * SCALE);
  /* verilator lint_on UNUSED */

  always @(posedge clk) begin
    if (tick) begin
      {x_1, x_2, y_1, y_2} <= {x, x_1, y, y_1};
      digit_3              <= from_here[3:0];
    end
  end

  draw_sprite #(
    .WIDTH(WIDTH), .HEIGHT(HEIGHT), .SCALE(SCALE), .ADDR_BITS(ADDR_BITS), .INDEXED(INDEXED)
  ) painter (
    .clk(clk), .tick(tick), .x(x_2), .y(y_2), .sprite_x(digit_x[15:0]),
    .sprite_y(shown ? sprite_y : OUT_OF_SIGHT), .frame({4'd0, digit_3}), .flip_h(1'b0), .flip_v(1'b0),
    .addr(addr), .pixel(pixel), .opaque(opaque), .behind(behind), .color(color));
endmodule

`default_nettype wire
