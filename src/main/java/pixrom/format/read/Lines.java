package pixrom.format.read;

import java.util.List;
import pixrom.model.InputException;
import pixrom.model.Limits;

/** Walks a text's lines that are not blank, without the spaces around them, keeping count. */
public final class Lines {
  private static final int QUOTED_CHARS = 40;

  private final String text;
  private final List<String> commentMarks;
  private int next;
  private int start;
  private int counted;
  private int number = 1;
  private String line = "";

  /** Lines that start with one of the marks are comments, and are passed over too. */
  public Lines(String text, String... commentMarks) {
    this.text = text;
    this.commentMarks = List.of(commentMarks);
  }

  /** A piece of someone's file, made short and printable for a message. */
  public static String quote(String piece) {
    String shown = piece.length() > QUOTED_CHARS ? piece.substring(0, QUOTED_CHARS) + "..." : piece;
    return "\"" + shown.replaceAll("\\p{Cc}", " ") + "\"";
  }

  /** Moves to the next line; false at the end. */
  public boolean advance() {
    while (next < text.length()) {
      int end = text.indexOf('\n', next);
      end = end < 0 ? text.length() : end;
      line = text.substring(next, end).strip();
      start = next;
      next = end + 1;
      counted++;
      if (!line.isEmpty() && commentMarks.stream().noneMatch(this::startsWith)) {
        number = counted;
        return true;
      }
    }
    line = "";
    return false;
  }

  public String line() {
    return line;
  }

  /** Where the present line's first character stands in the text. */
  public int offset() {
    return text.indexOf(line, start);
  }

  /** The present line's number, from 1; after the end, the last line's. */
  public int number() {
    return number;
  }

  /** Whether the line starts so, in any letter case. */
  public boolean startsWith(String prefix) {
    return line.regionMatches(true, 0, prefix, 0, prefix.length());
  }

  /** The line's first words, and then all the rest as one. */
  public String[] words(int limit) {
    return line.split("[ \t]+", limit);
  }

  /** A decimal number of the present line, which must lie in {@code min..max}. */
  public int integer(String word, String what, int min, int max) {
    try {
      long value = Long.parseLong(word);
      Limits.checkRange(what, value, min, max);
      return (int) value;
    } catch (NumberFormatException e) {
      throw error(what + " cannot be " + quote(word), "Write a whole number.");
    } catch (InputException e) {
      throw e.atLine(number);
    }
  }

  public InputException error(String problem, String remedy) {
    return new InputException(problem, remedy).atLine(number);
  }
}
