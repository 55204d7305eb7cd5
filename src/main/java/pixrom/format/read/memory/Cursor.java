package pixrom.format.read.memory;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import pixrom.format.read.Lines;
import pixrom.model.InputException;

/** Steps through a memory file's words and marks, past the spaces, commas and comments. */
final class Cursor {
  /** Enough for the longest header of ours. */
  private static final int KEPT_COMMENTS = 1000;

  private static final String MARKS = ",;:=[].*@#%/";

  private final String text;
  private final CommentMarks marks;
  private final List<String> comments = new ArrayList<>();
  private int position;
  private int line = 1;
  private int start;
  private int end;
  private int wordLine = 1;

  /**
   * How a format writes comments.
   *
   * @param toLineEnd each starts a comment that ends with its line
   * @param open starts a comment that runs to {@code close}; empty if there are none
   */
  record CommentMarks(List<String> toLineEnd, String open, String close) {}

  Cursor(String text, CommentMarks marks) {
    this.text = text;
    this.marks = marks;
  }

  /** Moves to the next word or mark; false at the end. */
  boolean more() {
    while (position < text.length()) {
      char c = text.charAt(position);
      if (c <= ' ' || c == ',') {
        line += c == '\n' ? 1 : 0;
        position++;
      } else if (c >= '0' && c != ';' || !skipComment()) {
        return true;
      }
    }
    return false;
  }

  private boolean skipComment() {
    for (String mark : marks.toLineEnd()) {
      if (text.startsWith(mark, position)) {
        position += mark.length();
        keep(restOfLine());
        return true;
      }
    }
    if (marks.open().isEmpty() || !text.startsWith(marks.open(), position)) {
      return false;
    }
    int close = text.indexOf(marks.close(), position + marks.open().length());
    if (close < 0) {
      throw new InputException("a comment is never closed", "End it with " + marks.close() + ".")
          .atLine(line);
    }
    String comment = text.substring(position + marks.open().length(), close);
    comment.lines().forEach(this::keep);
    line += (int) comment.chars().filter(c -> c == '\n').count();
    position = close + marks.close().length();
    return true;
  }

  private void keep(String comment) {
    if (comments.size() < KEPT_COMMENTS) {
      comments.add(comment);
    }
  }

  /** Takes whatever is left of the line. */
  String restOfLine() {
    int from = position;
    int lineEnd = text.indexOf('\n', from);
    position = lineEnd < 0 ? text.length() : lineEnd;
    return text.substring(from, position);
  }

  /** Takes a mark if it comes next. */
  boolean take(char mark) {
    boolean found = more() && text.charAt(position) == mark;
    position += found ? 1 : 0;
    return found;
  }

  /** Takes a keyword if it comes next. */
  boolean takeWord(String keyword) {
    return more()
        && text.regionMatches(true, position, keyword, 0, keyword.length())
        && word().is(keyword);
  }

  /** Whether this stands right after the last word, or only spaces away from it. */
  boolean followedBy(char mark) {
    int next = end;
    while (next < text.length() && (text.charAt(next) == ' ' || text.charAt(next) == '\t')) {
      next++;
    }
    return next < text.length() && text.charAt(next) == mark;
  }

  /** Whether this stands right after the last word. */
  boolean touches(String following) {
    return text.startsWith(following, end);
  }

  void expect(char mark) {
    if (!take(mark)) {
      throw unexpected("\"" + mark + "\"");
    }
  }

  /** Moves past the next word, which {@link #start} and {@link #end} then enclose. */
  Cursor word() {
    more();
    int next = position;
    while (next < text.length() && isInWord(next)) {
      next++;
    }
    if (next == position) {
      throw unexpected("a word");
    }
    start = position;
    end = next;
    position = next;
    wordLine = line;
    return this;
  }

  private boolean isInWord(int index) {
    char c = text.charAt(index);
    return (c >= '0' && c <= '9')
        || (c > ' ' && MARKS.indexOf(c) < 0 && (c != '-' || !text.startsWith("--", index)));
  }

  private InputException unexpected(String wanted) {
    if (!more()) {
      return error("the file is cut off where " + wanted + " should follow", "Get the whole file.");
    }
    return new InputException(
            "expected " + wanted + " before " + Lines.quote(restOfLine()), "Correct the line.")
        .atLine(line);
  }

  String text() {
    return text;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  /** The last word, in upper case. */
  String keyword() {
    return text.substring(start, end).toUpperCase(Locale.ROOT);
  }

  boolean is(String keyword) {
    return end - start == keyword.length()
        && text.regionMatches(true, start, keyword, 0, end - start);
  }

  /** The last word as a count or an address. */
  long number(String what, int radix) {
    int from = radix == 16 && text.regionMatches(true, start, "0x", 0, 2) ? start + 2 : start;
    try {
      long number = Long.parseLong(text.substring(from, end).replace("_", ""), radix);
      if (number < 0 || number > 1L << 40) {
        throw new NumberFormatException();
      }
      return number;
    } catch (NumberFormatException e) {
      throw error(
          what + " cannot be " + quoted(),
          "Write a number of base " + radix + " that is within the limits.");
    }
  }

  String quoted() {
    return Lines.quote(text.substring(start, end));
  }

  /** The line of the last word. */
  int line() {
    return wordLine;
  }

  List<String> comments() {
    return comments;
  }

  /** An error on the line of the last word. */
  InputException error(String problem, String remedy) {
    return new InputException(problem, remedy).atLine(wordLine);
  }
}
