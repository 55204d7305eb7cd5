// Draws a grid of coloured glyphs over what is behind it. The colour comes 5 pixels after x and y:
// 2 to find the beam, 1 for the cell's address, 1 to read the cell and 1 to read the font.

`timescale 1ns / 1ps
`default_nettype none

module draw_text #(
  parameter COLUMNS        = 20,
  parameter ROWS           = 15,
  parameter GLYPH_WIDTH    = 8,
  parameter GLYPH_HEIGHT   = 8,
  parameter SCALE          = 4,  // screen pixels to one of a glyph's
  parameter CELL_ADDR_BITS = 9,
  parameter FONT_ADDR_BITS = 11
) (
  input  wire                      clk,
  input  wire                      tick,           // high once a pixel
  input  wire signed [15:0]        x,              // the beam
  input  wire signed [15:0]        y,
  input  wire signed [15:0]        text_x,         // the top-left corner, from -16384 to 16384
  input  wire signed [15:0]        text_y,
  output reg  [CELL_ADDR_BITS-1:0] cell_addr = 0,  // to the screen's memory: row * COLUMNS + column
  input  wire [15:0]               cell_word,      // 00, foreground (3 bits), background (3), code (8)
  output wire [FONT_ADDR_BITS-1:0] font_addr,      // to the font: code * GLYPH_HEIGHT + line
  input  wire [GLYPH_WIDTH-1:0]    font_word,      // one line of a glyph, left pixel highest
  input  wire [11:0]               behind,         // the colour without this text
  output wire [11:0]               color           // the colour with it
);
  // The beam is found twice on each axis: among the cells, and among the glyphs' pixels.
  wire [3:0]  hits;
  wire [15:0] column, row, across, down;

  axis_map #(.COUNT(COLUMNS), .SIZE(GLYPH_WIDTH * SCALE)) map_column (
    .clk(clk), .tick(tick), .beam(x), .start(text_x), .hit(hits[0]), .index(column));
  axis_map #(.COUNT(ROWS), .SIZE(GLYPH_HEIGHT * SCALE)) map_row (
    .clk(clk), .tick(tick), .beam(y), .start(text_y), .hit(hits[1]), .index(row));
  axis_map #(.COUNT(COLUMNS * GLYPH_WIDTH), .SIZE(SCALE)) map_across (
    .clk(clk), .tick(tick), .beam(x), .start(text_x), .hit(hits[2]), .index(across));
  axis_map #(.COUNT(ROWS * GLYPH_HEIGHT), .SIZE(SCALE)) map_down (
    .clk(clk), .tick(tick), .beam(y), .start(text_y), .hit(hits[3]), .index(down));

  // A number in a name, or of a bit, says how many pixels it is behind x and y.
  reg [5:3] hit       = 0;
  reg [4:0] glyph_x_3 = 0, glyph_x_4 = 0, glyph_x_5 = 0;
  reg [4:0] glyph_y_3 = 0, glyph_y_4 = 0;
  reg [5:0] inks_5    = 0;

  /* verilator lint_off UNUSED */
  wire [31:0] cell_address = row * COLUMNS + {16'd0, column};
  wire [31:0] font_address = cell_word[7:0] * GLYPH_HEIGHT + {27'd0, glyph_y_4};
  wire [15:0] glyph_x      = across - column * GLYPH_WIDTH;
  wire [15:0] glyph_y      = down - row * GLYPH_HEIGHT;
  wire [1:0]  spare        = cell_word[15:14];
  wire [GLYPH_WIDTH-1:0] rest_of_line = font_word << glyph_x_5;
  /* verilator lint_on UNUSED */

  always @(posedge clk) begin
    if (tick) begin
      hit       <= {hit[4:3], &hits};
      cell_addr <= cell_address[CELL_ADDR_BITS-1:0];
      glyph_x_3 <= glyph_x[4:0];
      glyph_x_4 <= glyph_x_3;
      glyph_x_5 <= glyph_x_4;
      glyph_y_3 <= glyph_y[4:0];
      glyph_y_4 <= glyph_y_3;
      inks_5    <= cell_word[13:8];
    end
  end

  // In an ink, 4 is red, 2 green and 1 blue.
  wire [2:0] ink = rest_of_line[GLYPH_WIDTH-1] ? inks_5[5:3] : inks_5[2:0];

  assign font_addr = font_address[FONT_ADDR_BITS-1:0];
  assign color     = hit[5] ? {{4{ink[2]}}, {4{ink[1]}}, {4{ink[0]}}} : behind;
endmodule

`default_nettype wire
