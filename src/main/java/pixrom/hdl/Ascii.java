package pixrom.hdl;

import java.text.Normalizer;
import java.util.Map;

/** Spells any text in printable ASCII. */
public final class Ascii {
  private static final Map<Character, String> SPELLINGS =
      Map.of(
          'ß', "ss", 'æ', "ae", 'Æ', "AE", 'ø', "o", 'Ø', "O", 'œ', "oe", 'ł', "l", 'Ł', "L", 'đ',
          "d", '×', "x");

  private Ascii() {}

  /** Drops accents, turns line ends and other controls into spaces, and the rest into '?'. */
  public static String of(String text) {
    if (isPrintable(text)) {
      return text;
    }
    StringBuilder ascii = new StringBuilder();
    for (char c : Normalizer.normalize(text, Normalizer.Form.NFKD).toCharArray()) {
      if (Character.isISOControl(c) || Character.isWhitespace(c)) {
        ascii.append(' ');
      } else if (c <= '~') {
        ascii.append(c);
      } else if (Character.getType(c) != Character.NON_SPACING_MARK
          && !Character.isLowSurrogate(c)) {
        ascii.append(SPELLINGS.getOrDefault(c, "?"));
      }
    }
    return ascii.toString();
  }

  private static boolean isPrintable(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }
}
