package pixrom.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import pixrom.format.Source;
import pixrom.format.project.ProjectFile;
import pixrom.model.InputException;

/** The files that no output replaces, even if the user names them: its sources, and any project. */
public final class Spared {
  private Spared() {}

  /** Refuses an output, other than a project, that would replace a source or a project. */
  public static void check(Path output, Collection<Path> sources) {
    checkSources(output, sources);
    if (isProject(output)) {
      throw new InputException(
              "this is a project, and the output would overwrite it", "Choose another name.")
          .inFile(output.toString());
    }
  }

  /** Refuses an output that is one of its sources, under whatever name or link. */
  public static void checkSources(Path output, Collection<Path> sources) {
    for (Path source : sources) {
      if (Files.isRegularFile(output) && isSameFile(source, output)) {
        throw new InputException(
                "the output would overwrite the file that it is made from", "Choose another name.")
            .inFile(output.toString());
      }
    }
  }

  /** Whether two paths lead to one file, which need not exist yet. */
  public static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException notThere) {
      return AtomicFile.destination(one).equals(AtomicFile.destination(other));
    }
  }

  /** Whether a file holds a project, whatever it is called, and even a damaged or newer one. */
  static boolean isProject(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    String name = String.valueOf(file.getFileName());
    byte[] start = Likeness.startOf(file);
    boolean named = name.toLowerCase(Locale.ROOT).endsWith("." + ProjectFile.EXTENSION);
    String head = new Source(name, start).head();
    return head.startsWith("{")
        ? named || ProjectFile.recognizes(head)
        : named && ProjectFile.recognizes(head);
  }
}
