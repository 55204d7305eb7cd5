package pixrom.sim.vcd;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pixrom.model.InputException;

/**
 * What a dump declares before its changes.
 *
 * @param unitsPerSecond empty if it has no time scale
 */
record DumpHeader(OptionalDouble unitsPerSecond, List<Scope> scopes) {
  private static final Pattern TIME_SCALE =
      Pattern.compile("(?i)([1-9]\\d*(?:\\.\\d+)?)([munpf]?)s");

  static DumpHeader read(DumpWords words) throws IOException {
    OptionalDouble unitsPerSecond = OptionalDouble.empty();
    Map<List<String>, Scope> scopes = new LinkedHashMap<>();
    List<String> path = new ArrayList<>();
    while (words.next()) {
      String keyword = words.text().toLowerCase(Locale.ROOT);
      List<String> rest = words.first() == '$' ? words.untilEnd() : List.of();
      switch (keyword) {
        case "$timescale" -> unitsPerSecond = timeScale(String.join("", rest));
        case "$scope" -> path.add(rest.isEmpty() ? "" : rest.get(rest.size() - 1));
        case "$upscope" -> path.subList(Math.max(0, path.size() - 1), path.size()).clear();
        case "$var" ->
            declare(scopes.computeIfAbsent(List.copyOf(path), Scope::new), rest, words.line());
        case "$enddefinitions" -> {
          return new DumpHeader(unitsPerSecond, List.copyOf(scopes.values()));
        }
        default -> {}
      }
    }
    throw new InputException(
        "this is not a whole VCD file: it has no $enddefinitions",
        "Let the simulator finish writing it, as VCD text.");
  }

  private static void declare(Scope scope, List<String> words, int line) {
    if (words.size() < 4 || !words.get(1).matches("\\d{1,9}")) {
      throw new InputException(
              "a $var lacks its type, width, code or name", "Dump the trace again.")
          .atLine(line);
    }
    int width = Integer.parseInt(words.get(1));
    if (width > 0 && !words.get(0).matches("(?i)real|string|event|parameter")) {
      scope.declare(words.get(2), width, String.join("", words.subList(3, words.size())));
    }
  }

  private static OptionalDouble timeScale(String text) {
    Matcher scale = TIME_SCALE.matcher(text);
    if (!scale.matches()) {
      return OptionalDouble.empty();
    }
    int thousands =
        scale.group(2).isEmpty() ? 0 : "munpf".indexOf(scale.group(2).toLowerCase(Locale.ROOT)) + 1;
    return OptionalDouble.of(Math.pow(1000, thousands) / Double.parseDouble(scale.group(1)));
  }
}
