// Stands in for a sprite's ROM, so that several things can share one and still overlap. In the blanking
// before each line it fetches the sprite's row, from x = TURN on. Several of these make a chain.

`timescale 1ns / 1ps
`default_nettype none

module row_cache #(
  parameter               WIDTH     = 8,  // of one frame, in the sprite's own pixels
  parameter               HEIGHT    = 8,
  parameter               SCALE     = 1,  // screen pixels to one of those
  parameter               ADDR_BITS = 6,
  parameter               WORD_BITS = 2,
  parameter signed [15:0] TURN      = -16'sd100
) (
  input  wire                 clk,
  input  wire                 tick,        // high once a pixel
  input  wire signed [15:0]   x,           // the beam
  input  wire signed [15:0]   y,
  input  wire signed [15:0]   sprite_y,    // these three are as the sprite is drawn
  input  wire [7:0]           frame,
  input  wire                 flip_v,
  input  wire [ADDR_BITS-1:0] addr,        // what is asked of the sprite's ROM
  output reg  [WORD_BITS-1:0] data = 0,    // one pixel after addr
  input  wire [ADDR_BITS-1:0] other_addr,  // what others ask of the real ROM
  output wire [ADDR_BITS-1:0] rom_addr,    // to it
  input  wire [WORD_BITS-1:0] rom_data     // from it
);
  localparam ROW_BITS = WIDTH * WORD_BITS;

  wire        hit_y;
  wire [15:0] down;

  axis_map #(.COUNT(HEIGHT), .SIZE(SCALE)) map_y (
    .clk(clk), .tick(tick), .beam(y), .start(sprite_y), .hit(hit_y), .index(down));

  reg [ADDR_BITS-1:0] first    = 0;  // the address of the row that is held
  reg [ADDR_BITS-1:0] fetch    = 0;
  reg                 asking   = 1'b0;
  reg                 answered = 1'b0;
  reg [ROW_BITS-1:0]  words    = 0;  // the row, its left pixel lowest

  wire [31:0]          row    = flip_v ? HEIGHT - 1 - {16'd0, down} : {16'd0, down};
  wire [ADDR_BITS-1:0] offset = addr - first;
  wire [31:0]          column = {{32 - ADDR_BITS{1'b0}}, offset};

  /* verilator lint_off UNUSED */
  wire [31:0]                   row_start = frame * (WIDTH * HEIGHT) + row * WIDTH;
  wire [ROW_BITS+WORD_BITS-1:0] shifted   = {rom_data, words};
  /* verilator lint_on UNUSED */

  always @(posedge clk) begin
    if (tick) begin
      if (x == TURN - 16'sd1) first <= row_start[ADDR_BITS-1:0];
      fetch    <= x == TURN ? first : fetch + 1'b1;
      asking   <= hit_y && x >= TURN && x < TURN + WIDTH;
      answered <= asking;
      if (answered) words <= shifted[WORD_BITS+:ROW_BITS];
      data <= column < WIDTH ? words[WORD_BITS*column+:WORD_BITS] : 0;
    end
  end

  assign rom_addr = asking ? fetch : other_addr;
endmodule

`default_nettype wire
