package pixrom.ui.shell;

import java.nio.file.Path;
import java.util.Optional;
import pixrom.format.convert.WordReading;

/** The files that items were imported from, until another project is opened. */
public final class Origins {
  /**
   * Where an item is written.
   *
   * @param folder the project that it was read with, whose other files may give its colours
   * @param name what the file calls it, whatever the item is called since
   * @param reading how its words were read, so that they are written back alike
   */
  public record Home(Path file, Optional<Path> folder, String name, WordReading reading) {}

  private final ItemMemory<Home> files;

  Origins(Document document) {
    files = document.newMemory();
  }

  public void put(String item, Path file) {
    put(item, new Home(file.toAbsolutePath(), Optional.empty(), item, WordReading.UNSAID));
  }

  public void put(String item, Home home) {
    files.put(item, home);
  }

  /** An item's file, which is forgotten until it is {@link #put} back. */
  public Optional<Home> take(String item) {
    return files.remove(item);
  }
}
