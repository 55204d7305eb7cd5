package pixrom.sim.project;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** Small questions about paths. */
public final class FileNames {
  private FileNames() {}

  public static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** What follows the last dot, in lower case, or nothing. */
  public static String extension(Path file) {
    String name = name(file);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** A file's name without its extension. */
  public static String stem(Path file) {
    return name(file).replaceFirst("\\.\\w*$", "");
  }

  public static Path folderOf(Path file) {
    return Objects.requireNonNullElse(file.getParent(), Path.of(""));
  }

  /** The same for every spelling of one path. */
  public static Path identity(Path file) {
    return file.toAbsolutePath().normalize();
  }

  /** Puts first the paths that share most folders with this one, then the shallowest. */
  public static Comparator<Path> nearestTo(Path file) {
    return Comparator.<Path>comparingInt(other -> -shared(identity(file), identity(other)))
        .thenComparingInt(Path::getNameCount);
  }

  private static int shared(Path a, Path b) {
    int count = 0;
    int most = Math.min(a.getNameCount(), b.getNameCount());
    while (count < most && a.getName(count).equals(b.getName(count))) {
      count++;
    }
    return count;
  }

  /** A path written in a source or a project file, unless this system cannot spell it. */
  public static Optional<Path> resolve(Path folder, String written) {
    try {
      return Optional.of(folder.resolve(written.replace('\\', '/')).normalize());
    } catch (InvalidPathException notAPath) {
      return Optional.empty();
    }
  }
}
