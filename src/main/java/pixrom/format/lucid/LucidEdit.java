package pixrom.format.lucid;

import java.util.List;

/** Text that takes the place of the characters from {@code start} up to {@code end}. */
record LucidEdit(int start, int end, String text) {
  static LucidEdit insert(int offset, String text) {
    return new LucidEdit(offset, offset, text);
  }

  /** Part of a source with edits made, which are in order, apart and inside that part. */
  static String apply(String source, int from, int to, List<LucidEdit> edits) {
    StringBuilder result = new StringBuilder();
    int done = from;
    for (LucidEdit edit : edits) {
      result.append(source, done, edit.start).append(edit.text);
      done = edit.end;
    }
    return result.append(source, done, to).toString();
  }
}
