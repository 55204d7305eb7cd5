// Drives the connector. A pixel's colour takes LATENCY pixels to look up, so the syncs wait as long.
// Outside the picture the colour must be black: that is where a monitor measures its black level.

`timescale 1ns / 1ps
`default_nettype none

module vga_output #(
  parameter LATENCY    = 5,     // pixels from the beam's position to its colour
  parameter H_POSITIVE = 1'b0,  // whether hsync is high during its pulse
  parameter V_POSITIVE = 1'b0
) (
  input  wire        clk,
  input  wire        tick,                 // high once a pixel
  input  wire        in_hsync,             // these three come from vga_timing
  input  wire        in_vsync,
  input  wire        in_picture,
  input  wire [11:0] color,                // LATENCY pixels behind them
  output reg         hsync = !H_POSITIVE,
  output reg         vsync = !V_POSITIVE,
  output reg         blank_n = 1'b0,       // high during the picture
  output reg  [11:0] rgb = 12'h000         // red in the high four bits
);
  reg [LATENCY:1] hsync_late   = 0;  // bit n is n pixels late
  reg [LATENCY:1] vsync_late   = 0;
  reg [LATENCY:1] picture_late = 0;

  always @(posedge clk) begin
    if (tick) begin
      hsync_late   <= {hsync_late[LATENCY-1:1], in_hsync};
      vsync_late   <= {vsync_late[LATENCY-1:1], in_vsync};
      picture_late <= {picture_late[LATENCY-1:1], in_picture};

      hsync   <= hsync_late[LATENCY] == H_POSITIVE;
      vsync   <= vsync_late[LATENCY] == V_POSITIVE;
      blank_n <= picture_late[LATENCY];
      rgb     <= picture_late[LATENCY] ? color : 12'h000;
    end
  end
endmodule

`default_nettype wire
