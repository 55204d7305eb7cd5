package pixrom.workspace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pixrom.format.Neighbours;
import pixrom.format.Source;
import pixrom.model.InputException;

/**
 * The files of a folder or a project, as the neighbours of each. Nothing is read until it is asked
 * for, and nothing outside them unless a relative path names it.
 */
final class FolderFiles {
  private static final int MOST_FILES = 20_000;
  private static final int MOST_SEARCHED_BYTES = 64 << 20;
  private static final int LARGEST_SEARCHED = 2 << 20;
  private static final Pattern SEARCHED = Pattern.compile("(?i).*\\.(s?vh?|vhdl?|xci)");

  /** What tools make of a design, in which its files only come again. */
  private static final Pattern MADE =
      Pattern.compile(
          "(?i)\\..*|.*\\.(runs|cache|sim|hw|gen|ip_user_files)|(incremental_)?db|output_files|simulation|obj_dir|node_modules");

  /** What the folder at the top of a project holds. */
  private static final Pattern TOP = Pattern.compile("(?i)\\.git|.*\\.(qpf|xpr|xise|gprj|alp)");

  private static final Pattern README = Pattern.compile("(?i)readme(\\.\\w+)?");

  /** How many levels of folders a project has; 1 would be its own files. */
  private static final int DEPTH = 12;

  private record Searched(Source source, String lowerText) {}

  private final Consumer<List<Path>> lister;
  private @Nullable List<Path> files;
  private @Nullable Map<Path, Searched> texts;

  private FolderFiles(Consumer<List<Path>> lister) {
    this.lister = lister;
  }

  /** Those of a folder, and of the folders in it. */
  static FolderFiles under(Path folder) {
    return new FolderFiles(found -> list(folder, DEPTH, found));
  }

  /** Those of a folder, and of the project that it is a part of. */
  static FolderFiles around(Path folder) {
    return new FolderFiles(
        found -> {
          list(folder, 1, found);
          top(folder, TOP, DEPTH / 2)
              .or(() -> top(folder, README, DEPTH / 3))
              .ifPresent(top -> list(top, DEPTH, found));
        });
  }

  /** The nearest folder that holds a mark. A user's home is no project, whatever it holds. */
  private static Optional<Path> top(Path folder, Pattern mark, int levels) {
    Path home = Path.of(System.getProperty("user.home", ""));
    return Stream.iterate(folder.normalize(), Objects::nonNull, Path::getParent)
        .limit(levels)
        .takeWhile(each -> each.getNameCount() > 1 && !home.startsWith(each))
        .filter(each -> holds(each, mark))
        .findFirst();
  }

  private static boolean holds(Path folder, Pattern name) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.limit(MOST_FILES).map(FolderFiles::nameOf).anyMatch(name.asMatchPredicate());
    } catch (IOException | UncheckedIOException unreadable) {
      return false;
    }
  }

  synchronized List<Path> all() {
    if (files == null) {
      List<Path> found = new ArrayList<>();
      lister.accept(found);
      files = found.stream().distinct().toList();
    }
    return files;
  }

  private static void list(Path folder, int levels, List<Path> found) {
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.limit(MOST_FILES).sorted().toList()) {
        if (found.size() < MOST_FILES && Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)) {
          found.add(entry);
        } else if (levels > 1
            && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
            && !MADE.matcher(nameOf(entry)).matches()) {
          list(entry, levels - 1, found);
        }
      }
    } catch (IOException | UncheckedIOException unreadable) {
      // A folder that cannot be listed has nothing to add.
    }
  }

  static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** A file of the folder, with the others as its neighbours. */
  Source source(Path file, byte[] bytes) {
    return new Source(
        nameOf(file),
        bytes,
        new Neighbours() {
          @Override
          public Optional<Source> named(String path) {
            String name = path.replaceFirst("(?s).*[/\\\\]", "");
            return exactly(file, path)
                .or(
                    () ->
                        all().stream()
                            .filter(other -> nameOf(other).equalsIgnoreCase(name))
                            .min(nearest(file)))
                .flatMap(FolderFiles.this::read);
          }

          @Override
          public List<Source> mentioning(String word) {
            String wanted = word.toLowerCase(Locale.ROOT);
            return texts().entrySet().stream()
                .filter(
                    text ->
                        !nameOf(text.getKey()).equals(nameOf(file))
                            && text.getValue().lowerText.contains(wanted))
                .sorted(Map.Entry.comparingByKey(nearest(file)))
                .map(text -> text.getValue().source)
                .toList();
          }
        });
  }

  private static Comparator<Path> nearest(Path file) {
    return Comparator.comparingInt(
        other -> file.toAbsolutePath().relativize(other.toAbsolutePath()).getNameCount());
  }

  private static Optional<Path> exactly(Path from, String path) {
    try {
      Path relative = Path.of(path.replace('\\', '/'));
      return Optional.of(from.resolveSibling(relative).normalize())
          .filter(file -> relative.getRoot() == null && Files.isRegularFile(file));
    } catch (InvalidPathException notOnThisSystem) {
      return Optional.empty();
    }
  }

  private Optional<Source> read(Path file) {
    try {
      return Optional.of(source(file, InputFiles.bytes(file)));
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  private synchronized Map<Path, Searched> texts() {
    if (texts == null) {
      texts = new LinkedHashMap<>();
      long room = MOST_SEARCHED_BYTES;
      for (Path file : all()) {
        long size = SEARCHED.matcher(nameOf(file)).matches() ? file.toFile().length() : 0;
        if (size > 0 && size <= Math.min(room, LARGEST_SEARCHED)) {
          room -= size;
          for (Source source : read(file).stream().toList()) {
            texts.put(file, new Searched(source, source.text().toLowerCase(Locale.ROOT)));
          }
        }
      }
    }
    return texts;
  }
}
