`timescale 1ns / 1ps

// Clocks a design and records its VGA pins. Each record is three words: the clock's count, the
// wires that are high, and the wires that have no value.
module pixrom_bench;
  reg clock = 0;
  reg resetting = 0;
  reg [31:0] count;
  wire [31:0] wires;
  integer trace;

  pixrom_wiring wiring (.clock(clock), .resetting(resetting), .wires(wires));

  initial begin
    trace = $fopen("${trace}", "wb");
    forever begin
      count = $time / 1000;
      $fwrite(trace, "%u%z", count, wires);
      $fflush;
      #((count / ${divisor} < ${beat} ? count / ${divisor} + 1 : ${beat}) * 1000);
    end
  end

  always @(wires) begin
    count = $time / 1000;
    $fwrite(trace, "%u%z", count, wires);
  end

  initial begin
    #250 resetting = 1;
    #(${reset} * 1000) resetting = 0;
  end

  initial begin
    #1000;
    forever begin
      clock = 1;
      #500 clock = 0;
      #500;
    end
  end

  initial #(64'd${limit} * 1000) $finish;
endmodule
