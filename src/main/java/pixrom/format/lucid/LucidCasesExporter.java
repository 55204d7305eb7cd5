package pixrom.format.lucid;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import pixrom.edit.glyph.Codes;
import pixrom.format.Export;
import pixrom.format.ExportFormat;
import pixrom.format.ExportOptions;
import pixrom.format.ExportRequest;
import pixrom.format.Exporter;
import pixrom.format.Option;
import pixrom.hdl.CodeWriter;
import pixrom.model.Font;
import pixrom.model.Item;

/** Writes a font ROM's case entries, to paste. */
public final class LucidCasesExporter implements Exporter {
  @Override
  public ExportFormat format() {
    return LucidFormats.describe(
        "lucid-cases",
        "Lucid case entries",
        "A font's entries, to paste into the case statement of vga_font_rom.",
        Item.Kind.FONT);
  }

  @Override
  public List<Option<?>> options(Item.Kind kind) {
    return List.of(ExportOptions.CODES, FontEntries.CHANGED, ExportOptions.NO_COMMENTS);
  }

  @Override
  public Export prepare(ExportRequest request) {
    Font font = (Font) request.item();
    SortedSet<Integer> picked = FontEntries.picked(font, request.options());
    List<String> losses = new ArrayList<>(FontEntries.losses(font, picked));
    SortedSet<Integer> codes = picked.headSet(Font.ROM_CODES);
    if (codes.isEmpty()) {
      losses.add(
          request.get(FontEntries.CHANGED)
              ? "There are no entries: no glyph differs from the baseline."
              : "There are no entries: the font has no glyph at those codes.");
    }
    SortedSet<Integer> removed = new TreeSet<>(codes);
    removed.removeAll(font.glyphs().keySet());
    if (!removed.isEmpty() && request.get(ExportOptions.NO_COMMENTS)) {
      losses.add(
          "These codes were removed, so delete their entries: " + Codes.describe(removed) + ".");
    }
    return new Export(request.text(LucidFormats.SYNTAX, code -> write(code, font, codes)), losses);
  }

  private static void write(CodeWriter out, Font font, SortedSet<Integer> codes) {
    out.comment(FontEntries.header(font));
    for (int code : codes) {
      font.glyph(code)
          .ifPresentOrElse(
              glyph -> FontEntries.write(out, code, glyph, font.signal(), GlyphCoding.of(font)),
              () -> out.comment("Code " + Codes.label(code) + " was removed. Delete its entry."));
    }
  }
}
