package pixrom.ui.shell;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The files that items were imported from, by item name, until another project is opened. */
public final class Origins {
  private final Map<String, Path> files = new HashMap<>();

  Origins(Document document) {
    document.onLoad(files::clear);
  }

  public void put(String item, Path file) {
    files.put(item, file.toAbsolutePath());
  }

  /** An item's file, which is forgotten until it is {@link #put} back. */
  public Optional<Path> take(String item) {
    return Optional.ofNullable(files.remove(item));
  }
}
