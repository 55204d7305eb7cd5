package pixrom.edit.glyph;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.IntStream;
import pixrom.model.Font;
import pixrom.model.TextCell;

/** A font ROM's codes: which are free, which have changed, and how they are written. */
public final class Codes {
  private Codes() {}

  /** A code as in {@code 0x8F}. */
  public static String label(int code) {
    return "0x" + hex(code);
  }

  /** A code as in {@code 8F}. */
  public static String hex(int code) {
    return String.format(Locale.ROOT, "%02X", code);
  }

  /** Codes as they are typed, with each run as a range: {@code 41,80-8F}. */
  public static String describe(Set<Integer> codes) {
    StringJoiner text = new StringJoiner(",");
    for (int first : new TreeSet<>(codes)) {
      if (!codes.contains(first - 1)) {
        int last = first;
        while (codes.contains(last + 1)) {
          last++;
        }
        text.add(first == last ? hex(first) : hex(first) + "-" + hex(last));
      }
    }
    return text.toString();
  }

  /**
   * The unset codes in the order that new glyphs take them: from 0x80 up, then those below. 0x00
   * and 0x20 are never offered, because empty screen cells hold them.
   */
  public static List<Integer> free(Font font) {
    return IntStream.range(0, Font.ROM_CODES)
        .map(step -> (Font.FIRST_CUSTOM_CODE + step) % Font.ROM_CODES)
        .filter(code -> !isKeptBlank(code) && font.glyph(code).isEmpty())
        .boxed()
        .toList();
  }

  /** Whether empty screen cells hold this code, so that its glyph should stay blank. */
  public static boolean isKeptBlank(int code) {
    return code == 0 || code == TextCell.BLANK.code();
  }

  /** The codes whose glyph was added, redrawn, renamed or removed since the font's baseline. */
  public static SortedSet<Integer> changed(Font font) {
    SortedSet<Integer> codes = new TreeSet<>(font.glyphs().keySet());
    codes.addAll(font.baseline().keySet());
    codes.removeIf(code -> Objects.equals(font.glyphs().get(code), font.baseline().get(code)));
    return codes;
  }
}
