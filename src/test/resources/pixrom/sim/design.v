// A correct design that draws one 5x4 sprite, twice enlarged. Tests plant faults in it.
module drawing (
    input wire clk,
    output wire hsync, vsync,
    output wire [3:0] red, green, blue
);
  localparam H_ACTIVE = 640;
  localparam H_FRONT = 16;
  localparam H_SYNC = 96;
  localparam H_LAST = 799;
  localparam V_ACTIVE = 480;
  localparam V_FRONT = 10;
  localparam V_SYNC = 2;
  localparam V_LAST = 524;
  localparam PULSE = 0;
  localparam DIVISOR = 1;
  localparam LEFT = 20;
  localparam TOP = 10;

  localparam [0:32*12-1] ROM = {
    60'hF00_F00_F80_0F0_00F,
    60'hF00_FFF_000_000_08F,
    60'hF00_F00_A5C_000_000,
    60'hF00_000_000_123_FF0,
    144'h0
  };

  reg [3:0] phase = 0;
  reg [10:0] x = 0, y = 0;
  reg [11:0] pixel = 0, late = 0;
  reg [10:0] row = 0, column = 0;

  always @(posedge clk) begin
    phase <= (phase + 1) % DIVISOR;
    if (phase == 0) begin
      late <= pixel;
      x <= x == H_LAST ? 0 : x + 1;
      if (x == H_LAST) y <= y == V_LAST ? 0 : y + 1;
    end
  end

  always @(x or y) begin
    if (x >= LEFT && x < LEFT + 10 && y >= TOP && y < TOP + 8) begin
      row = (y - TOP) / 2;
      column = (x - LEFT) / 2;
      pixel = ROM[(row * 5 + column) * 12 +: 12];
    end else pixel = 12'h024;
  end

  wire visible = x < H_ACTIVE && y < V_ACTIVE;
  wire [11:0] shown = visible ? pixel : 12'h000;
  assign hsync = x >= H_ACTIVE + H_FRONT && x < H_ACTIVE + H_FRONT + H_SYNC ? PULSE : !PULSE;
  assign vsync = y >= V_ACTIVE + V_FRONT && y < V_ACTIVE + V_FRONT + V_SYNC ? PULSE : !PULSE;
  assign red = shown[11:8];
  assign green = shown[7:4];
  assign blue = shown[3:0];
endmodule
