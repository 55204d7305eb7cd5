package pixrom.sim.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import pixrom.model.InputException;
import pixrom.model.Parameter;

/**
 * A temporary folder and the programs that run in it, within limits of time and memory. Closing it,
 * or the end of the JVM, however abrupt, ends them all and deletes the folder. It does not confine
 * what they do.
 */
public final class ScratchFolder implements AutoCloseable {
  /** For a program with all that it starts: enough for a C++ compiler, and spares a laptop. */
  private static final long MAX_BYTES = 2048L << 20;

  private final Path root;
  private final long maxBytes;
  private final Duration limit;
  private final long started = System.nanoTime();
  private final List<Child> children = new ArrayList<>();
  private final Thread atExit = new Thread(this::clear);
  private boolean cleared;

  public ScratchFolder(Duration limit) throws IOException {
    this(limit, MAX_BYTES);
  }

  ScratchFolder(Duration limit, long maxBytes) throws IOException {
    this.limit = limit;
    this.maxBytes = maxBytes;
    root = Files.createTempDirectory("pixrom-check-");
    Reaper.watch(root);
    Runtime.getRuntime().addShutdownHook(atExit);
  }

  Path newFolder() throws IOException {
    return Files.createTempDirectory(root, "run");
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }

  boolean isOverdue() {
    return elapsed().compareTo(limit) > 0;
  }

  /** Starts a program: one on the PATH, or one given by its whole path. */
  synchronized Child start(Path folder, List<String> command) throws IOException {
    if (cleared) {
      throw new CancellationException();
    }
    List<String> words = new ArrayList<>(command);
    Host.find(words.get(0)).ifPresent(path -> words.set(0, path.toString()));
    ProcessBuilder builder =
        new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true);
    // Compilers' own temporary files go with the folder, even when they are killed.
    builder.environment().put("TMPDIR", folder.toString());
    // A make that runs pixrom must not pass its options on to Verilator's.
    builder.environment().remove("MAKEFLAGS");
    Child child = new Child(builder.start(), maxBytes);
    children.add(child);
    return child;
  }

  /**
   * Runs a step of a build to its end, and returns what it printed.
   *
   * @throws BuildFailure if it fails
   * @throws TooMuchMemory if it takes more than it may
   */
  String build(Path folder, List<String> command) throws IOException, BuildFailure {
    try (Child child = start(folder, command)) {
      while (!child.await()) {
        child.requireWithinMemory();
        if (isOverdue()) {
          throw new InputException(
              "compiling took longer than the limit of " + limit.toSeconds() + " s",
              "Allow more with " + Parameter.TIMEOUT + ".");
        }
      }
      if (child.exitCode() != 0) {
        throw new BuildFailure(child.log(), child.exitCode());
      }
      return child.log();
    }
  }

  private synchronized void clear() {
    cleared = true;
    children.forEach(Child::close);
    try {
      Folders.delete(root);
    } catch (IOException | UncheckedIOException e) {
      // What cannot be deleted is left to the system, which clears its temporary folder.
    }
  }

  @Override
  public void close() {
    clear();
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException e) {
      // The JVM is ending, and the hook finds nothing left to do.
    }
  }
}
