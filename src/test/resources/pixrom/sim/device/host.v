// A PS/2 host at 1 MHz. It sends COUNT commands, one every 20 ms, and prints each byte that comes.
module host #(
    parameter COUNT = 0,
    parameter [63:0] COMMANDS = 0
) (
    input clk,
    inout DEVICE_clk,
    inout DEVICE_data,
    output hsync,
    output vsync,
    output [2:0] rgb
);
  reg [7:0] h = 0, v = 0;
  reg [14:0] timer = 0;
  reg [3:0] sent = 0, bits = 0;
  reg [10:0] in = 0, out = 11'h7FF;
  reg [1:0] level = 3;
  reg sending = 0, inhibit = 0;

  wire [7:0] command = COMMANDS >> 8 * (COUNT - 1 - sent);
  wire [10:0] whole = {DEVICE_data, in[10:1]};
  assign DEVICE_clk = inhibit ? 1'b0 : 1'bz;
  assign DEVICE_data = out[0] ? 1'bz : 1'b0;
  assign hsync = !(h >= 180 && h < 190);
  assign vsync = !(v >= 94 && v < 96);
  assign rgb = h < 160 && v < 90 ? {1'b1, in[2:1]} : 0;

  always @(posedge clk) begin
    h <= h == 199 ? 0 : h + 1;
    if (h == 199) v <= v == 99 ? 0 : v + 1;
    timer <= timer == 19999 ? 0 : timer + 1;
    level <= {level[0], DEVICE_clk};
    if (sent < COUNT && timer == 1000) {inhibit, sending, bits} <= {2'b11, 4'd0};
    else if (inhibit && timer == 1100) out <= {1'b1, ~^command, command, 1'b0};
    else if (inhibit && timer == 1110) inhibit <= 0;
    else if (level == 2'b10 && !inhibit) begin
      bits <= bits == 10 ? 0 : bits + 1;
      out <= {1'b1, out[10:1]};
      in <= whole;
      if (bits == 10 && sending) begin
        sending <= 0;
        sent <= sent + 1;
        if (DEVICE_data) $display("no acknowledge bit");
      end else if (bits == 10) begin
        if (whole[0] || !whole[10] || !(^whole[9:1])) $display("bad frame");
        else $display("%h", whole[8:1]);
      end
    end
  end
endmodule
