package pixrom.workspace;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import pixrom.model.InputException;

/**
 * Checksums of what pixrom has written for this user, and where. It tells a repeated command that
 * what it replaces is its own, in any format, with nothing left in the user's folders. It is a text
 * of lines "SUM PLACE", the latest last. Losing it loses no work: more is then kept, not less.
 */
final class Ledger {
  private static final String HEADER = "pixrom outputs, version 1";
  private static final int MAX_LINES = 4096;
  private static final long MAX_BYTES = 1 << 24;

  private final Path folder;
  private final Path file;

  Ledger(UserFolders folders) {
    folder = folders.state();
    file = folder.resolve("outputs.txt");
  }

  /** The sums of what was written to a place. Earlier ones count, since git brings them back. */
  Set<String> sumsAt(String place) {
    String ending = " " + oneLine(place);
    return lines().stream()
        .filter(line -> line.endsWith(ending))
        .map(line -> line.substring(0, line.length() - ending.length()))
        .collect(Collectors.toSet());
  }

  /** Notes the sum that each of these places now holds. */
  void record(Map<String, String> sums) {
    List<String> added = new ArrayList<>();
    sums.forEach((place, sum) -> added.add(sum + " " + oneLine(place)));
    if (lines().containsAll(added)) {
      return;
    }
    try {
      AtomicFile.createFolders(folder);
      FileTurn.run(file, () -> append(added));
    } catch (InputException cannotStore) {
      // A build must work without a home folder.
    }
  }

  private void append(List<String> added) {
    List<String> lines = new ArrayList<>(lines());
    lines.removeAll(Set.copyOf(added));
    lines.addAll(added);
    List<String> latest = lines.subList(Math.max(0, lines.size() - MAX_LINES), lines.size());
    String text = HEADER + "\n" + String.join("\n", latest) + "\n";
    AtomicFile.write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  private List<String> lines() {
    try {
      if (Files.isRegularFile(file) && Files.size(file) <= MAX_BYTES) {
        List<String> lines = Files.readAllLines(file);
        if (lines.indexOf(HEADER) == 0) {
          return lines.subList(1, lines.size());
        }
      }
    } catch (IOException damaged) {
      // Start again.
    }
    return List.of();
  }

  private static String oneLine(String place) {
    return place.replace('\n', ' ').replace('\r', ' ');
  }
}
