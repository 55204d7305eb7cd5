package pixrom.format.font;

import java.util.List;
import java.util.Set;
import pixrom.format.Content;
import pixrom.format.Export;
import pixrom.format.ExportFormat;
import pixrom.format.ExportOptions;
import pixrom.format.ExportRequest;
import pixrom.format.Exporter;
import pixrom.format.Option;
import pixrom.format.Syntax;
import pixrom.hdl.Ascii;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Names;
import pixrom.model.Font;
import pixrom.model.Item;

/** A character-cell font in Adobe's Glyph Bitmap Distribution Format, version 2.1. */
public final class BdfExporter implements Exporter {
  private static final ExportFormat FORMAT =
      new ExportFormat(
          "bdf",
          "BDF font",
          "Every glyph with its code and name, for font editors and X11.",
          List.of("bdf"),
          Set.of(Item.Kind.FONT),
          Syntax.data("COMMENT"));

  @Override
  public ExportFormat format() {
    return FORMAT;
  }

  @Override
  public List<Option<?>> options(Item.Kind kind) {
    return List.of(ExportOptions.NAME, ExportOptions.CODES);
  }

  @Override
  public Export prepare(ExportRequest request) {
    Font font = ExportOptions.chosenGlyphs((Font) request.item(), request.options());
    String family = Names.spell(request.wantedName());
    return new Export(Content.of(FORMAT.syntax(), code -> write(code, font, family)), List.of());
  }

  private static void write(CodeWriter code, Font font, String family) {
    int width = font.width();
    int height = font.height();
    // A cell has no baseline. Most cell fonts leave about a fifth of their height below it.
    int descent = height / 5;
    String box = width + " " + height + " 0 " + -descent;
    code.line("STARTFONT 2.1");
    code.line(
        "FONT -pixrom-"
            + family
            + "-Medium-R-Normal--"
            + height
            + "-"
            + 10 * height
            + "-72-72-C-"
            + 10 * width
            + "-ISO10646-1");
    code.line("SIZE " + height + " 72 72").line("FONTBOUNDINGBOX " + box);
    List<String> properties =
        List.of(
            "FAMILY_NAME \"" + family + "\"",
            "PIXEL_SIZE " + height,
            "SPACING \"C\"",
            "CHARSET_REGISTRY \"ISO10646\"",
            "CHARSET_ENCODING \"1\"",
            "FONT_ASCENT " + (height - descent),
            "FONT_DESCENT " + descent);
    code.line("STARTPROPERTIES " + properties.size());
    properties.forEach(code::line);
    code.line("ENDPROPERTIES").line("CHARS " + font.glyphs().size());
    int rowBytes = (width + 7) / 8;
    font.glyphs()
        .forEach(
            (number, glyph) -> {
              String name = Ascii.of(glyph.name()).strip().replace(' ', '_');
              code.line("STARTCHAR " + (name.isEmpty() ? "char" + number : name));
              code.line("ENCODING " + number)
                  .line("SWIDTH " + 1000 * width / height + " 0")
                  .line("DWIDTH " + width + " 0");
              code.line("BBX " + box).line("BITMAP");
              for (int row : glyph.rows()) {
                code.hex(Integer.toUnsignedLong(row) << (8 * rowBytes - width), 2 * rowBytes)
                    .line();
              }
              code.line("ENDCHAR");
            });
    code.line("ENDFONT");
  }
}
