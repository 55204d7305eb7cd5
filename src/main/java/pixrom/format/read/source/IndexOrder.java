package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pixrom.format.FileWords;
import pixrom.format.Size;
import pixrom.format.Source;

/**
 * Looks for signs that an array's first index is its column, in code that is not elaborated with
 * it: another unit's, or a C function's. Names are only signs, so they raise a doubt and settle
 * nothing.
 */
public final class IndexOrder {
  private static final int MOST_FILES = 6;
  private static final int MOST_USES = 64;
  private static final int LONGEST_USE = 400;
  private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*+");
  private static final Set<Size> SCREENS_ON_THEIR_SIDES =
      Set.of(new Size(480, 640), new Size(240, 320), new Size(120, 160));

  private IndexOrder() {}

  /** The words, marked if they may run down columns. */
  public static FileWords marked(FileWords words, Source source) {
    if (!words.declaresSize() || words.has(FileWords.Clue.BIT_ROWS)) {
      return words;
    }
    String name = words.memory().name();
    Pattern use = Pattern.compile("(?i)(?<!\\w)" + Pattern.quote(name) + "\\s*+(?=[\\[(])");
    int votes = votes(use, source.text());
    if (votes == 0) {
      votes =
          source.neighbours().mentioning(name).stream()
              .limit(MOST_FILES)
              .mapToInt(file -> votes(use, file.text()))
              .sum();
    }
    return votes > 0 || (votes == 0 && SCREENS_ON_THEIR_SIDES.contains(words.size().orElseThrow()))
        ? words.with(FileWords.Clue.MAY_BE_COLUMNS)
        : words;
  }

  /** Above 0 if more uses have the column first than the row. */
  private static int votes(Pattern use, String text) {
    Matcher found = use.matcher(text);
    int votes = 0;
    for (int n = 0; n < MOST_USES && found.find(); n++) {
      String before = text.substring(Math.max(0, found.start() - LONGEST_USE), found.start());
      String line = before.substring(before.lastIndexOf('\n') + 1);
      List<String> indices = indices(text, found.end());
      if (indices.size() >= 2 && !line.contains("//") && !line.contains("--")) {
        int outer = direction(indices.get(indices.size() - 2), line);
        int inner = direction(indices.get(indices.size() - 1), line);
        votes += outer == -inner ? outer : 0;
      }
    }
    return votes;
  }

  /** The text of each index in {@code [a][b]}, {@code (a)(b)} or {@code (a, b)}. */
  private static List<String> indices(String text, int from) {
    List<String> indices = new ArrayList<>();
    int depth = 0;
    int start = from;
    for (int i = from; i < Math.min(text.length(), from + LONGEST_USE); i++) {
      char c = text.charAt(i);
      if (c == '[' || c == '(') {
        start = depth++ == 0 ? i + 1 : start;
      } else if (depth == 0 && !Character.isWhitespace(c)) {
        break;
      } else if (c == ']' || c == ')' ? --depth == 0 : c == ',' && depth == 1) {
        indices.add(text.substring(start, i));
        start = i + 1;
      }
    }
    return indices;
  }

  /** 1 for across and -1 for down. A counter goes the way of what it is added to: x + i. */
  private static int direction(String index, String line) {
    Stream<String> names = NAME.matcher(index).results().map(MatchResult::group);
    Stream<String> added =
        Pattern.compile("(?<!\\w)(\\w++)\\s*+\\+\\s*+" + Pattern.quote(index.strip()) + "\\b")
            .matcher(line)
            .results()
            .map(sum -> sum.group(1));
    return Integer.signum(Stream.concat(names, added).mapToInt(IndexOrder::direction).sum());
  }

  private static int direction(String name) {
    String key = Naming.key(name);
    if (key.matches(".*(height|rows)|(.*_)?h")) {
      // A lone h is a height as often as it is horizontal.
      return key.equals("h") ? 0 : -1;
    }
    return Naming.isAcross(name) || key.matches(".*(width|cols|columns)|.*_w")
        ? 1
        : Naming.isDown(name) ? -1 : 0;
  }
}
