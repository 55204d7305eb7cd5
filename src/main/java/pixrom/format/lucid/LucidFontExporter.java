package pixrom.format.lucid;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import pixrom.format.Export;
import pixrom.format.ExportFormat;
import pixrom.format.ExportOptions;
import pixrom.format.ExportRequest;
import pixrom.format.Exporter;
import pixrom.format.Losses;
import pixrom.format.Option;
import pixrom.hdl.CodeWriter;
import pixrom.memory.MemoryImage;
import pixrom.model.Font;
import pixrom.model.Item;

/** Writes a whole font ROM, with the ports that the text-mode driver connects to. */
public final class LucidFontExporter implements Exporter {
  private static final String MODULE = "vga_font_rom";

  @Override
  public ExportFormat format() {
    return LucidFormats.describe(
        "lucid-font",
        "Lucid font ROM",
        "A whole vga_font_rom module for the Alchitry text-mode driver.",
        Item.Kind.FONT);
  }

  @Override
  public List<Option<?>> options(Item.Kind kind) {
    return List.of(
        LucidFormats.moduleOption(MODULE), ExportOptions.CODES, ExportOptions.NO_COMMENTS);
  }

  @Override
  public String fileStem(ExportRequest request) {
    return LucidFormats.moduleName(request, MODULE, "asciicode", "row", "col", "color", "font");
  }

  @Override
  public Export prepare(ExportRequest request) {
    Font font = ExportOptions.chosenGlyphs((Font) request.item(), request.options());
    String module = fileStem(request);
    List<String> losses = new ArrayList<>(Losses.ofRenaming(request.options(), "", module));
    losses.addAll(FontEntries.losses(font, new TreeSet<>(font.glyphs().keySet())));
    return new Export(request.text(LucidFormats.SYNTAX, out -> write(out, font, module)), losses);
  }

  private static void write(CodeWriter out, Font font, String module) {
    GlyphCoding coding = GlyphCoding.of(font);
    out.comment(
        "The font \"" + font.name() + "\", written by pixrom. Save it as " + module + ".luc.");
    out.comment(FontEntries.header(font));
    out.open("module " + module + " (");
    out.text("input asciicode[8],").comment("which glyph");
    out.text("input row[" + MemoryImage.bitsFor(font.height()) + "],").comment("0 is its top");
    out.text("input col[" + MemoryImage.bitsFor(font.width()) + "],").comment("0 is its left");
    out.text("output color").comment("1 for the foreground, with no clock of delay");
    out.outdent().open(") {");
    out.line("sig font[" + coding.bits() + "];").line();
    out.open("always {").open("case (asciicode) {");
    font.glyphs()
        .headMap(Font.ROM_CODES)
        .forEach((code, glyph) -> FontEntries.write(out, code, glyph, Font.USUAL_SIGNAL, coding));
    out.line("default: font = " + coding.bits() + "h0;");
    out.close("}");
    writePixel(out, font);
    out.close("}").close("}");
  }

  private static void writePixel(CodeWriter out, Font font) {
    if (fillsItsPort(font.width()) && fillsItsPort(font.height())) {
      out.line("color = font[c{row, col}];");
      return;
    }
    String width = LucidFormats.decimal(font.width());
    out.line("color = 1b0;");
    out.open("if ((row < " + LucidFormats.decimal(font.height()) + ") && (col < " + width + ")) {");
    out.line("color = font[row * " + width + " + col];");
    out.close("}");
  }

  private static boolean fillsItsPort(int side) {
    return side == 1 << MemoryImage.bitsFor(side);
  }
}
