package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import pixrom.format.read.Lines;
import pixrom.model.InputException;

/** Splits source code into tokens, one at a time. At the end, the token is empty. */
final class ConstantLexer {
  /** Enough for the longest header of ours, and the code between it and its table. */
  private static final int KEPT_COMMENTS = 1000;

  private static final List<String> PAIRS =
      List.of(":=", "<=", "=>", "**", "==", ">=", "<<", "/=", "!=");

  private final String text;
  private final boolean vhdl;
  private final List<String> comments = new ArrayList<>();
  private int commentsEnd;
  private Mark at = new Mark("", 0, 1, 1);

  /** A token, where it ends, and its line and that of the token before it. */
  record Mark(String token, int end, int line, int lineBefore) {}

  ConstantLexer(String text, boolean vhdl) {
    this.text = text;
    this.vhdl = vhdl;
    next();
  }

  /** The token as it is written. */
  String token() {
    return at.token();
  }

  /** The token as names are compared: in lower case, in VHDL. */
  String key() {
    return vhdl ? token().toLowerCase(Locale.ROOT) : token();
  }

  boolean isVhdl() {
    return vhdl;
  }

  int line() {
    return token().isEmpty() ? at.lineBefore() : at.line();
  }

  int length() {
    return text.length();
  }

  boolean atEnd() {
    return token().isEmpty();
  }

  boolean is(String wanted) {
    return token().equalsIgnoreCase(wanted);
  }

  boolean isName() {
    return !atEnd()
        && (Character.isLetter(token().charAt(0)) || token().charAt(0) == '_')
        && !token().endsWith("\"");
  }

  boolean take(String wanted) {
    boolean found = is(wanted);
    if (found) {
      next();
    }
    return found;
  }

  void expect(String wanted) {
    if (!take(wanted)) {
      throw unexpected("\"" + wanted + "\"");
    }
  }

  InputException unexpected(String wanted) {
    return atEnd()
        ? error("the text is cut off where " + wanted + " should follow", "Give the whole of it.")
        : error(
            "expected " + wanted + ", and found " + Lines.quote(token()),
            "Write it out as plain numbers or names.");
  }

  InputException error(String problem, String remedy) {
    return new InputException(problem, remedy).atLine(line());
  }

  Mark mark() {
    return at;
  }

  void reset(Mark mark) {
    at = mark;
  }

  /** The comments since this was last called. */
  List<String> takeComments() {
    List<String> taken = List.copyOf(comments);
    comments.clear();
    return taken;
  }

  /** Moves on, and returns the token that it leaves. */
  String next() {
    String left = token();
    int start = skipGap(at.end());
    int line = at.line();
    for (int i = at.end(); i < start; i++) {
      line += text.charAt(i) == '\n' ? 1 : 0;
    }
    int end = tokenEnd(start);
    at =
        new Mark(
            text.substring(start, end), end, line, left.isEmpty() ? at.lineBefore() : at.line());
    return left;
  }

  private int skipGap(int from) {
    int i = from;
    while (i < text.length()) {
      boolean block = text.startsWith("/*", i);
      if (text.charAt(i) <= ' ') {
        i++;
      } else if (block || text.startsWith(vhdl ? "--" : "//", i)) {
        int close = text.indexOf(block ? "*/" : "\n", i + 2);
        int end = close < 0 ? text.length() : close;
        if (end > commentsEnd && comments.size() < KEPT_COMMENTS) {
          text.substring(i + 2, end).lines().limit(KEPT_COMMENTS).forEach(comments::add);
          commentsEnd = end;
        }
        i = Math.min(text.length(), block ? end + 2 : end);
      } else {
        break;
      }
    }
    return i;
  }

  private int tokenEnd(int start) {
    int end = wordEnd(start);
    char after = charAt(end);
    if (after == '"' && (end == start || vhdl)) {
      return stringEnd(end + 1);
    }
    if (isCharacter(start)) {
      return start + 3;
    }
    if (after == '\'' && !vhdl && Character.isLetterOrDigit(charAt(end + 1))) {
      return basedEnd(end + 1);
    }
    if (after == '#' && vhdl && end > start && charAt(wordEnd(end + 1)) == '#') {
      return wordEnd(end + 1) + 1;
    }
    return end > start ? end : markEnd(start);
  }

  /** An apostrophe before a bracket belongs to the bracket. */
  private boolean isCharacter(int start) {
    return charAt(start) == '\''
        && charAt(start + 2) == '\''
        && "({".indexOf(charAt(start + 1)) < 0;
  }

  /** Verilog allows a space between a number's base and its digits. */
  private int basedEnd(int base) {
    int end = wordEnd(base);
    return end == base + 1 && Character.isLetter(charAt(base)) && charAt(end) == ' '
        ? wordEnd(end + 1)
        : end;
  }

  private int markEnd(int start) {
    for (String pair : PAIRS) {
      if (text.startsWith(pair, start)) {
        return start + 2;
      }
    }
    return Math.min(text.length(), start + 1);
  }

  private int stringEnd(int from) {
    int i = from;
    while (i < text.length() && charAt(i) != '"' && charAt(i) != '\n') {
      i += !vhdl && charAt(i) == '\\' && charAt(i + 1) > ' ' ? 2 : 1;
    }
    return charAt(i) == '"' ? i + 1 : i;
  }

  private int wordEnd(int from) {
    int i = from;
    while (Character.isLetterOrDigit(charAt(i)) || charAt(i) == '_') {
      i++;
    }
    return i;
  }

  private char charAt(int index) {
    return index < text.length() ? text.charAt(index) : '\n';
  }
}
