package pixrom.format.text;

/** Finds lines in text whose line ends may be LF, CRLF or CR, even mixed. */
public final class LineBounds {
  private LineBounds() {}

  public static boolean isBreak(char c) {
    return c == '\n' || c == '\r';
  }

  /** Where the line that holds an offset starts. */
  public static int start(String text, int offset) {
    int start = offset;
    while (start > 0 && !isBreak(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /** Where the line that holds an offset ends, before its line end. */
  public static int end(String text, int offset) {
    int end = offset;
    while (end < text.length() && !isBreak(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Where the next line starts, or the text ends. */
  public static int next(String text, int offset) {
    int end = end(text, offset);
    return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
  }

  public static boolean isFirstOnLine(String text, int offset) {
    return text.substring(start(text, offset), offset).isBlank();
  }

  public static boolean isLastOnLine(String text, int offset) {
    return text.substring(offset, end(text, offset)).isBlank();
  }

  /** The blanks that start the line that holds an offset. */
  public static String indent(String text, int offset) {
    String head = text.substring(start(text, offset), offset);
    return head.substring(0, head.length() - head.stripLeading().length());
  }

  /** The line end in use at an offset: its own line's, else the first line's, else LF. */
  public static String ending(String text, int offset) {
    int from = end(text, offset) < text.length() ? offset : 0;
    String ending = text.substring(end(text, from), next(text, from));
    return ending.isEmpty() ? "\n" : ending;
  }
}
