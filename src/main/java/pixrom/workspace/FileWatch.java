package pixrom.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;

/**
 * Waits for files to change. It looks at their attributes now and then, which works through links,
 * on network drives and when an editor saves by renaming, where a watch service does not.
 */
public final class FileWatch {
  private static final long POLL_MILLIS = 150;

  private final List<Path> files;
  private List<Object> seen;

  /** Starts from the files as they are now. A folder changes when its list of files does. */
  public FileWatch(List<Path> files) {
    this.files = List.copyOf(files);
    seen = look();
  }

  /** Returns once a file has changed, gone or appeared since the last call, and all are at rest. */
  public void awaitChange() throws InterruptedException {
    List<Object> before;
    List<Object> now = seen;
    do {
      Thread.sleep(POLL_MILLIS);
      before = now;
      now = look();
    } while (now.equals(seen) || !now.equals(before));
    seen = now;
  }

  private List<Object> look() {
    return files.stream().map(FileWatch::look).toList();
  }

  private static Object look(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return List.of(
          attributes.lastModifiedTime(), attributes.size(), String.valueOf(attributes.fileKey()));
    } catch (IOException missing) {
      return List.of();
    }
  }
}
