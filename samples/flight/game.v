// Flight: flap through the gaps between the towers. These are all the rules; pixrom draws the rest.

`timescale 1ns / 1ps
`default_nettype none

module game (
  input  wire               clk,
  input  wire               new_frame,           // high for one clock after each picture
  input  wire               btn_up_pressed,
  input  wire               btn_center_pressed,
  input  wire               bird_hits_level,     // they shared a pixel of that picture
  input  wire               level_at_tail_goal,  // the tile behind the bird has the flag "goal"
  output wire        [7:0]  scene,
  output wire signed [15:0] bird_y,
  output wire               bird_flip_v,
  output wire signed [15:0] level_scroll_x,
  output wire signed [15:0] hills_scroll_x,      // the clouds are left to drift as in the preview
  output wire signed [15:0] level_at_tail_x,
  output wire signed [15:0] level_at_tail_y,
  output wire        [15:0] score_value,
  output wire        [15:0] leds
);
  `include "constants.vh"

  // Heights and speeds are in sixteenths of a pixel.
  localparam GRAVITY = 5;
  localparam FLAP    = -96;
  localparam START   = 16 * BIRD_START_Y;
  localparam FLOOR   = 16 * (SCREEN_HEIGHT - 64 - BIRD_HEIGHT);
  localparam PAUSE   = 30;  // frames before a lost game can be left

  reg        [7:0]  state    = SCENE_TITLE;
  reg signed [15:0] height   = START;
  reg signed [15:0] speed    = 0;
  reg signed [15:0] distance = 0;  // in the level's pixels
  reg signed [15:0] scenery  = 0;  // in quarters of the hills' pixels
  reg        [15:0] score    = 0;
  reg        [7:0]  waiting  = 0;
  reg               in_goal  = 1'b0;

  wire               flap = btn_up_pressed || btn_center_pressed;
  wire signed [15:0] fall = height + speed;

  always @(posedge clk) begin
    if (new_frame) begin
      if (state == SCENE_TITLE) begin
        if (flap) begin
          state <= SCENE_PLAY;
          speed <= FLAP;
        end
      end else if (state == SCENE_PLAY) begin
        height   <= fall < 0 ? 0 : fall;
        speed    <= flap ? FLAP : speed + GRAVITY;
        distance <= distance == LEVEL_WIDTH - 1 ? 0 : distance + 1;
        scenery  <= scenery == 4 * HILLS_WIDTH - 1 ? 0 : scenery + 1;
        in_goal  <= level_at_tail_goal;
        if (level_at_tail_goal && !in_goal) score <= score + 1;
        if (bird_hits_level) begin
          state   <= SCENE_OVER;
          waiting <= PAUSE;
        end
      end else begin
        height <= height < FLOOR ? height + 64 : height;
        if (waiting != 0) begin
          waiting <= waiting - 1;
        end else if (flap) begin
          state    <= SCENE_TITLE;
          height   <= START;
          distance <= 0;
          score    <= 0;
        end
      end
    end
  end

  assign scene           = state;
  assign bird_y          = height >>> 4;
  assign bird_flip_v     = state == SCENE_OVER;
  assign level_scroll_x  = distance;
  assign hills_scroll_x  = scenery >>> 2;
  assign level_at_tail_x = distance + BIRD_START_X / LEVEL_SCALE;
  assign level_at_tail_y = (bird_y + BIRD_HEIGHT / 2) / LEVEL_SCALE;
  assign score_value     = score;
  assign leds            = score;
endmodule

`default_nettype wire
