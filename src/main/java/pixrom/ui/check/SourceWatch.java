package pixrom.ui.check;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import pixrom.model.InputException;
import pixrom.sim.Check;
import pixrom.workspace.FileWatch;

/** Tells the UI thread, once, when one of a design's files changes, comes or goes. */
final class SourceWatch implements AutoCloseable {
  private final List<Path> paths;
  private final CompletableFuture<List<Path>> files = new CompletableFuture<>();
  private final Thread thread;
  private boolean closed;

  SourceWatch(List<Path> paths, Runnable changed) {
    this.paths = paths;
    thread = new Thread(() -> await(changed), "Watching the design");
    thread.setDaemon(true);
    thread.start();
  }

  /** The design's files. It waits until they are being watched, so call it off the UI thread. */
  List<Path> files() {
    return files.join();
  }

  private List<Path> dependencies() {
    try {
      return Check.dependencies(paths);
    } catch (InputException noSourcesYet) {
      return paths;
    }
  }

  /** A folder also changes when a screenshot or a text editor's own file is put in it. */
  private void await(Runnable changed) {
    List<Path> watched = dependencies();
    List<String> before = stamps(watched);
    FileWatch watch = new FileWatch(watched.isEmpty() ? paths : watched);
    files.complete(watched);
    try {
      do {
        watch.awaitChange();
      } while (stamps(dependencies()).equals(before));
      Platform.runLater(() -> report(changed));
    } catch (InterruptedException stopped) {
      thread.interrupt();
    }
  }

  private static List<String> stamps(List<Path> watched) {
    return watched.stream()
        .map(Path::toFile)
        .filter(File::isFile)
        .map(file -> file + " " + file.length() + " " + file.lastModified())
        .toList();
  }

  private void report(Runnable changed) {
    if (!closed) {
      changed.run();
    }
  }

  @Override
  public void close() {
    closed = true;
    thread.interrupt();
  }
}
