package pixrom.ui.shell;

import java.nio.file.Path;
import java.util.Optional;

/**
 * Asks for a file or a folder. The system's dialogs cannot be driven by tests, which bring their
 * own.
 */
public interface FilePicker {
  Optional<Path> open(String title);

  /**
   * Asks where to save.
   *
   * @param suggestedName a file name whose extension is added to an answer that has none
   */
  Optional<Path> save(String title, String suggestedName);

  Optional<Path> folder(String title);
}
