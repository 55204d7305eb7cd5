// Knows only vga_top's ports. Prints each run of equal pins as: clocks, then the pins in binary.
`timescale 1ns / 1ps
module probe;
  parameter CLOCKS = 1, RED_BITS = 4, GREEN_BITS = 4, BLUE_BITS = 4;
  parameter PRESS_AT = 0;  // the clock from which up is held; 0 is never

  reg clk = 0, up = 0;
  wire hsync, vsync;
  wire [RED_BITS-1:0] red;
  wire [GREEN_BITS-1:0] green;
  wire [BLUE_BITS-1:0] blue;
  wire [1+RED_BITS+GREEN_BITS+BLUE_BITS:0] pins = {hsync, vsync, red, green, blue};
  reg [1+RED_BITS+GREEN_BITS+BLUE_BITS:0] last;
  integer clock, run = 0;

  vga_top dut (.clk(clk), .hsync(hsync), .vsync(vsync), .red(red), .green(green), .blue(blue));

  initial begin
    for (clock = 1; clock <= CLOCKS; clock = clock + 1) begin
      if (clock == PRESS_AT) up = 1;
      #5 if (run > 0 && pins !== last) begin
        $display("%0d %b", run, last);
        run = 0;
      end
      last = pins;
      run = run + 1;
      clk = 1;
      #5 clk = 0;
    end
    $display("%0d %b", run, last);
    $finish;
  end
endmodule
