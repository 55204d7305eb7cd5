package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private static final int MOST_USES = 2000;
  private static final int LONGEST_USE = 400;
  private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*+");
  private static final Pattern LAST_NAME = Pattern.compile("\\b(\\w++)\\s*+$");
  private static final Set<Size> SCREENS_ON_THEIR_SIDES =
      Set.of(new Size(480, 640), new Size(240, 320), new Size(120, 160));

  private final Source source;

  /**
   * For each file's text and each name: above 0 if more uses have the column first than the row.
   */
  private final Map<Source, Map<String, Integer>> known = new HashMap<>();

  public IndexOrder(Source source) {
    this.source = source;
  }

  /** The words, marked if they may run down columns. */
  public synchronized FileWords marked(FileWords words) {
    if (!words.declaresSize()
        || words.has(FileWords.Clue.BIT_ROWS)
        || words.has(FileWords.Clue.BY_COLUMNS)) {
      return words;
    }
    String name = Naming.key(words.memory().name());
    int votes = votes(source, name);
    if (votes == 0) {
      votes =
          source.neighbours().mentioning(name).stream()
              .limit(MOST_FILES)
              .mapToInt(file -> votes(file, name))
              .sum();
    }
    return votes > 0 || (votes == 0 && SCREENS_ON_THEIR_SIDES.contains(words.size().orElseThrow()))
        ? words.with(FileWords.Clue.MAY_BE_COLUMNS)
        : words;
  }

  private int votes(Source file, String name) {
    return known.computeIfAbsent(file, unused -> votes(file.text())).getOrDefault(name, 0);
  }

  private static Map<String, Integer> votes(String text) {
    Map<String, Integer> votes = new HashMap<>();
    int uses = 0;
    for (int i = 1; i < text.length() && uses < MOST_USES; i++) {
      List<String> indices =
          text.charAt(i) == '[' || text.charAt(i) == '(' ? indices(text, i) : List.of();
      if (indices.size() >= 2) {
        uses++;
        String before = text.substring(Math.max(0, i - LONGEST_USE), i);
        String line = before.substring(before.lastIndexOf('\n') + 1);
        Matcher name = LAST_NAME.matcher(line);
        if (name.find() && !line.contains("//") && !line.contains("--")) {
          int outer = direction(indices.get(indices.size() - 2), line);
          int inner = direction(indices.get(indices.size() - 1), line);
          votes.merge(Naming.key(name.group(1)), outer == -inner ? outer : 0, Integer::sum);
        }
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
