// Clocks a VGA design and checks its pins on every clock: both syncs, black outside the picture, and
// each line of the picture against a checksum. It prints PASS, or stops at the first fault.

`timescale 1ns / 1ps
`default_nettype none

module vga_checker #(
  parameter PERIOD_PS  = 10000,  // of clk
  parameter DIVISOR    = 4,      // clocks a pixel
  parameter H_SYNC     = 96,
  parameter H_BACK     = 48,
  parameter H_ACTIVE   = 640,
  parameter H_FRONT    = 16,
  parameter V_SYNC     = 2,
  parameter V_BACK     = 33,
  parameter V_ACTIVE   = 480,
  parameter V_FRONT    = 10,
  parameter H_POSITIVE = 1'b0,   // whether hsync is high during its pulse
  parameter V_POSITIVE = 1'b0,
  parameter RED_BITS   = 4,
  parameter GREEN_BITS = 4,
  parameter BLUE_BITS  = 4,
  parameter EXACT      = 1'b1,   // whether a picture that differs is a fault; a game's is not
  parameter FRAMES     = 1,      // how many to check, from the first
  parameter [20*FRAMES*V_ACTIVE-1:0] CHECKSUMS = 0  // for each line of each frame, in order
) (
  output reg                   clk = 1'b0,
  input  wire                  hsync,
  input  wire                  vsync,
  input  wire [RED_BITS-1:0]   red,
  input  wire [GREEN_BITS-1:0] green,
  input  wire [BLUE_BITS-1:0]  blue
);
  localparam H_TOTAL = H_SYNC + H_BACK + H_ACTIVE + H_FRONT;
  localparam V_TOTAL = V_SYNC + V_BACK + V_ACTIVE + V_FRONT;

  integer frame = 0, x = 0, y = 0, sum = 0, waited = 0, differing = 0;

  reg  [RED_BITS+GREEN_BITS+BLUE_BITS-1:0] pixel = 0;
  wire [RED_BITS+GREEN_BITS+BLUE_BITS-1:0] color = {red, green, blue};

  task step;
    begin
      #(PERIOD_PS / 2000.0) clk = 1'b1;
      #(PERIOD_PS / 2000.0) clk = 1'b0;
    end
  endtask

  task fail(input [8*48-1:0] fault);
    $fatal(1, "FAIL: %0s (frame %0d, x = %0d, y = %0d)", fault, frame, x, y);
  endtask

  /* verilator lint_off WIDTH */
  task check_pixel;
    begin
      pixel = color;
      if (x >= 0 && x < H_ACTIVE && y >= 0 && y < V_ACTIVE) begin
        sum = (sum * 257 + red) % 1000003;
        sum = (sum * 257 + green) % 1000003;
        sum = (sum * 257 + blue) % 1000003;
      end else if (color !== 0) begin
        fail("the colour is not black outside the picture");
      end
      repeat (DIVISOR) begin
        if (hsync !== ((x < -H_BACK) == H_POSITIVE)) fail("hsync is wrong");
        if (vsync !== ((y < -V_BACK) == V_POSITIVE)) fail("vsync is wrong");
        if (color !== pixel) fail("the colour changes within a pixel");
        step;
      end
    end
  endtask

  initial begin
    step;
    while (vsync !== V_POSITIVE) begin
      if (waited > DIVISOR * H_TOTAL * V_TOTAL) fail("no vsync pulse came");
      waited = waited + 1;
      step;
    end
    for (frame = 0; frame < FRAMES; frame = frame + 1) begin
      for (y = -(V_SYNC + V_BACK); y < V_ACTIVE + V_FRONT; y = y + 1) begin
        sum = 0;
        for (x = -(H_SYNC + H_BACK); x < H_ACTIVE + H_FRONT; x = x + 1) check_pixel;
        if (y >= 0 && y < V_ACTIVE
            && sum !== CHECKSUMS[20*((FRAMES-frame)*V_ACTIVE-1-y)+:20]) begin
          if (EXACT) $fatal(1, "FAIL: line %0d of frame %0d differs from the scene", y, frame);
          if (^sum === 1'bx) fail("the colour is undefined");
          differing = differing + 1;
        end
      end
    end
    if (vsync !== V_POSITIVE) fail("the next vsync pulse is late");
    if (differing == 0)
      $display("PASS: the syncs, the blanking and the picture are right in %0d frame(s)", FRAMES);
    else
      $display("PASS: the syncs and the blanking are right; the rules changed %0d line(s)", differing);
    $finish;
  end
  /* verilator lint_on WIDTH */
endmodule

`default_nettype wire
