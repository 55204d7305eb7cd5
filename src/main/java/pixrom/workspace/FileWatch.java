package pixrom.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;

/**
 * Waits for a file to change. It looks at the file's attributes now and then, which works through
 * links, on network drives and when an editor saves by renaming, where a watch service does not.
 */
public final class FileWatch {
  private static final long POLL_MILLIS = 150;

  private final Path file;
  private List<Object> seen;

  /** Starts from the file as it is now. */
  public FileWatch(Path file) {
    this.file = file;
    seen = look();
  }

  /**
   * Returns once the file differs from when this last returned, exists, and has stopped changing.
   */
  public void awaitChange() throws InterruptedException {
    List<Object> before;
    List<Object> now = seen;
    do {
      Thread.sleep(POLL_MILLIS);
      before = now;
      now = look();
    } while (now.isEmpty() || now.equals(seen) || !now.equals(before));
    seen = now;
  }

  private List<Object> look() {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return List.of(
          attributes.lastModifiedTime(), attributes.size(), String.valueOf(attributes.fileKey()));
    } catch (IOException missing) {
      return List.of();
    }
  }
}
