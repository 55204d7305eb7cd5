package pixrom.sim.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Mends a signal that is used above its declaration, which vendors' tools accept and Icarus 13 does
 * not. It does accept the same use as {@code module.signal}, which keeps every line's number.
 */
final class LateDeclarations {
  /** The file, the line of the use, the name and the line of the declaration. */
  private static final Pattern COMPLAINT =
      Pattern.compile(
          "(?m)^(?:\\./)?(pixrom_source_\\d+\\.\\w+):(\\d{1,9}): error: .*?(?:`+|Net )(\\w+).*\\R"
              + "(?:\\./)?\\1:(\\d{1,9}): +: A symbol with that name was declared here");

  private static final Pattern MODULE = Pattern.compile("^\\s*module\\s+(\\w+)");

  private LateDeclarations() {}

  /**
   * Mends, in the working copy, all that a log complains of. Says whether that changed anything.
   */
  static boolean mend(String log, Path folder) throws IOException {
    boolean changed = false;
    for (MatchResult complaint : COMPLAINT.matcher(log).results().toList()) {
      Path file = folder.resolve(complaint.group(1));
      List<String> lines = Files.readAllLines(file, StandardCharsets.ISO_8859_1);
      int use = Math.min(Integer.parseInt(complaint.group(2)), lines.size());
      int declaration = Math.min(Integer.parseInt(complaint.group(4)), lines.size());
      Optional<String> module = lastModule(lines.subList(0, use));
      if (module.isPresent() && use > 0 && use < declaration) {
        List<String> early = lines.subList(use - 1, declaration - 1);
        List<String> before = List.copyOf(early);
        Pattern name = Pattern.compile("(?<![\\w.$`'\"])" + complaint.group(3) + "\\b");
        early.replaceAll(line -> name.matcher(line).replaceAll(module.get() + ".$0"));
        if (!early.equals(before)) {
          Files.write(file, lines, StandardCharsets.ISO_8859_1);
          changed = true;
        }
      }
    }
    return changed;
  }

  private static Optional<String> lastModule(List<String> lines) {
    return lines.stream()
        .map(MODULE::matcher)
        .filter(Matcher::find)
        .map(header -> header.group(1))
        .reduce((earlier, later) -> later);
  }
}
