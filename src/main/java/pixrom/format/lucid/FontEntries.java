package pixrom.format.lucid;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pixrom.edit.glyph.Codes;
import pixrom.format.ExportOptions;
import pixrom.format.Option;
import pixrom.format.Options;
import pixrom.hdl.CodeWriter;
import pixrom.model.Font;
import pixrom.model.Glyph;

/** The text of a font ROM's case entries, and which of a font's glyphs get one. */
public final class FontEntries {
  public static final Option<Boolean> CHANGED =
      new Option.Flag(
          "changed",
          "Changes only",
          "Only the glyphs that differ from the font's baseline: the ROM that it was read from, or the shipped font.");

  private static final Pattern STATED_SIZE =
      Pattern.compile("^(\\d{1,2})x(\\d{1,2}) glyphs: pixel ", Pattern.CASE_INSENSITIVE);

  private FontEntries() {}

  /** The codes that {@code --codes} and {@code --changed} pick, removed ones among them. */
  static SortedSet<Integer> picked(Font font, Options options) {
    SortedSet<Integer> codes = Codes.changed(font);
    if (!options.get(CHANGED)) {
      codes.addAll(font.glyphs().keySet());
    }
    options.get(ExportOptions.CODES).ifPresent(ranges -> codes.removeIf(c -> !ranges.contains(c)));
    return codes;
  }

  /** What writing these codes loses or risks. */
  static List<String> losses(Font font, SortedSet<Integer> codes) {
    long beyond = codes.tailSet(Font.ROM_CODES).stream().filter(font.glyphs()::containsKey).count();
    return beyond == 0
        ? List.of()
        : List.of("Glyphs above code FF are left out (" + beyond + "): the ROM has 256 codes.");
  }

  /** The comment that states the size and the bit order. */
  static String header(Font font) {
    return String.format(
        Locale.ROOT,
        "%dx%d glyphs: pixel (row, col) is bit %d*row + col, so bit 0 is the top left. 1 is lit.",
        font.width(),
        font.height(),
        font.width());
  }

  /** The coding that a {@link #header} among some comments states. */
  static Optional<GlyphCoding> stated(List<String> comments) {
    return comments.stream()
        .map(STATED_SIZE::matcher)
        .filter(Matcher::find)
        .findFirst()
        .map(
            size ->
                GlyphCoding.standard(
                    Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2))));
  }

  /** Writes one entry, such as {@code 8h80: font = 64h0000000000000001; // DOT}. */
  static void write(CodeWriter out, int code, Glyph glyph, String signal, GlyphCoding coding) {
    out.text("8h" + Codes.hex(code) + ": " + signal + " = " + coding.literal(glyph) + ";");
    LucidFormats.endLine(out, glyph.name());
  }
}
