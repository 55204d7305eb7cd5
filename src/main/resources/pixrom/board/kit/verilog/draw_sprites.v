// Draws many copies of a sprite from one ROM. While a line is shown from one buffer, the next is
// drawn into the other, a copy at a time. The colour comes 2 pixels after x and y.
//
// Each copy takes 3 pixels to look at, and WIDTH * SCALE + 5 more if it is on the line, so there is
// time for only the first PER_LINE of those. Two lines before the picture, copy counts through them
// all, and the inputs must describe that copy, at once or one clock later.

`timescale 1ns / 1ps
`default_nettype none

module draw_sprites #(
  parameter COPIES    = 8,
  parameter PER_LINE  = 8,
  parameter COPY_BITS = 3,
  parameter X_BITS    = 10,   // enough for a column of the picture
  parameter COLUMNS   = 640,  // of the picture
  parameter ROWS      = 480,
  parameter WIDTH     = 8,    // these five are as for one sprite
  parameter HEIGHT    = 8,
  parameter SCALE     = 1,
  parameter ADDR_BITS = 6,
  parameter INDEXED   = 1'b0
) (
  input  wire                 clk,
  input  wire                 tick,      // high once a pixel
  input  wire signed [15:0]   x,         // the beam
  input  wire signed [15:0]   y,
  output reg  [7:0]           copy = 0,  // which copy the next six inputs are asked about
  input  wire signed [15:0]   sprite_x,
  input  wire signed [15:0]   sprite_y,
  input  wire [7:0]           frame,
  input  wire                 flip_h,
  input  wire                 flip_v,
  input  wire                 visible,
  output wire [ADDR_BITS-1:0] addr,      // to the ROM
  input  wire [11:0]          pixel,     // from the ROM
  input  wire                 opaque,    // from the ROM: low where the sprite is transparent
  output wire                 covers,    // whether a copy is drawn on this pixel
  output wire [7:0]           front,     // if so, which
  output wire                 overlaps,  // high as copy is drawn over another, inside the picture
  output wire [7:0]           under,     // if so, which
  input  wire [11:0]          behind,    // the colour without these copies
  output wire [11:0]          color      // the colour with them
);
  localparam LINE_BITS = 13 + COPY_BITS;

  reg               odd      = 1'b0;  // y's lowest bit, which changes when a line begins
  reg               busy     = 1'b0;
  reg signed [15:0] pen      = 0;     // -3 to -1 to look at a copy, then the column being read
  reg signed [15:0] next_y   = 0;
  reg        [15:0] down     = 0;     // from the copy's top to the line being drawn
  reg        [7:0]  drawn    = 0;     // copies on that line so far
  reg        [15:0] target   = 0;     // the picture's column that paint is for
  reg               opaque_5 = 1'b0;

  wire [42:0] entry;  // the copy, as it was described
  wire [11:0] paint;
  wire [15:0] ahead = pen == 4 ? entry[15:0] : target + 16'd1;  // the next target

  blank_ram #(.ADDR_BITS(COPY_BITS), .WORD_BITS(43)) entries (
    .clk(clk), .tick(tick), .addr(copy[COPY_BITS-1:0]), .data(entry),
    .write(tick && busy && pen == -1 && next_y == -1), .write_addr(copy[COPY_BITS-1:0]),
    .write_data({visible, flip_v, flip_h, frame, sprite_y, sprite_x}));

  draw_sprite #(
    .WIDTH(WIDTH), .HEIGHT(HEIGHT), .SCALE(SCALE), .ADDR_BITS(ADDR_BITS), .INDEXED(INDEXED)
  ) painter (
    .clk(clk), .tick(tick), .x(pen), .y(down), .sprite_x(16'sd0), .sprite_y(16'sd0),
    .frame(entry[39:32]), .flip_h(entry[40]), .flip_v(entry[41]), .addr(addr), .pixel(pixel),
    .opaque(1'b1), .behind(12'h000), .color(paint));

  wire wanted = entry[42] && down < HEIGHT * SCALE && drawn < PER_LINE && !next_y[15];
  wire paints = tick && busy && pen >= 5 && (INDEXED ? opaque : opaque_5) && target >> X_BITS == 0;

  always @(posedge clk) begin
    if (tick) begin
      odd      <= y[0];
      next_y   <= y + 16'sd1;
      down     <= next_y - entry[31:16];
      target   <= ahead;
      opaque_5 <= opaque;
      if (y[0] != odd) begin
        busy  <= 1'b1;
        pen   <= -3;
        copy  <= 0;
        drawn <= 0;
      end else if (busy) begin
        if (pen == 0) drawn <= drawn + 8'd1;
        if (pen == -1 ? wanted : pen != WIDTH * SCALE + 4) begin
          pen <= pen + 16'sd1;
        end else begin
          pen  <= -3;
          busy <= copy != COPIES - 1;
          if (copy != COPIES - 1) copy <= copy + 8'd1;
        end
      end
    end
  end

  // Each pixel of the buffer on show is wiped just after it is read. The other is read just
  // before it is painted, to find what lies under the paint.
  reg  [X_BITS-1:0]    x_1    = 0;
  reg                  read_1 = 1'b0;
  reg  [LINE_BITS-1:0] word   = 0;
  wire [LINE_BITS-1:0] even_word, odd_word;
  wire [LINE_BITS-1:0] painted = {copy[COPY_BITS-1:0], 1'b1, paint};
  /* verilator lint_off UNUSED */
  wire [LINE_BITS-1:0] beneath = odd ? even_word : odd_word;
  /* verilator lint_on UNUSED */

  blank_ram #(.ADDR_BITS(X_BITS), .WORD_BITS(LINE_BITS)) even_lines (
    .clk(clk), .tick(tick), .addr(odd ? ahead[X_BITS-1:0] : x[X_BITS-1:0]), .data(even_word),
    .write(odd ? paints : read_1), .write_addr(odd ? target[X_BITS-1:0] : x_1),
    .write_data(odd ? painted : {LINE_BITS{1'b0}}));
  blank_ram #(.ADDR_BITS(X_BITS), .WORD_BITS(LINE_BITS)) odd_lines (
    .clk(clk), .tick(tick), .addr(odd ? x[X_BITS-1:0] : ahead[X_BITS-1:0]), .data(odd_word),
    .write(odd ? read_1 : paints), .write_addr(odd ? x_1 : target[X_BITS-1:0]),
    .write_data(odd ? {LINE_BITS{1'b0}} : painted));

  always @(posedge clk) begin
    if (tick) begin
      x_1    <= x[X_BITS-1:0];
      read_1 <= x >> X_BITS == 0;
      word   <= odd ? odd_word : even_word;
    end
  end

  assign covers = word[12];
  assign front  = {{8 - COPY_BITS{1'b0}}, word[LINE_BITS-1:13]};
  assign color  = covers ? word[11:0] : behind;

  assign overlaps = paints && beneath[12] && target < COLUMNS && next_y < ROWS;
  assign under    = {{8 - COPY_BITS{1'b0}}, beneath[LINE_BITS-1:13]};
endmodule

`default_nettype wire
