// A tiny screen: a 4x4 picture that the buttons move along a grey yard.
module yard (
    input clk,
    input btnL,
    input [1:0] KEY,
    input [1:0] sw,
    output [1:0] led,
    output [6:0] seg,
    output [3:0] an,
    output hsync,
    output vsync,
    output [11:0] rgb
);
  typedef enum logic [1:0] {RESTING, WALKING} mood_t;

  logic [7:0] h = 0, v = 0, x = 10;
  logic [11:0] art[0:255];
  logic [15:0] unseen = 0;
  logic [3:0] scan = 0;
  logic [1:0] synced = 0;
  mood_t mood = RESTING;
  initial $readmemh("art.mem", art);

  wire move_right = synced[1];
  wire [7:0] column = h - x;
  wire on_art = column < 4 && v < 4;
  assign hsync = !(h >= 81 && h < 90);
  assign vsync = !(v >= 34 && v < 36);
  assign rgb = h >= 64 || v >= 32 ? 0 : on_art ? art[v*4+column] : sw[0] ? 12'h00F : 12'h444;

  // The digits show 3210.
  assign led = {sw[0], h[0]};
  assign an = ~(4'b1 << scan[3:2]);
  assign seg = ~(scan[3] ? (scan[2] ? 7'h4F : 7'h5B) : (scan[2] ? 7'h06 : 7'h3F));

  always @(posedge clk) begin
    synced <= {synced[0], !KEY[1]};
    scan <= scan + 1;
    h <= h == 99 ? 0 : h + 1;
    if (h == 99) v <= v == 39 ? 0 : v + 1;
    if (h == 99 && v == 39) begin
      unseen <= unseen + 1;
      mood <= move_right || btnL ? WALKING : RESTING;
      if (move_right && x < 50) x <= x + 1;
      else if (btnL && x > 1) x <= x - 1;
      if (x == 50 && move_right) $warning("at the fence");
    end
  end
endmodule
