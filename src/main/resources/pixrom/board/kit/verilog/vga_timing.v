// Moves the beam. A line is a sync pulse, a back porch, the picture and a front porch, and a frame
// is the same in lines. The picture's first pixel is (0, 0), so what comes before it is negative.

`timescale 1ns / 1ps
`default_nettype none

module vga_timing #(
  parameter H_SYNC   = 96,  // in pixels
  parameter H_BACK   = 48,
  parameter H_ACTIVE = 640,
  parameter H_FRONT  = 16,
  parameter V_SYNC   = 2,   // in lines
  parameter V_BACK   = 33,
  parameter V_ACTIVE = 480,
  parameter V_FRONT  = 10
) (
  input  wire               clk,
  input  wire               tick,        // high once a pixel
  output wire signed [15:0] x,           // the beam's column
  output wire signed [15:0] y,           // the beam's line
  output wire               in_hsync,    // high during the pulse, whatever the pin's polarity
  output wire               in_vsync,
  output wire               in_picture,
  output wire               frame_done   // high for one clock after each picture: the time to move
);
  localparam signed [15:0] X_FIRST = -(H_SYNC + H_BACK);
  localparam signed [15:0] X_LAST  = H_ACTIVE + H_FRONT - 1;
  localparam signed [15:0] Y_FIRST = -(V_SYNC + V_BACK);
  localparam signed [15:0] Y_LAST  = V_ACTIVE + V_FRONT - 1;

  // The beam starts just below the picture, so that a whole vsync pulse comes before the first one.
  reg signed [15:0] column = X_FIRST;
  reg signed [15:0] line   = V_FRONT > 0 ? V_ACTIVE : Y_FIRST;

  // Each of these is set and cleared as the beam passes an edge, which is quicker than comparing.
  reg h_pulse   = 1'b1;
  reg v_pulse   = V_FRONT == 0;
  reg h_picture = 1'b0;
  reg v_picture = 1'b0;

  reg drawn = 1'b0;  // whether the line before was part of the picture
  reg done  = 1'b0;

  always @(posedge clk) begin
    done <= 1'b0;
    if (tick) begin
      column <= column == X_LAST ? X_FIRST : column + 16'sd1;
      if (column == X_LAST)       h_pulse   <= 1'b1;
      if (column == -H_BACK - 1)  h_pulse   <= 1'b0;
      if (column == -1)           h_picture <= 1'b1;
      if (column == H_ACTIVE - 1) h_picture <= 1'b0;

      if (column == X_LAST) begin
        line <= line == Y_LAST ? Y_FIRST : line + 16'sd1;
        if (line == Y_LAST)       v_pulse   <= 1'b1;
        if (line == -V_BACK - 1)  v_pulse   <= 1'b0;
        if (line == -1)           v_picture <= 1'b1;
        if (line == V_ACTIVE - 1) v_picture <= 1'b0;

        // A line after the picture, when its last pixels have left the pipeline.
        drawn <= v_picture;
        done  <= drawn && !v_picture;
      end
    end
  end

  assign x          = column;
  assign y          = line;
  assign in_hsync   = h_pulse;
  assign in_vsync   = v_pulse;
  assign in_picture = h_picture && v_picture;
  assign frame_done = done;
endmodule

`default_nettype wire
