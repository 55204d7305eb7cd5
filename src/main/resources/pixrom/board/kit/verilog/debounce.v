// Makes buttons or switches safe to use. Two flip-flops bring each into step with the clock. Then it
// is looked at only once a frame, which is longer than a contact bounces.

`timescale 1ns / 1ps
`default_nettype none

module debounce #(
  parameter WIDTH = 1
) (
  input  wire             clk,
  input  wire             frame_done,  // high for one clock after each picture
  input  wire [WIDTH-1:0] raw,         // high when on
  output reg  [WIDTH-1:0] held = 0,
  output reg  [WIDTH-1:0] pressed = 0  // for the first frame of being held
);
  reg [WIDTH-1:0] caught = 0, steady = 0;

  always @(posedge clk) begin
    caught <= raw;
    steady <= caught;
    if (frame_done) begin
      held    <= steady;
      pressed <= steady & ~held;
    end
  end
endmodule

`default_nettype wire
