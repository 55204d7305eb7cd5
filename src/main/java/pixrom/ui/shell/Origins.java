package pixrom.ui.shell;

import java.nio.file.Path;
import java.util.Optional;

/** The files that items were imported from, until another project is opened. */
public final class Origins {
  private final ItemMemory<Path> files;

  Origins(Document document) {
    files = document.newMemory();
  }

  public void put(String item, Path file) {
    files.put(item, file.toAbsolutePath());
  }

  /** An item's file, which is forgotten until it is {@link #put} back. */
  public Optional<Path> take(String item) {
    return files.remove(item);
  }
}
