package pixrom.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import pixrom.model.InputException;
import pixrom.workspace.FileWatch;

/** {@code --watch}: does some work, and again whenever a file changes. */
final class Watcher {
  private Watcher() {}

  /** Runs until the process or this thread is interrupted. Only the first run's fault ends it. */
  static void watch(Path file, Runnable work, Terminal terminal) {
    FileWatch watch = new FileWatch(List.of(file));
    work.run();
    terminal.err().println("Watching " + file + ". Press Ctrl+C to stop.");
    try {
      while (true) {
        watch.awaitChange();
        try {
          work.run();
        } catch (InputException fault) {
          Failures.report(fault, terminal.err());
        }
      }
    } catch (InterruptedException | CancellationException stopped) {
      Thread.currentThread().interrupt();
    }
  }
}
