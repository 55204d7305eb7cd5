// Rules that give each of 64 copies a place, a direction, a look and a life of its own, in one RAM.
// They start 16 to a line. Two that meet change colour, and the buttons stop or hide them.

`timescale 1ns / 1ps
`default_nettype none

module game (
  input  wire               clk,
  input  wire               new_frame,
  input  wire               btn_left,
  input  wire               btn_right,
  input  wire        [7:0]  enemy_copy,
  input  wire               enemy_hits_enemy,
  input  wire        [7:0]  enemy_hits_enemy_copy,
  input  wire        [7:0]  enemy_hits_enemy_other,
  output wire signed [15:0] enemy_x,
  output wire signed [15:0] enemy_y,
  output wire        [7:0]  enemy_frame,
  output wire        [7:0]  enemy_swap,
  output wire               enemy_flip_h,
  output wire               enemy_flip_v,
  output wire               enemy_visible
);
  reg [23:0] enemies [0:63];

  integer n;
  initial
    for (n = 0; n < 64; n = n + 1)
      enemies[n] = {2'b10, 1'b0, n[0], 10'd20 + 10'd100 * n[5:4], 10'd20 + 10'd36 * n[3:0]};

  reg [7:0]  step  = 128;  // two clocks for each copy: one to read it, and one to store it
  reg [23:0] enemy = 0;

  wire       moving = !step[7];
  wire [5:0] which  = moving ? step[6:1] : enemy_copy[5:0];
  wire [9:0] x      = enemy[9:0];
  wire [9:0] y      = enemy[19:10];
  wire       left   = x > 620 || (enemy[20] && x > 4);
  wire       up     = y > 460 || (enemy[21] && y > 4);
  wire [9:0] speed  = 10'd1 + which[1:0];
  wire       met    = enemy_hits_enemy && (which == enemy_hits_enemy_copy || which == enemy_hits_enemy_other);

  always @(posedge clk) begin
    enemy <= enemies[which];
    if (new_frame && !btn_left) step <= 0;
    else if (moving) step <= step + 8'd1;
    if (moving && step[0])
      enemies[which] <= {!(met && btn_right), enemy[22] ^ met, up, left,
                         up ? y - 10'd1 : y + 10'd1, left ? x - speed : x + speed};
  end

  assign enemy_x       = {6'd0, x};
  assign enemy_y       = {6'd0, y};
  assign enemy_frame   = {7'd0, x[3]};
  assign enemy_flip_h  = enemy[20];
  assign enemy_flip_v  = enemy[21];
  assign enemy_swap    = {7'd0, enemy[22]};
  assign enemy_visible = enemy[23];
endmodule

`default_nettype wire
