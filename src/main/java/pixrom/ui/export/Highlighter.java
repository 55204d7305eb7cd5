package pixrom.ui.export;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pixrom.format.Syntax;
import pixrom.hdl.Keywords;

/** Splits one line of an export into runs, each with the style class that colours it. */
final class Highlighter {
  /** Some text, and what it is: comment, keyword, literal or plain. */
  record Run(String text, String style) {}

  private static final Pattern TOKEN =
      Pattern.compile("(?<literal>x?\"[^\"]*\"|'[01]'|\\d[\\w']*)|[A-Za-z_]\\w*");
  private static final Pattern HEX_DIGITS = Pattern.compile("\\p{XDigit}+");

  private Highlighter() {}

  static List<Run> runs(String line, Syntax syntax) {
    int comment = commentStart(line, syntax);
    List<Run> runs = new ArrayList<>();
    int plainFrom = 0;
    for (Matcher token = TOKEN.matcher(line).region(0, comment); token.find(); ) {
      String style = token.group("literal") != null ? "literal" : style(token.group(), syntax);
      if (!style.equals("plain")) {
        add(runs, line.substring(plainFrom, token.start()), "plain");
        add(runs, token.group(), style);
        plainFrom = token.end();
      }
    }
    add(runs, line.substring(plainFrom, comment), "plain");
    add(runs, line.substring(comment), "comment");
    return runs;
  }

  /**
   * In a data file the mark counts only at the start of a line: COE ends statements with it too.
   */
  private static int commentStart(String line, Syntax syntax) {
    int mark = syntax.hasComments() ? line.indexOf(syntax.commentMark()) : -1;
    return mark == 0 || (mark > 0 && syntax.language().isPresent()) ? mark : line.length();
  }

  private static String style(String word, Syntax syntax) {
    return syntax
        .language()
        .map(language -> Keywords.isKeyword(language, word) ? "keyword" : "plain")
        .orElseGet(() -> HEX_DIGITS.matcher(word).matches() ? "literal" : "keyword");
  }

  private static void add(List<Run> runs, String text, String style) {
    if (!text.isEmpty()) {
      runs.add(new Run(text, style));
    }
  }
}
