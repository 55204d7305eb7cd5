package pixrom.format.lucid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Collectors;
import pixrom.format.text.LineBounds;
import pixrom.format.text.TextEdit;
import pixrom.hdl.CodeWriter;
import pixrom.hdl.Comments;
import pixrom.hdl.Language;
import pixrom.model.Glyph;
import pixrom.syntax.lucid.LucidFile;

/** The smallest edits to a ROM's source that change, remove and add entries, in its own style. */
final class RomEdits {
  private final String text;
  private final FontRom rom;
  private final List<TextEdit> edits = new ArrayList<>();

  RomEdits(String text, FontRom rom) {
    this.text = text;
    this.rom = rom;
  }

  /** The edits so far, in the order of the source. */
  List<TextEdit> inOrder() {
    return edits.stream()
        .sorted(Comparator.comparingInt(TextEdit::start).thenComparingInt(TextEdit::end))
        .toList();
  }

  void redraw(CaseTable.Entry entry, Glyph glyph) {
    edits.add(
        new TextEdit(entry.written().start(), entry.written().end(), rom.coding().literal(glyph)));
  }

  void rename(CaseTable.Entry entry, String name) {
    LucidFile.Comment old = entry.written().remark();
    if (name.isBlank()) {
      edits.add(new TextEdit(entry.written().statementEnd(), entry.end(), ""));
      return;
    }
    // A line comment would swallow any code that follows on the line.
    String comment =
        LineBounds.isLastOnLine(text, entry.end())
            ? Language.LUCID.comment(name)
            : "/* " + Comments.safe(name) + " */";
    edits.add(
        old == null
            ? TextEdit.insert(entry.end(), " " + comment)
            : new TextEdit(old.start(), old.end(), comment));
  }

  void remove(CaseTable.Entry entry) {
    int start = entry.place().offset();
    edits.add(
        LineBounds.isFirstOnLine(text, start) && LineBounds.isLastOnLine(text, entry.end())
            ? new TextEdit(LineBounds.start(text, start), LineBounds.next(text, entry.end()), "")
            : new TextEdit(start, entry.end(), ""));
  }

  /** Adds entries before {@code default}, or else at the table's end. */
  void add(SortedMap<Integer, Glyph> glyphs) {
    if (glyphs.isEmpty()) {
      return;
    }
    CaseTable table = rom.table();
    int before = table.fallback().map(CaseTable.Entry::place).orElse(table.close()).offset();
    int model =
        table.fallback().or(table::lastEntry).map(entry -> entry.place().offset()).orElse(before);
    String indent = LineBounds.indent(text, model);
    String ending = LineBounds.ending(text, model);
    String entries =
        CodeWriter.toText(
            Language.LUCID,
            out ->
                glyphs.forEach(
                    (code, glyph) ->
                        FontEntries.write(out, code, glyph, table.signal(), rom.coding())));
    String lines =
        entries.lines().map(entry -> indent + entry + ending).collect(Collectors.joining());
    edits.add(
        LineBounds.isFirstOnLine(text, before)
            ? TextEdit.insert(LineBounds.start(text, before), lines)
            : TextEdit.insert(before, ending + lines));
  }
}
