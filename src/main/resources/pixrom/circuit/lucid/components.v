// Stand-ins for the components that Alchitry Labs supplies, with their parameters, ports and timing.
// None instantiates another, since a project may have a module of its own by any of these names.

// Holds out high from power-up, and while in is high, and for STAGES clocks after.
module reset_conditioner #(parameter integer STAGES = 4) (input clk, input in, output out);
  reg [$clog2(STAGES):0] left = STAGES;
  always @(posedge clk or posedge in)
    if (in) left <= STAGES;
    else if (out) left <= left - 1'b1;
  assign out = left != 0;
endmodule

module v1_reset_conditioner #(parameter integer STAGES = 4) (input clk, input in, output out);
  reg [$clog2(STAGES):0] left = STAGES;
  always @(posedge clk)
    if (in) left <= STAGES;
    else if (out) left <= left - 1'b1;
  assign out = left != 0;
endmodule

// Out rises once in has been high for MIN_DELAY milliseconds, rounded up to a power of two of clocks.
module button_conditioner #(
  parameter integer CLK_FREQ = 50000000, parameter integer MIN_DELAY = 20, parameter integer NUM_SYNC = 2
) (input clk, input in, output out);
  reg [NUM_SYNC-1:0] samples = 0;
  reg [$clog2(64'd1 * CLK_FREQ * MIN_DELAY / 1000)-1:0] steady = 0;
  always @(posedge clk) begin
    samples <= {samples, in};
    steady <= samples[NUM_SYNC-1] ? steady + !out : 0;
  end
  assign out = &steady;
endmodule

module edge_detector #(parameter RISE = 1, parameter FALL = 1) (input clk, input in, output out);
  reg earlier = 0;
  always @(posedge clk) earlier <= in;
  assign out = in != earlier && (in ? RISE : FALL);
endmodule

module pipeline #(parameter integer DEPTH = 1) (input clk, input in, output out);
  reg [DEPTH-1:0] samples = 0;
  always @(posedge clk) samples <= {samples, in};
  assign out = samples[DEPTH-1];
endmodule

module pulse_extender #(
  parameter integer CLK_FREQ = 100000000, parameter integer MIN_PULSE_TIME = 2000,
  parameter integer MIN_PULSE_TIME_NS = MIN_PULSE_TIME
) (input clk, input in, output out);
  localparam CLOCKS = 64'd1 * CLK_FREQ * MIN_PULSE_TIME_NS / 1000000000;
  reg [$clog2(CLOCKS):0] left = 0;
  always @(posedge clk) left <= left != 0 ? left - 1 : in ? CLOCKS - 1 : 0;
  assign out = in || left != 0;
endmodule

// Steps once in 2 to the DIV clocks. A TOP of 0 means its whole range.
module counter #(
  parameter integer SIZE = 8, parameter integer DIV = 0, parameter [SIZE-1:0] TOP = 0, parameter UP = 1
) (input clk, input rst, output [SIZE-1:0] value);
  localparam [SIZE+DIV-1:0] LAST = TOP == 0 ? -1 : ((TOP + 1) << DIV) - 1;
  reg [SIZE+DIV-1:0] ticks = 0;
  always @(posedge clk)
    if (rst) ticks <= 0;
    else if (UP) ticks <= ticks == LAST ? 0 : ticks + 1'b1;
    else ticks <= ticks == 0 ? LAST : ticks - 1'b1;
  assign value = ticks >> DIV;
endmodule

// A new value takes effect when a period starts.
module pwm #(parameter integer WIDTH = 8, parameter [WIDTH-1:0] TOP = 0, parameter integer DIV = 0) (
  input clk, input rst, input [WIDTH-1:0] value, input update, output pulse
);
  localparam [WIDTH+DIV-1:0] LAST = TOP == 0 ? -1 : ((TOP + 1) << DIV) - 1;
  reg [WIDTH+DIV-1:0] ticks = 0;
  reg [WIDTH-1:0] duty = 0, waiting = 0;
  reg pending = 0;
  wire [WIDTH-1:0] phase = ticks >> DIV;
  always @(posedge clk) begin
    ticks <= rst || ticks == LAST ? 0 : ticks + 1'b1;
    duty <= rst ? 0 : pending && phase == 0 ? waiting : duty;
    pending <= !rst && (update || (pending && phase != 0));
    if (update) waiting <= value;
  end
  assign pulse = phase < duty;
