package pixrom.ui.check;

import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import pixrom.model.InputException;
import pixrom.sim.Check;
import pixrom.workspace.FileWatch;

/** Tells the UI thread, once, when one of a design's files changes. */
final class SourceWatch {
  private final Runnable changed;
  private @Nullable Thread thread;

  SourceWatch(Runnable changed) {
    this.changed = changed;
  }

  /** Watches from the files as they are now. It reads the disk, so call it off the UI thread. */
  void start(List<Path> paths) {
    FileWatch files = new FileWatch(dependencies(paths));
    synchronized (this) {
      // A run that has been cancelled must not start a watch after the last one was stopped.
      if (!Thread.currentThread().isInterrupted()) {
        stop();
        thread = new Thread(() -> await(files), "Watching the design");
        thread.setDaemon(true);
        thread.start();
      }
    }
  }

  private static List<Path> dependencies(List<Path> paths) {
    try {
      return Check.dependencies(paths);
    } catch (InputException noSourcesYet) {
      return paths;
    }
  }

  private void await(FileWatch files) {
    Thread self = Thread.currentThread();
    try {
      files.awaitChange();
      Platform.runLater(() -> report(self));
    } catch (InterruptedException stopped) {
      self.interrupt();
    }
  }

  private synchronized void report(Thread from) {
    if (from.equals(thread)) {
      changed.run();
    }
  }

  synchronized void stop() {
    if (thread != null) {
      thread.interrupt();
      thread = null;
    }
  }
}
