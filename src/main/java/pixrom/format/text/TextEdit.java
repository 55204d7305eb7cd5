package pixrom.format.text;

import java.util.List;

/** Text that takes the place of the characters from {@code start} up to {@code end}. */
public record TextEdit(int start, int end, String text) {
  public static TextEdit insert(int offset, String text) {
    return new TextEdit(offset, offset, text);
  }

  /** Part of a source with edits made, which are in order, apart and inside that part. */
  public static String apply(String source, int from, int to, List<TextEdit> edits) {
    StringBuilder result = new StringBuilder();
    int done = from;
    for (TextEdit edit : edits) {
      result.append(source, done, edit.start).append(edit.text);
      done = edit.end;
    }
    return result.append(source, done, to).toString();
  }
}
