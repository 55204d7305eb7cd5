package pixrom.sim.source;

/**
 * A word, number, string or symbol of HDL.
 *
 * @param text in lower case where the language ignores case
 * @param start its offset in the source
 * @param line counted from 1
 */
record SourceToken(String text, int start, int line) {
  int end() {
    return start + text.length();
  }

  boolean isName() {
    char first = text.charAt(0);
    return Character.isLetter(first) || first == '_' || first == '\\';
  }

  boolean isString() {
    return text.length() > 1 && text.startsWith("\"");
  }
}
