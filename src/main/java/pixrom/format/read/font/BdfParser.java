package pixrom.format.read.font;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import pixrom.edit.glyph.Codes;
import pixrom.format.ImportLimits;
import pixrom.format.read.Lines;
import pixrom.model.Feedback;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Limits;
import pixrom.model.Rect;

/** One reading of a BDF file. */
final class BdfParser {
  private static final int MAX_BOX = 1024;

  /** Names that only repeat the code. */
  private static final Pattern NO_NAME =
      Pattern.compile("(?i)(char|uni|u\\+|0x|c)?\\p{XDigit}{2,7}|char\\d");

  private final Lines lines;
  private final Map<Integer, Glyph> glyphs = new HashMap<>();

  /** How many glyphs have each width. */
  private final Map<Integer, Integer> advances = new HashMap<>();

  /** Boxes are measured from the baseline, with y upwards. */
  private Rect cell = Rect.EMPTY;

  private int seen;
  private int clipped;

  BdfParser(String text) {
    lines = new Lines(text, "COMMENT");
  }

  Font font(String name, Feedback feedback) {
    int stated = -1;
    while (lines.advance() && !keyword().equals("ENDFONT")) {
      switch (keyword()) {
        case "FONTBOUNDINGBOX" -> cell = cell.isEmpty() ? box(1, Limits.MAX_GLYPH_SIDE) : cell;
        case "CHARS" -> stated = number(1, "the number of glyphs", 0, ImportLimits.MAX_GLYPHS);
        case "STARTCHAR" -> glyph();
        default -> {}
      }
    }
    if (seen == 0 || (stated >= 0 && seen != stated)) {
      throw lines.error(
          "the font ends after "
              + seen
              + " glyphs"
              + (stated < 0 ? "" : ", and CHARS says " + stated),
          "Get the whole file, or correct CHARS.");
    }
    if (glyphs.size() < seen) {
      feedback.warn(
          "Left out "
              + (seen - glyphs.size())
              + " of "
              + seen
              + " glyphs, for having no code of their own.");
    }
    if (clipped > 0) {
      feedback.warn("The font's box cut the edges off " + clipped + " of its glyphs.");
    }
    int usual = usualWidth();
    if (usual < cell.width()) {
      return narrowed(name, usual, feedback);
    } else if (advances.size() > 1) {
      feedback.warn(
          "Its glyphs have "
              + advances.size()
              + " different widths; all are now "
              + cell.width()
              + " wide.");
    }
    return Font.of(name, cell.width(), cell.height(), glyphs);
  }

  /** The width of nearly all the glyphs, if a few outsized ones have widened the font's box. */
  private int usualWidth() {
    int usual =
        advances.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(0);
    boolean few =
        advances.size() > 1 && usual > 0 && 10 * advances.getOrDefault(usual, 0) >= 9 * seen;
    return few && cell.x() == 0 && usual < cell.width() && 10 * wider(usual).size() <= seen
        ? usual
        : cell.width();
  }

  private List<Integer> wider(int width) {
    int beyond = (1 << cell.width() - width) - 1;
    return glyphs.entrySet().stream()
        .filter(glyph -> glyph.getValue().rows().stream().anyMatch(row -> (row & beyond) != 0))
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  private Font narrowed(String name, int width, Feedback feedback) {
    List<Integer> wide = wider(width);
    if (!wide.isEmpty()) {
      feedback.warn(
          "The font is "
              + width
              + " wide, so its "
              + (wide.size() == 1 ? "one wider glyph was" : wide.size() + " wider glyphs were")
              + " cut off on the right: "
              + Codes.describe(
                  new TreeSet<>(wide.subList(0, Math.min(wide.size(), Font.ROM_CODES))))
              + ".");
    }
    glyphs.replaceAll((code, glyph) -> Glyph.of(glyph.name(), width, cell.height(), glyph::lit));
    return Font.of(name, width, cell.height(), glyphs);
  }

  private String keyword() {
    return lines.words(2)[0].toUpperCase(Locale.ROOT);
  }

  private int number(int position, String what, int min, int max) {
    String[] words = lines.words(position + 2);
    return lines.integer(position < words.length ? words[position] : "", what, min, max);
  }

  private Rect box(int least, int most) {
    return new Rect(
        number(3, "a box's offset", -MAX_BOX, MAX_BOX),
        number(4, "a box's offset", -MAX_BOX, MAX_BOX),
        number(1, "a glyph's width", least, most),
        number(2, "a glyph's height", least, most));
  }

  private void glyph() {
    if (cell.isEmpty()) {
      throw lines.error("no FONTBOUNDINGBOX comes before the glyphs", "Add one.");
    }
    if (++seen > ImportLimits.MAX_GLYPHS) {
      throw lines.error("there are more than " + ImportLimits.MAX_GLYPHS + " glyphs", "Split it.");
    }
    String name = lines.line().substring("STARTCHAR".length()).strip();
    int code = -1;
    Rect box = cell;
    Integer[] rows = new Integer[cell.height()];
    Arrays.fill(rows, 0);
    while (!next().equals("ENDCHAR")) {
      switch (keyword()) {
        case "ENCODING" -> code = code();
        case "DWIDTH" ->
            advances.merge(number(1, "a glyph's width", -MAX_BOX, MAX_BOX), 1, Integer::sum);
        case "BBX" -> box = box(0, MAX_BOX);
        case "BITMAP" -> bitmap(box, rows);
        case "STARTCHAR", "ENDFONT" -> throw lines.error("a glyph has no ENDCHAR", "Add it.");
        default -> checkNoRow(box);
      }
    }
    if (code >= 0) {
      glyphs.put(
          code,
          new Glyph(NO_NAME.matcher(name).matches() ? "" : name, cell.width(), List.of(rows)));
    }
  }

  /** A glyph outside the font's encoding has -1, and perhaps a code of its own after that. */
  private int code() {
    boolean second = lines.words(3).length == 3 && lines.words(3)[1].equals("-1");
    return number(second ? 2 : 1, "a glyph's code", -1, Character.MAX_CODE_POINT);
  }

  private void checkNoRow(Rect box) {
    if (box.width() > 0 && lines.line().chars().allMatch(HexFormat::isHexDigit)) {
      throw lines.error(
          "a glyph has more rows than the " + box.height() + " of its BBX", "Correct one of them.");
    }
  }

  private String next() {
    if (!lines.advance()) {
      throw lines.error("the file is cut off inside a glyph", "Get the whole file.");
    }
    return keyword();
  }

  private void bitmap(Rect box, Integer[] rows) {
    boolean cut = false;
    for (int i = 0; i < box.height() && box.width() > 0; i++) {
      String digits = next();
      if (4 * digits.length() < box.width() || !digits.chars().allMatch(HexFormat::isHexDigit)) {
        throw lines.error(
            Lines.quote(digits)
                + " is not row "
                + (i + 1)
                + " of a "
                + box.width()
                + "x"
                + box.height()
                + " glyph",
            "Correct the rows, or the BBX.");
      }
      int y = cell.bottom() - box.bottom() + i;
      for (int column = 0; column < box.width(); column++) {
        int x = box.x() - cell.x() + column;
        boolean lit = (HexFormat.fromHexDigit(digits.charAt(column / 4)) & 8 >> column % 4) != 0;
        if (lit && x >= 0 && x < cell.width() && y >= 0 && y < rows.length) {
          rows[y] |= 1 << (cell.width() - 1 - x);
        } else {
          cut |= lit;
        }
      }
    }
    clipped += cut ? 1 : 0;
  }
}
