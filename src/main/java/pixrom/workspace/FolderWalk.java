package pixrom.workspace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lists the files of a user's project. It follows no link, and stops early in a huge folder. */
final class FolderWalk {
  /** Folders count too, since a tree may hold little else. */
  static final int MOST_ENTRIES = 25_000;

  /** How many levels of folders a project has; 1 would be its own files. */
  private static final int DEPTH = 12;

  /** What tools make of a design, in which its files only come again. */
  private static final Pattern MADE =
      Pattern.compile(
          "(?i)\\..*|.*\\.(runs|cache|sim|hw|gen|ip_user_files)|(incremental_)?db|output_files|simulation|obj_dir|node_modules");

  /** What the folder at the top of a project holds. */
  private static final Pattern TOP = Pattern.compile("(?i)\\.git|.*\\.(qpf|xpr|xise|gprj|alp)");

  private static final Pattern README = Pattern.compile("(?i)readme(\\.\\w+)?");

  private final List<Path> found = new ArrayList<>();
  private final Set<Path> walked = new HashSet<>();
  private int room;

  /**
   * @param mostEntries how many files and folders it may look at
   */
  FolderWalk(int mostEntries) {
    room = mostEntries;
  }

  /** The files of a folder, and of the folders in it. */
  List<Path> under(Path folder) {
    list(folder, DEPTH);
    return found;
  }

  /** The files of a folder, and then those of the project that it is in, from the nearest out. */
  List<Path> around(Path folder) {
    Optional<Path> top = top(folder, TOP, DEPTH / 2).or(() -> top(folder, README, DEPTH / 3));
    if (top.isEmpty()) {
      list(folder, 1);
    } else {
      upFrom(folder).takeWhile(each -> each.startsWith(top.get())).forEach(this::under);
    }
    return found;
  }

  private static Stream<Path> upFrom(Path folder) {
    return Stream.iterate(folder, Objects::nonNull, Path::getParent);
  }

  /** The nearest folder that holds a mark. A user's home is no project, whatever it holds. */
  private static Optional<Path> top(Path folder, Pattern mark, int levels) {
    Path home = Recipes.real(Path.of(System.getProperty("user.home", "")));
    return upFrom(folder)
        .limit(levels)
        .takeWhile(each -> each.getNameCount() > 1 && !home.startsWith(Recipes.real(each)))
        .filter(
            each ->
                entries(each, MOST_ENTRIES).stream()
                    .map(FolderFiles::nameOf)
                    .anyMatch(mark.asMatchPredicate()))
        .findFirst();
  }

  private void list(Path folder, int levels) {
    if (room == 0 || !walked.add(folder)) {
      return;
    }
    List<Path> entries = entries(folder, room);
    room -= entries.size();
    for (Path entry : entries) {
      if (Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)) {
        found.add(entry);
      } else if (levels > 1
          && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
          && !MADE.matcher(FolderFiles.nameOf(entry)).matches()) {
        list(entry, levels - 1);
      }
    }
  }

  private static List<Path> entries(Path folder, int most) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.limit(most).sorted().toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }
}
