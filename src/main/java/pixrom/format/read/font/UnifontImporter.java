package pixrom.format.read.font;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pixrom.format.ImportLimits;
import pixrom.format.Imported;
import pixrom.format.Importer;
import pixrom.format.Size;
import pixrom.format.Source;
import pixrom.format.read.Lines;
import pixrom.model.Feedback;
import pixrom.model.Font;
import pixrom.model.Glyph;

/** Reads Unifont's hex format. Its glyphs may differ in size; the font has that of its letters. */
public final class UnifontImporter implements Importer {
  /** A glyph's size, by the number of its digits. */
  private static final Map<Integer, Size> SIZES =
      Map.of(
          16, new Size(8, 8),
          32, new Size(8, 16),
          64, new Size(16, 16),
          96, new Size(24, 16),
          128, new Size(32, 16),
          256, new Size(32, 32));

  private static final Pattern LINE = Pattern.compile("(\\p{XDigit}{1,6})\\s*:\\s*(\\p{XDigit}+)");

  private record Entry(int line, int code, Size size, String digits) {}

  @Override
  public String name() {
    return "unifont";
  }

  @Override
  public String title() {
    return "Unifont hex font";
  }

  @Override
  public boolean recognizes(Source source) {
    Lines lines = new Lines(source.head(), "#");
    return lines.advance() && lines.line().matches("\\p{XDigit}{2,6}\\s*:\\s*\\p{XDigit}{16,}");
  }

  @Override
  public List<Imported> read(Source source, Feedback feedback) {
    List<Entry> entries = entries(new Lines(source.text(), "#"));
    Size size = usualSize(entries);
    Map<Integer, Glyph> glyphs = new HashMap<>();
    List<Entry> others = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.size().equals(size)) {
        glyphs.put(entry.code(), glyph(entry));
      } else {
        others.add(entry);
      }
    }
    if (!others.isEmpty()) {
      Entry first = others.get(0);
      feedback.warn(
          String.format(
              Locale.ROOT,
              "Left out %d of %d glyphs for not being %s; the first is U+%04X on line %d, with %d rows.",
              others.size(),
              entries.size(),
              size,
              first.code(),
              first.line(),
              first.size().height()));
    }
    return Imported.of(Font.of(source.stem(), size.width(), size.height(), glyphs));
  }

  private static List<Entry> entries(Lines lines) {
    List<Entry> entries = new ArrayList<>();
    while (lines.advance()) {
      Matcher parts = LINE.matcher(lines.line());
      Size size = parts.matches() ? SIZES.get(parts.group(2).length()) : null;
      if (size == null || HexFormat.fromHexDigits(parts.group(1)) > Character.MAX_CODE_POINT) {
        throw lines.error(
            Lines.quote(lines.line()) + " is not a whole glyph",
            "Write a code point, a colon, and 16, 32 or 64 hex digits.");
      }
      if (entries.size() == ImportLimits.MAX_GLYPHS) {
        throw lines.error("there are more than " + entries.size() + " glyphs", "Split the font.");
      }
      entries.add(
          new Entry(lines.number(), HexFormat.fromHexDigits(parts.group(1)), size, parts.group(2)));
    }
    if (entries.isEmpty()) {
      throw lines.error("the font ends before its first glyph", "Get the whole file.");
    }
    return entries;
  }

  private static Size usualSize(List<Entry> entries) {
    Map<Size, Long> votes = new LinkedHashMap<>();
    for (Entry entry : entries) {
      boolean printable = entry.code() > ' ' && entry.code() <= '~';
      votes.merge(entry.size(), printable ? ImportLimits.MAX_GLYPHS : 1L, Long::sum);
    }
    return Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private static Glyph glyph(Entry entry) {
    int step = entry.size().width() / 4;
    return new Glyph(
        "",
        entry.size().width(),
        IntStream.range(0, entry.size().height())
            .mapToObj(y -> HexFormat.fromHexDigits(entry.digits(), y * step, (y + 1) * step))
            .toList());
  }
}
