package pixrom.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Keeps a copy of a file that is about to be replaced. */
final class Backup {
  private Backup() {}

  /** Copies a file to {@code NAME.bak} beside it, does the write, and returns the copy. */
  static Path beside(Path file, Runnable write) {
    return as(file, file, write);
  }

  /**
   * The same, with a copy named after another path. An earlier copy is never replaced: the next is
   * {@code NAME.2.bak}, unless one already holds the same.
   */
  static Path as(Path file, Path namesake, Runnable write) {
    Path copy;
    try {
      for (int n = 1; ; n++) {
        copy = namesake.resolveSibling(namesake.getFileName() + (n == 1 ? "" : "." + n) + ".bak");
        if (!Files.exists(copy, LinkOption.NOFOLLOW_LINKS)) {
          break;
        }
        if (Files.isRegularFile(copy, LinkOption.NOFOLLOW_LINKS)
            && !Files.isSameFile(file, copy)
            && Files.mismatch(file, copy) < 0) {
          write.run();
          return copy;
        }
      }
      Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
    } catch (IOException e) {
      throw WriteFailure.explain(e, file);
    }
    try {
      write.run();
    } catch (RuntimeException failure) {
      copy.toFile().delete();
      throw failure;
    }
    return copy;
  }
}
