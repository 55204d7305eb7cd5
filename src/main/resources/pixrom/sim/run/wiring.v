`timescale 1ns / 1ps

// Gives any design the same three ports. The inputs' levels come from a file, two words an input
// (during the reset, and after it), so that trying other levels needs no new build.
module pixrom_wiring (
    input wire clock,
    input wire resetting,
    output wire [31:0] wires
);
  reg [63:0] levels[0:${lastLevel}];
  initial $readmemh("${levels}", levels);

  ${declarations}

  ${top} pixrom_design (
    ${connections}
  );

  assign wires = {${wires}};
endmodule
