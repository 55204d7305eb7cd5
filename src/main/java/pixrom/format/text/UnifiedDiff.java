package pixrom.format.text;

import java.util.ArrayList;
import java.util.List;

/** Shows edits as the lines that they remove and add, in the hunks of {@code diff -U0}. */
public final class UnifiedDiff {
  private UnifiedDiff() {}

  /**
   * @param edits in order and apart
   */
  public static List<String> of(String source, List<TextEdit> edits) {
    List<String> diff = new ArrayList<>();
    int counted = 0;
    int linesBefore = 0;
    int growth = 0;
    int next = 0;
    while (next < edits.size()) {
      int first = next;
      int from = LineBounds.start(source, edits.get(first).start());
      int to;
      do {
        to = wholeLinesEnd(source, edits.get(next++));
      } while (next < edits.size() && LineBounds.start(source, edits.get(next).start()) <= to);

      linesBefore += (int) source.substring(counted, from).lines().count();
      counted = from;
      List<String> old = source.substring(from, to).lines().toList();
      List<String> now =
          TextEdit.apply(source, from, to, edits.subList(first, next)).lines().toList();
      diff.add("@@ -" + range(linesBefore, old) + " +" + range(linesBefore + growth, now) + " @@");
      old.forEach(line -> diff.add("-" + line));
      now.forEach(line -> diff.add("+" + line));
      growth += now.size() - old.size();
    }
    return diff;
  }

  /** An edit that adds or removes whole lines leaves the line after it alone. */
  private static int wholeLinesEnd(String source, TextEdit edit) {
    boolean wholeLines =
        LineBounds.start(source, edit.start()) == edit.start()
            && LineBounds.start(source, edit.end()) == edit.end()
            && LineBounds.start(edit.text(), edit.text().length()) == edit.text().length();
    return wholeLines ? edit.end() : LineBounds.next(source, edit.end());
  }

  private static String range(int linesBefore, List<String> lines) {
    return (lines.isEmpty() ? linesBefore : linesBefore + 1) + "," + lines.size();
  }
}
