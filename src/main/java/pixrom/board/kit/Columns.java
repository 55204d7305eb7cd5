package pixrom.board.kit;

import java.util.List;
import java.util.function.Function;
import pixrom.hdl.CodeWriter;

/** Lays HDL out in lines and columns, in the same way for every language. */
final class Columns {
  /** What a line may hold, which leaves room for its indent in 100 columns. */
  private static final int WIDTH = 95;

  /** The same for the lines of a list, which are indented further and end in a comma. */
  private static final int LIST_WIDTH = 90;

  private Columns() {}

  static boolean fitsOneLine(String text) {
    return text.length() <= WIDTH;
  }

  /** Writes a comma-separated list between two pieces of text, on as few lines as it fits. */
  static void list(CodeWriter code, String open, List<String> items, String close) {
    String oneLine = open + String.join(", ", items) + close;
    if (fitsOneLine(oneLine)) {
      code.line(oneLine);
    } else {
      wrap(code.open(open), items).close(close);
    }
  }

  /** Writes items with commas between them, as many on each line as fit. */
  static CodeWriter wrap(CodeWriter code, List<String> items) {
    StringBuilder line = new StringBuilder();
    for (String item : items) {
      if (!line.isEmpty() && line.length() + item.length() > LIST_WIDTH) {
        code.lines(line + ",");
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : ", ").append(item);
    }
    return code.lines(line.toString());
  }

  /** Writes one declaration for each port, with their comments in a column. */
  static void ports(
      CodeWriter code,
      WiringUnit unit,
      Function<WiringUnit.Terminal, String> declare,
      String separator) {
    List<String> declarations = unit.ports().stream().map(declare).toList();
    int width = declarations.stream().mapToInt(String::length).max().orElse(0) + 2;
    for (int i = 0; i < declarations.size(); i++) {
      String text = declarations.get(i) + (i + 1 < declarations.size() ? separator : "");
      String comment = unit.ports().get(i).comment();
      if (comment.isEmpty()) {
        code.line(text);
      } else {
        code.text(padded(text, width)).comment(comment);
      }
    }
  }

  static String padded(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }
}
