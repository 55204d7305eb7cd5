package pixrom.sim.run;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A running program. Closing it ends the program and everything that it started. */
final class Child implements AutoCloseable {
  /** How much is kept of the start of what it prints, and how much of the end. */
  private static final int KEPT_CHARS = 1 << 16;

  private static final int POLL_MILLIS = 15;
  private static final int PARTING_MILLIS = 5000;

  private final Process process;
  private final long maxBytes;
  private final long started = System.nanoTime();
  private long lastWeighed = started;
  private final StringBuffer log = new StringBuffer();
  private final Thread listener = new Thread(this::listen, "simulator output");

  Child(Process process, long maxBytes) throws IOException {
    this.process = process;
    this.maxBytes = maxBytes;
    Reaper.watch(process);
    process.getOutputStream().close();
    listener.setDaemon(true);
    listener.start();
  }

  private void listen() {
    char[] chunk = new char[8192];
    try (Reader reader = process.inputReader(StandardCharsets.ISO_8859_1)) {
      for (int count = reader.read(chunk); count >= 0; count = reader.read(chunk)) {
        log.append(chunk, 0, count);
        if (log.length() > 3 * KEPT_CHARS) {
          log.delete(KEPT_CHARS, log.length() - KEPT_CHARS);
        }
      }
    } catch (IOException e) {
      // Ending the program closes the pipe; what it printed until then is kept.
    }
  }

  /**
   * Waits a moment, and says whether the program has ended.
   *
   * @throws CancellationException if this thread is interrupted
   */
  boolean await() {
    try {
      boolean ended = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (ended) {
        listener.join(PARTING_MILLIS);
      }
      return ended;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  int exitCode() {
    return process.exitValue();
  }

  String log() {
    return log.toString();
  }

  /** It and all that it started. GHDL's LLVM and GCC back ends simulate in a second process. */
  private Stream<ProcessHandle> family() {
    return Stream.concat(Stream.of(process.toHandle()), process.descendants());
  }

  /**
   * Their processor time, which a busy machine does not inflate; else the time since it started.
   */
  Duration effort() {
    return family()
        .flatMap(each -> each.info().totalCpuDuration().stream())
        .reduce(Duration::plus)
        .orElseGet(() -> Duration.ofNanos(System.nanoTime() - started));
  }

  /**
   * Looks at their memory, if that was not done a moment ago.
   *
   * @throws TooMuchMemory if it is over the limit
   */
  void requireWithinMemory() {
    if (System.nanoTime() - lastWeighed >= ResidentMemory.INTERVAL.toNanos()) {
      long bytes = ResidentMemory.of(family().map(ProcessHandle::pid).collect(Collectors.toSet()));
      lastWeighed = System.nanoTime();
      if (bytes > maxBytes) {
        throw new TooMuchMemory(maxBytes);
      }
    }
  }

  /** Ends the program, and waits for the rest of what it printed. */
  void stop() {
    close();
    await();
  }

  @Override
  public void close() {
    if (process.isAlive()) {
      end(process.toHandle());
      process.onExit().completeOnTimeout(process, PARTING_MILLIS, TimeUnit.MILLISECONDS).join();
    }
  }

  /** A parent goes first, so that it cannot start another child in place of one that was ended. */
  static void end(ProcessHandle parent) {
    List<ProcessHandle> children = parent.children().toList();
    parent.destroyForcibly();
    children.forEach(Child::end);
  }
}
