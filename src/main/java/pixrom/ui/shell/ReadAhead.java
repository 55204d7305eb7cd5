package pixrom.ui.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import pixrom.ui.shell.ProjectFiles.Loaded;

/**
 * A file that is read while the window is put together, so that a small project is there when the
 * window is first drawn. It touches nothing of JavaFX.
 */
public final class ReadAhead {
  /** A larger project would not be ready in time. */
  private static final long MAX_BYTES = 1 << 18;

  private final Path file;
  private final CompletableFuture<Optional<Loaded>> loaded;

  public ReadAhead(Path file) {
    this.file = file;
    loaded =
        CompletableFuture.supplyAsync(
            () ->
                Files.isRegularFile(file) && file.toFile().length() <= MAX_BYTES
                    ? ProjectFiles.read(file)
                    : Optional.empty());
  }

  Path file() {
    return file;
  }

  /** The project, if it is one and has been read by now. Opening it anew reports any fault. */
  Optional<Loaded> ready() {
    return loaded.exceptionally(fault -> Optional.empty()).getNow(Optional.empty());
  }
}
