// Plays Flight's rules alone, a frame on each clock. Reads the inputs from script.txt, and prints the outputs.
`timescale 1ns / 1ps
module flight_player;
  reg clk = 0;
  reg [3:0] inputs;
  wire [7:0] scene;
  wire flip;
  wire [15:0] y, level, hills, tail_x, tail_y, score, leds;
  integer script;

  game rules (
    .clk(clk), .new_frame(1'b1), .btn_up_pressed(inputs[3]), .btn_center_pressed(inputs[2]),
    .bird_hits_level(inputs[1]), .level_at_tail_goal(inputs[0]), .scene(scene), .bird_y(y),
    .bird_flip_v(flip), .level_scroll_x(level), .hills_scroll_x(hills), .level_at_tail_x(tail_x),
    .level_at_tail_y(tail_y), .score_value(score), .leds(leds)
  );

  initial begin
    script = $fopen("script.txt", "r");
    while ($fscanf(script, "%b", inputs) == 1) begin
      #5 clk = 1;
      #5 clk = 0;
      $display("%0d %0d %0d %0d %0d %0d %0d %0d %0d", scene, y, flip, level, hills, tail_x, tail_y, score, leds);
    end
  end
endmodule
