package pixrom.format.lucid;

import java.util.ArrayList;
import java.util.List;
import pixrom.edit.glyph.Codes;
import pixrom.format.Export;
import pixrom.format.ExportFormat;
import pixrom.format.ExportOptions;
import pixrom.format.ExportRequest;
import pixrom.format.Exporter;
import pixrom.format.Losses;
import pixrom.format.Option;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Language;
import pixrom.hdl.ToolLimits;
import pixrom.memory.Layout;
import pixrom.memory.Memory;
import pixrom.memory.MemoryHeader;
import pixrom.memory.Radix;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Item;
import pixrom.model.TextScreen;

/** Writes a whole screen memory, with the ports that the text-mode driver connects to. */
public final class LucidScreenExporter implements Exporter {

  private static final String MODULE = "vga_mem";
  private static final Option<Boolean> WRITABLE =
      new Option.Flag(
          "writable",
          "Writable",
          "A RAM that starts as the screen, with address lookahead, a write port and scrolling. For Lucid V2.");

  @Override
  public ExportFormat format() {
    return LucidFormats.describe(
        "lucid-screen",
        "Lucid screen memory",
        "A whole vga_mem module that holds a text screen, for the Alchitry text-mode driver.",
        Item.Kind.SCREEN);
  }

  @Override
  public List<Option<?>> options(Item.Kind kind) {
    return List.of(LucidFormats.moduleOption(MODULE), WRITABLE, ExportOptions.NO_COMMENTS);
  }

  @Override
  public String fileStem(ExportRequest request) {
    return LucidFormats.moduleName(request, MODULE, "addr", "data");
  }

  @Override
  public Export prepare(ExportRequest request) {
    TextScreen screen = (TextScreen) request.item();
    String module = fileStem(request);
    Font font = request.project().get(Font.class, screen.font());
    List<String> losses = new ArrayList<>(Losses.ofRenaming(request.options(), "", module));
    losses.addAll(ToolLimits.ofLucidTable((long) screen.columns() * screen.rows()));
    boolean writable = request.get(WRITABLE);
    if (screen.inks().isOwn() && !writable) {
      losses.add(
          "The text-mode driver knows only the eight plain colours. With "
              + WRITABLE.mention()
              + ", the module also gives each cell's own.");
    }
    return new Export(
        request.text(LucidFormats.SYNTAX, out -> write(out, screen, font, module, writable)),
        losses);
  }

  private static void write(
      CodeWriter out, TextScreen screen, Font font, String module, boolean writable) {
    Memory memory = Memory.of(screen, Layout.of(screen));
    int addressBits = memory.words().addressBits();
    out.comments(MemoryHeader.lines(memory, "")).line();
    out.comment("Save this as " + module + ".luc.");
    if (writable) {
      new ScreenBuffer(screen, font, addressBits)
          .write(
              out,
              module,
              () ->
                  writeCases(
                      out, screen, font, memory, "filled.q[" + (addressBits - 1) + ":0]", "drawn"));
      return;
    }
    out.open("module " + module + " (");
    out.text("input addr[" + addressBits + "],").comment("column + " + screen.columns() + " * row");
    out.text("output data[16]").comment("that cell, with no clock of delay; 0 past the last");
    out.outdent().open(") {");
    out.open("always {");
    writeCases(out, screen, font, memory, "addr", "data");
    out.close("}").close("}");
  }

  private static void writeCases(
      CodeWriter out, TextScreen screen, Font font, Memory memory, String selector, String target) {
    int addressBits = memory.words().addressBits();
    out.open("case (" + selector + ") {");
    for (int row = 0; row < screen.rows(); row++) {
      out.comment("Row " + row);
      for (int column = 0; column < screen.columns(); column++) {
        int address = column + screen.columns() * row;
        out.text(addressBits + "d" + address + ": " + target + " = ")
            .literal(Language.LUCID, memory.words(), address, Radix.HEX)
            .text(';');
        int code = screen.cell(column, row).code();
        String name = Codes.isKeptBlank(code) ? "" : font.glyph(code).map(Glyph::name).orElse("");
        LucidFormats.endLine(out, name);
      }
    }
    out.line("default: " + target + " = 16h0000;").close("}");
  }
}