endmodule

module decoder #(parameter integer WIDTH = 8) (input [WIDTH-1:0] in, output [2**WIDTH-1:0] out);
  assign out = 1'b1 << in;
endmodule

// Of several ones, the highest counts, here and in the arbiter.
module encoder #(parameter integer WIDTH = 8) (input [WIDTH-1:0] in, output reg [$clog2(WIDTH)-1:0] out);
  integer n;
  always @* begin
    out = 0;
    for (n = 1; n < WIDTH; n = n + 1) if (in[n]) out = n;
  end
endmodule

module arbiter #(parameter integer WIDTH = 8) (input [WIDTH-1:0] in, output [WIDTH-1:0] out);
  genvar n;
  generate
    for (n = 0; n < WIDTH; n = n + 1) begin : request
      assign out[n] = in >> n == 1;
    end
  endgenerate
endmodule

// A blank digit is 10. If the value has too many digits, each is 11.
module bin_to_dec #(parameter integer DIGITS = 1, parameter LEADING_ZEROS = 0) (
  input [$clog2(64'd10 ** DIGITS)-1:0] value, output [DIGITS-1:0][3:0] digits
);
  genvar n;
  generate
    for (n = 0; n < DIGITS; n = n + 1) begin : digit
      localparam [63:0] UNIT = 64'd10 ** n;
      assign digits[n] =
          value >= 64'd10 ** DIGITS ? 11 : n > 0 && value < UNIT && !LEADING_ZEROS ? 10 : value / UNIT % 10;
    end
  endgenerate
endmodule

// Marsaglia's xorshift128. It gives zeros until it has been reset.
module pn_gen #(parameter [127:0] SEED = 128'h843233523a613966423b622562592c62) (
  input clk, input rst, input next, input [31:0] seed, output [31:0] num
);
  reg [127:0] state = 0;
  wire [31:0] mixed = state[31:0] ^ state[31:0] << 11;
  always @(posedge clk)
    if (rst) state <= SEED ^ {seed, 96'd0};
    else if (next) state <= {num ^ num >> 19 ^ mixed ^ mixed >> 8, state[127:32]};
  assign num = state[127:96];
endmodule

// Reads pins that have no pull-down of their own, in thirteen clocks of each sixteen.
module fake_pull_down #(parameter integer SIZE = 1) (
  input clk, inout tri0 [SIZE-1:0] in, output reg [SIZE-1:0] out = 0
);
  reg [3:0] phase = 0;
  always @(posedge clk) begin
    phase <= phase + 1'b1;
    if (phase >= 3) out <= in;
  end
endmodule

// V1 calls the width SIZE and the number of words DEPTH, and its write enable write_en.
module simple_ram #(
  parameter integer SIZE = 1, parameter integer DEPTH = 1,
  parameter integer WIDTH = SIZE, parameter integer ENTRIES = DEPTH
) (
  input clk, input [$clog2(ENTRIES)-1:0] address, output reg [WIDTH-1:0] read_data,
  input [WIDTH-1:0] write_data, input tri0 write_en, input tri0 write_enable
);
  reg [WIDTH-1:0] words [0:2**$clog2(ENTRIES)-1];
  always @(posedge clk) if (write_en || write_enable) words[address] <= write_data;
  always @(posedge clk) read_data <= words[address];
endmodule

module simple_dual_port_ram #(parameter integer WIDTH = 8, parameter integer ENTRIES = 8) (
  input wclk, input [$clog2(ENTRIES)-1:0] waddr, input [WIDTH-1:0] write_data, input write_enable,
  input rclk, input [$clog2(ENTRIES)-1:0] raddr, output reg [WIDTH-1:0] read_data
);
  reg [WIDTH-1:0] words [0:2**$clog2(ENTRIES)-1];
  always @(posedge wclk) if (write_enable) words[waddr] <= write_data;
  always @(posedge rclk) read_data <= words[raddr];
