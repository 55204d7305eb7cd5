package pixrom.format.lucid;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.InputException;
import pixrom.model.Limits;
import pixrom.model.Parameter;

/**
 * The glyphs of a font ROM's source, or of entries that stand alone.
 *
 * @param warnings what had to be assumed, and what a font cannot keep
 */
record FontRom(
    CaseTable table, GlyphCoding coding, SortedMap<Integer, Glyph> glyphs, List<String> warnings) {

  private static final int USUAL_WIDTH = 8;

  /** An entry that sets the usual signal, or any signal to 64 or 128 bits. */
  private static final Pattern ENTRY =
      Pattern.compile(
          ":\\s{0,200}(?:(font)\\s{0,200}=|(\\w{1,64})\\s{0,200}=\\s{0,200}(?:64|128)[hb])",
          Pattern.CASE_INSENSITIVE);

  /** The signal that the entries in some text set, if it seems to hold any. */
  static Optional<String> signalIn(String text) {
    Optional<String> other = Optional.empty();
    for (Matcher entry = ENTRY.matcher(text); entry.find(); ) {
      if (entry.group(1) != null) {
        return Optional.of(entry.group(1));
      }
      other = other.isPresent() ? other : Optional.of(entry.group(2));
    }
    return other;
  }

  /**
   * @param given the coding to use where the source does not state one
   */
  static FontRom read(LucidSource source, Optional<GlyphCoding> given) {
    String signal =
        signalIn(source.text().text())
            .orElseThrow(
                () ->
                    new InputException(
                        "it has no font entries",
                        "A Lucid font ROM has lines such as 8h41: font = 64h...; or at least default: font = 64h0;"));
    CaseTable table = CaseTable.find(source, signal, Font.ROM_CODES);
    List<String> warnings = new ArrayList<>();
    Optional<GlyphCoding> followed = IndexFormula.coding(source, signal);
    GlyphCoding coding =
        followed
            .or(() -> FontEntries.stated(source.comments()))
            .or(() -> given.filter(size -> source.sizes(signal).isEmpty()))
            .orElseGet(() -> assumed(source, table, warnings));
    if (followed.isEmpty()) {
      source
          .firstIndexing(signal)
          .ifPresent(
              bracket ->
                  warnings.add(
                      "The index on line "
                          + bracket.place().line()
                          + " could not be followed, so bit 0 is taken as the top left pixel."));
    }
    SortedMap<Integer, Glyph> glyphs = new TreeMap<>();
    table.entries().forEach((code, entry) -> glyphs.put(code, glyph(entry, coding)));
    table
        .fallback()
        .filter(entry -> !glyph(entry, coding).isBlank())
        .ifPresent(
            entry ->
                warnings.add(
                    "The default on line "
                        + entry.place().line()
                        + " is not blank, but pixrom shows unset codes as blank."));
    return new FontRom(table, coding, glyphs, warnings);
  }

  /** Refuses glyphs that are not of a font's size. */
  void requireSize(GlyphCoding font, String remedy) {
    if (coding.width() != font.width() || coding.height() != font.height()) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "its glyphs are %dx%d, and the font's are %dx%d",
              coding.width(),
              coding.height(),
              font.width(),
              font.height()),
          remedy);
    }
  }

  private static GlyphCoding assumed(LucidSource source, CaseTable table, List<String> warnings) {
    List<Integer> declared = source.sizes(table.signal());
    long bits =
        declared.isEmpty()
            ? table.widest()
            : declared.stream().mapToLong(size -> size).reduce(1, (a, b) -> a * b);
    if (bits % USUAL_WIDTH != 0 || bits < 64 || bits > USUAL_WIDTH * Limits.MAX_GLYPH_SIDE) {
      throw new InputException(
          "its glyphs have " + bits + " bits, and it does not say how wide they are",
          "Open the whole ROM, or give their size with " + Parameter.SIZE.with("WxH") + ".");
    }
    int height = (int) bits / USUAL_WIDTH;
    if (height != USUAL_WIDTH) {
      warnings.add("The " + bits + "-bit glyphs are taken to be 8x" + height + ".");
    }
    return GlyphCoding.standard(USUAL_WIDTH, height);
  }

  private static Glyph glyph(CaseTable.Entry entry, GlyphCoding coding) {
    try {
      return coding.glyph(entry.remark(), entry.value());
    } catch (InputException e) {
      throw e.atLine(entry.place().line());
    }
  }
}
