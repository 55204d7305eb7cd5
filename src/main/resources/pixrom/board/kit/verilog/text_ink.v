// Gives text sixteen colours of its own. A cell's word holds the numbers of two: bits 15 and 13-11 for
// its glyph, and bits 14 and 10-8 for the rest. The colour comes one pixel after the word.

`timescale 1ns / 1ps
`default_nettype none

module text_ink #(
  parameter [255:0] INKS = 0  // 16 bits for each colour from 0
) (
  input  wire        clk,
  input  wire        tick,       // high once a pixel
  /* verilator lint_off UNUSED */
  input  wire [15:0] cell_word,
  /* verilator lint_on UNUSED */
  input  wire        lit,        // one pixel later: whether the beam is on the glyph
  output wire [11:0] color
);
  reg [3:0] foreground = 0, background = 0;

  always @(posedge clk) begin
    if (tick) begin
      foreground <= {cell_word[15], cell_word[13:11]};
      background <= {cell_word[14], cell_word[10:8]};
    end
  end

  wire [3:0] inks_after = ~(lit ? foreground : background);

  assign color = INKS[{inks_after, 4'd0}+:12];
endmodule

`default_nettype wire