endmodule

module simple_dual_ram #(parameter integer SIZE = 8, parameter integer DEPTH = 8) (
  input wclk, input [$clog2(DEPTH)-1:0] waddr, input [SIZE-1:0] write_data, input write_en,
  input rclk, input [$clog2(DEPTH)-1:0] raddr, output reg [SIZE-1:0] read_data
);
  reg [SIZE-1:0] words [0:2**$clog2(DEPTH)-1];
  always @(posedge wclk) if (write_en) words[waddr] <= write_data;
  always @(posedge rclk) read_data <= words[raddr];
endmodule

// It holds one word fewer than its size. The oldest shows at dout, two clocks after it was put.
module fifo #(
  parameter integer SIZE = 4, parameter integer DEPTH = 8,
  parameter integer WIDTH = SIZE, parameter integer ENTRIES = DEPTH
) (
  input clk, input rst, input [WIDTH-1:0] din, input wput, output full,
  output reg [WIDTH-1:0] dout, input rget, output empty
);
  localparam BITS = $clog2(ENTRIES);
  reg [WIDTH-1:0] words [0:ENTRIES-1];
  reg [BITS-1:0] head = 0, head_seen = 0, tail = 0;
  wire [BITS-1:0] held = head - tail, next_tail = tail + (rget && !empty);
  assign full = &held;
  assign empty = tail == head_seen;
  always @(posedge clk) begin
    if (wput && !full) words[head] <= din;
    dout <= words[next_tail];
    head <= rst ? 0 : head + (wput && !full);
    {head_seen, tail} <= rst ? 0 : {head, next_tail};
  end
endmodule

// Eight data bits, no parity, one stop bit. Only V1's has the input block.
module uart_tx #(parameter integer CLK_FREQ = 50000000, parameter integer BAUD = 500000) (
  input clk, input rst, output reg tx = 0, input tri0 block, output busy, input [7:0] data,
  input new_data
);
  localparam CLOCKS = CLK_FREQ / BAUD;
  reg [9:0] frame = 0;
  reg [$clog2(CLOCKS):0] elapsed = 0;
  reg blocked = 0;
  assign busy = frame != 0 || blocked;
  always @(posedge clk) begin
    blocked <= block;
    tx <= frame == 0 || frame[0];
    elapsed <= frame == 0 || elapsed == CLOCKS - 1 ? 0 : elapsed + 1'b1;
    if (rst) frame <= 0;
    else if (!busy && new_data) frame <= {1'b1, data, 1'b0};
    else if (elapsed == CLOCKS - 1) frame <= frame >> 1;
  end
endmodule

module uart_rx #(parameter integer CLK_FREQ = 50000000, parameter integer BAUD = 500000) (
  input clk, input rst, input rx, output reg [7:0] data = 0, output reg new_data = 0
);
  localparam CLOCKS = CLK_FREQ / BAUD;
  reg [2:0] samples = 0;
  reg [3:0] bits_left = 0;
  reg [$clog2(CLOCKS)+1:0] until_sample = 0;
  reg awaiting_stop = 0;
  always @(posedge clk) begin
    samples <= {samples, rx};
    new_data <= 0;
    until_sample <= until_sample - (until_sample != 0);
    if (rst) {bits_left, awaiting_stop} <= 0;
    else if (awaiting_stop) awaiting_stop <= !samples[2];
    else if (bits_left == 0) begin
      if (!samples[2]) bits_left <= 8;
      until_sample <= CLOCKS + CLOCKS / 2;
    end else if (until_sample == 0) begin
      data <= {samples[2], data[7:1]};
      bits_left <= bits_left - 1'b1;
      until_sample <= CLOCKS - 1;
      {new_data, awaiting_stop} <= {2{bits_left == 1}};
    end
  end
endmodule
