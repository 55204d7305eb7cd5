package pixrom.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pixrom.model.Font;
import pixrom.model.Glyph;

/** Glyph codes as typed, in hex: {@code 80-8F}, or several such as {@code 20-7E,80}. */
public record CodeRanges(List<Range> ranges) {
  /** The codes from {@code first} to {@code last}, both included. */
  public record Range(int first, int last) {}

  public CodeRanges {
    ranges = List.copyOf(ranges);
  }

  public static Optional<CodeRanges> parse(String text) {
    Pattern form =
        Pattern.compile("(?i)(?:0x)?(\\p{XDigit}{1,6})(?:\\s*-\\s*(?:0x)?(\\p{XDigit}{1,6}))?");
    List<Range> ranges = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      Matcher match = form.matcher(part.strip());
      if (!match.matches()) {
        return Optional.empty();
      }
      int first = Integer.parseInt(match.group(1), 16);
      int last = match.group(2) == null ? first : Integer.parseInt(match.group(2), 16);
      if (last < first || last > Character.MAX_CODE_POINT) {
        return Optional.empty();
      }
      ranges.add(new Range(first, last));
    }
    return Optional.of(new CodeRanges(ranges));
  }

  public int first() {
    return ranges.stream().mapToInt(Range::first).min().orElseThrow();
  }

  public int last() {
    return ranges.stream().mapToInt(Range::last).max().orElseThrow();
  }

  public boolean contains(int code) {
    return ranges.stream().anyMatch(range -> code >= range.first() && code <= range.last());
  }

  /** A font with only these codes. */
  public Font select(Font font) {
    Map<Integer, Glyph> glyphs = new TreeMap<>(font.glyphs());
    glyphs.keySet().removeIf(code -> !contains(code));
    return font.withGlyphs(glyphs);
  }
}
