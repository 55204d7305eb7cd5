package pixrom.cli;

import java.nio.file.Path;
import java.util.Optional;

/** Opens the editor. The command line is given one, so that it need not know about JavaFX. */
@FunctionalInterface
public interface EditorOpener {
  /** Runs the editor until it is closed, and returns the exit code. */
  int open(Optional<Path> file);
}
