package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.List;

/** Splits C into tokens, one at a time. */
final class CLexer {
  private static final List<String> PAIRS =
      List.of("<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "::");

  /**
   * A word, number, string or mark. At the end of the text it is empty.
   *
   * @param start where it stands, or where the macro that gave it does
   * @param written whether it stands there itself
   */
  record Token(String text, int start, boolean written) {
    boolean is(String word) {
      return text.equals(word);
    }

    boolean isName() {
      return !text.isEmpty() && (Character.isLetter(text.charAt(0)) || text.charAt(0) == '_');
    }

    int end() {
      return start + text.length();
    }
  }

  private final String text;
  private final Findings findings;
  private int at;

  CLexer(String text, Findings findings) {
    this.text = text;
    this.findings = findings;
  }

  Token next() {
    skipGap(true);
    int start = at;
    at = tokenEnd(start);
    return new Token(text.substring(start, at), start, true);
  }

  /** The tokens up to the end of a directive's line. */
  List<Token> restOfLine() {
    List<Token> tokens = new ArrayList<>();
    for (skipGap(false); charAt(at) != '\n'; skipGap(false)) {
      tokens.add(next());
    }
    return tokens;
  }

  private void skipGap(boolean acrossLines) {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '\\' && charAt(at + 1) == '\n') {
        at = Math.min(text.length(), at + 2);
      } else if (c <= ' ' && (c != '\n' || acrossLines)) {
        at++;
      } else if (c == '/' && (charAt(at + 1) == '/' || charAt(at + 1) == '*')) {
        boolean block = charAt(at + 1) == '*';
        int close = text.indexOf(block ? "*/" : "\n", at + 2);
        int end = close < 0 ? text.length() : close + (block ? 2 : 0);
        findings.comment(at, end);
        at = end;
      } else {
        return;
      }
    }
  }

  private int tokenEnd(int start) {
    char first = charAt(start);
    int end = start;
    if (first == '"' || first == '\'') {
      return quotedEnd(start);
    }
    while (Character.isLetterOrDigit(charAt(end))
        || charAt(end) == '_'
        || (Character.isDigit(first) && (charAt(end) == '.' || charAt(end) == '\''))) {
      end++;
    }
    if (end > start || start == text.length()) {
      return end;
    }
    return start
        + (first != ',' && PAIRS.stream().anyMatch(pair -> text.startsWith(pair, start)) ? 2 : 1);
  }

  private int quotedEnd(int start) {
    int end = start + 1;
    while (charAt(end) != charAt(start) && charAt(end) != '\n') {
      end += charAt(end) == '\\' ? 2 : 1;
    }
    return Math.min(text.length(), charAt(end) == charAt(start) ? end + 1 : end);
  }

  private char charAt(int index) {
    return index < text.length() ? text.charAt(index) : '\n';
  }
}
