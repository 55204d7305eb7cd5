// The scene of RasterBench as hardware: 32x32 sprites with transparency, at 1024x600.
module sprites #(parameter COUNT = 1) (
    input  wire        clk,
    output wire        hsync,
    output wire        vsync,
    output reg  [11:0] rgb
);
    reg [10:0] hcount = 0;
    reg [9:0]  vcount = 0;

    always @(posedge clk) begin
        hcount <= hcount == 1343 ? 0 : hcount + 1;
        if (hcount == 1343) vcount <= vcount == 624 ? 0 : vcount + 1;
    end

    assign hsync = hcount < 48;
    assign vsync = vcount < 3;

    // Every pixel differs from its neighbour, the worst case for pins kept as runs. 0 is clear.
    reg [11:0] rom[0:1023];
    integer a;
    initial for (a = 0; a < 1024; a = a + 1) rom[a] = a % 5 == 0 ? 12'd0 : 12'(a * 3);

    wire [10:0] x = hcount - 288;
    wire [9:0]  y = vcount - 15;
    reg  [10:0] column;
    reg  [9:0]  row;
    integer i;

    always @* begin
        rgb = 0;
        column = 0;
        row = 0;
        if (x < 1024 && y < 600) begin
            rgb = 12'h124;
            for (i = 0; i < COUNT; i = i + 1) begin
                column = x - 11'(i * 157 % 992);
                row = y - 10'(i * 89 % 568);
                if (column < 32 && row < 32 && rom[{row[4:0], column[4:0]}] != 0)
                    rgb = rom[{row[4:0], column[4:0]}];
            end
        end
    end
endmodule
