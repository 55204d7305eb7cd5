package pixrom.cli;

import java.nio.file.Path;
import java.util.Optional;
import pixrom.sim.play.PlayRequest;

/** Opens a window. The command line is given one, so that it need not know about JavaFX. */
@FunctionalInterface
public interface EditorOpener {
  /** Which window. */
  sealed interface Opening {}

  /** The editor, on a file if one is given. */
  record Editing(Optional<Path> file) implements Opening {}

  /** A design being played. */
  record Playing(PlayRequest request) implements Opening {}

  /** Runs until the window is closed, and returns the exit code. */
  int open(Opening what);
}
