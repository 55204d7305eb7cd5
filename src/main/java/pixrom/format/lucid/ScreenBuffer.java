package pixrom.format.lucid;

import pixrom.hdl.CodeWriter;
import pixrom.model.Font;
import pixrom.model.Inks;
import pixrom.model.TextScreen;
import pixrom.model.VideoMode;
import pixrom.video.Modes;

/**
 * Writes a screen memory that a game can change, for the text-mode driver. That driver wants a
 * cell's word with no delay, and a RAM takes a clock, so this reads the next pixel's cell.
 */
record ScreenBuffer(TextScreen screen, Font font, int addressBits) {
  private static final VideoMode DRIVER = Modes.VGA;

  /**
   * @param cases writes the statement that gives {@code drawn} for the cell {@code filled}
   */
  void write(CodeWriter out, String module, Runnable cases) {
    out.comment(
        "It needs Alchitry's component Simple Dual Port RAM, and the driver's two counters.");
    writePorts(out.open("module " + module + " ("));
    out.outdent().open(") {");
    out.line("const COLUMNS = " + screen.columns() + ";")
        .line("const ROWS = " + screen.rows() + ";")
        .line();
    out.line(
        "simple_dual_port_ram ram(#WIDTH(16), #ENTRIES("
            + (1 << addressBits)
            + "), .rclk(clk), .wclk(clk));");
    out.text("dff filled[" + (addressBits + 1) + "](.clk(clk));")
        .comment("cells copied into the RAM so far");
    out.text("dff odd(.clk(clk));").comment("hzcnt's lowest bit, which changes with each pixel");
    out.text("dff held[16](.clk(clk));").comment("this pixel's word, while the RAM reads ahead");
    out.line()
        .lines(
            "sig drawn[16];\nsig next_x[12];\nsig next_y[12];\nsig column[13];\nsig row[13];\nsig word[16];");
    out.line().open("always {").comment("The screen as it was drawn.");
    cases.run();
    writeFilling(out.line());
    writeLookahead(out.line());
    if (screen.inks().isOwn()) {
      writeInk(out.line(), "foreground", "c{word[15], word[13:11]}");
      writeInk(out, "background", "c{word[14], word[10:8]}");
    }
    out.close("}").close("}");
  }

  private void writePorts(CodeWriter out) {
    out.line("input clk,");
    out.text("input hzcnt[12],").comment("the driver's counters");
    out.line("input vtcnt[12],");
    out.text("input first_column[8],")
        .comment("the cell at the top left; 0 and 0 unless you scroll");
    out.line("input first_row[8],");
    out.text("input write,").comment("stores a cell, once ready is high");
    out.text("input write_addr[" + addressBits + "],")
        .comment("column + " + screen.columns() + " * row");
    out.line("input write_data[16],");
    out.text("output ready,")
        .comment("high from " + screen.columns() * screen.rows() + " clocks after power-up");
    if (screen.inks().isOwn()) {
      out.text("output foreground[12],").comment("the cell's colours, red highest");
      out.line("output background[12],");
    }
    out.text("output data[16]").comment("the cell at the beam, for the driver's vga_mem_data");
  }

  private void writeFilling(CodeWriter out) {
    out.comment("That is copied into the RAM, and then the write port is yours.");
    out.lines(
        """
        ready = filled.q == COLUMNS * ROWS;
        ram.write_enable = write;
        ram.waddr = write_addr;
        ram.write_data = write_data;
        if (filled.q != COLUMNS * ROWS) {
          filled.d = filled.q + 1;
          ram.write_enable = 1;
          ram.waddr = filled.q[%s:0];
          ram.write_data = drawn;
        }"""
            .formatted(addressBits - 1));
  }

  private void writeLookahead(CodeWriter out) {
    out.comment("Ask for the next pixel's cell. The screen wraps as it scrolls.");
    out.lines(
        """
        next_x = hzcnt + 1;
        next_y = vtcnt;
        if (hzcnt == %s) {
          next_x = 0;
          next_y = vtcnt + 1;
          if (vtcnt == %s) next_y = 0;
        }
        column = %s + first_column;
        row = %s + first_row;
        if (column >= COLUMNS) column = column - COLUMNS;
        if (row >= ROWS) row = row - ROWS;
        ram.raddr = column + COLUMNS * row;"""
            .formatted(
                DRIVER.h().total() - 1,
                DRIVER.v().total() - 1,
                cellOf("next_x", font.width()),
                cellOf("next_y", font.height())));
    out.line().comment("When the beam moves on, that answer is the one to give.");
    out.lines(
        """
        odd.d = hzcnt[0];
        word = (hzcnt[0] != odd.q) ? ram.read_data : held.q;
        held.d = word;
        data = word;""");
  }

  private String cellOf(String pixel, int glyphSide) {
    int side = glyphSide * screen.scale();
    return Integer.bitCount(side) == 1
        ? "(" + pixel + " >> " + Integer.numberOfTrailingZeros(side) + ")"
        : "(" + pixel + " / " + side + ")";
  }

  private void writeInk(CodeWriter out, String target, String number) {
    out.open("case (" + number + ") {");
    for (int ink = 0; ink < Inks.OWN_COUNT; ink++) {
      String label = ink + 1 < Inks.OWN_COUNT ? "4d" + ink : "default";
      out.line(label + ": " + target + " = 12h" + screen.inks().get(ink).hex() + ";");
    }
    out.close("}");
  }
}
