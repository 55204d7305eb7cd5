package pixrom.workspace;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pixrom.format.Neighbours;
import pixrom.format.Source;
import pixrom.model.InputException;

/**
 * The files of a folder or a project, as the neighbours of each. Nothing is read until it is asked
 * for.
 */
final class FolderFiles {
  private static final int MOST_SEARCHED_BYTES = 64 << 20;
  private static final int LARGEST_SEARCHED = 2 << 20;
  private static final Pattern SEARCHED = Pattern.compile("(?i).*\\.(s?vh?|vhdl?|xci)");

  private record Searched(Source source, String lowerText) {}

  private final Supplier<List<Path>> lister;

  /** Which files a relative path may lead to. */
  private final Predicate<Path> reachable;

  private @Nullable List<Path> files;
  private @Nullable Map<Path, Searched> texts;

  private FolderFiles(Supplier<List<Path>> lister, Predicate<Path> reachable) {
    this.lister = lister;
    this.reachable = reachable;
  }

  /** Those of a folder that the user gave, which no path or link leads out of. */
  static FolderFiles under(Path folder) {
    return new FolderFiles(
        () -> new FolderWalk(FolderWalk.MOST_ENTRIES).under(folder),
        file -> Recipes.real(file).startsWith(Recipes.real(folder)));
  }

  /** Those around a single file. Its paths may lead further, as a map's do to its tiles. */
  static FolderFiles around(Path folder) {
    return new FolderFiles(
        () -> new FolderWalk(FolderWalk.MOST_ENTRIES).around(folder), file -> true);
  }

  synchronized List<Path> all() {
    if (files == null) {
      files = lister.get();
    }
    return files;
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
                .filter(reachable)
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
