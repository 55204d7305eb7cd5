package pixrom.sim.play;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import pixrom.model.InputException;

/**
 * A design that runs in a JVM of its own. That one has the optimising compiler, which the editor's
 * lacks, and if it hangs or runs out of memory nothing else does. It ends when its input closes, so
 * it cannot outlive pixrom, however that ends.
 */
public final class DesignProcess implements AutoCloseable {
  private static final int MAX_MEGABYTES = 2048;

  /** What a JVM exits with when it is told to at its first {@link OutOfMemoryError}. */
  private static final int OUT_OF_MEMORY = 3;

  private static final int KEPT_CHARS = 2000;

  private static final List<String> OPTIONS =
      List.of(
          "-XX:+UseSerialGC",
          "-Xms96m",
          // Frames die young. A nursery of a fixed size keeps the process from growing with time.
          "-Xmn64m",
          "-XX:+ExitOnOutOfMemoryError",
          "-XX:-UsePerfData",
          "-Djava.awt.headless=true",
          // Standard output carries the messages, and nothing else.
          "-Xlog:disable",
          "-XX:+DisplayVMOutputToStderr");

  private final Process process;
  private final int megabytes;
  private final Outbox<ToDesign> outbox;
  private final CompletableFuture<String> lastWords = new CompletableFuture<>();
  private volatile boolean closed;

  /**
   * Starts to check and play a design.
   *
   * @param unsaved texts to read in place of some files, by their absolute paths
   * @param listener hears each message, on a thread that does nothing else
   */
  public DesignProcess(
      PlayRequest request, Map<String, String> unsaved, Consumer<FromDesign> listener) {
    this(request, unsaved, listener, MAX_MEGABYTES);
  }

  DesignProcess(
      PlayRequest request,
      Map<String, String> unsaved,
      Consumer<FromDesign> listener,
      int megabytes) {
    this.megabytes = megabytes;
    ProcessBuilder builder = new ProcessBuilder(command(megabytes));
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new InputException(
          "the design's process could not be started (" + e.getMessage() + ")",
          "Close some programs, and try again.");
    }
    outbox = new Outbox<>(process.getOutputStream());
    outbox.send(new ToDesign.Start(request, Map.copyOf(unsaved)));
    inBackground(this::keepLastWords, "design's complaints");
    inBackground(() -> listen(listener), "play messages in");
  }

  /** The same code as here: a module of the installed runtime or of a path, or plain classes. */
  private static List<String> command(int megabytes) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-Xmx" + megabytes + "m");
    command.addAll(OPTIONS);
    Module module = Player.class.getModule();
    String modulePath = System.getProperty("jdk.module.path");
    if (module.isNamed()) {
      command.addAll(modulePath == null ? List.of() : List.of("--module-path", modulePath));
      command.addAll(List.of("--module", module.getName() + "/" + Player.class.getName()));
    } else {
      command.addAll(
          List.of("--class-path", System.getProperty("java.class.path"), Player.class.getName()));
    }
    return command;
  }

  private static void inBackground(Runnable work, String name) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
  }

  private void keepLastWords() {
    StringBuilder words = new StringBuilder();
    try (Reader errors = process.errorReader()) {
      for (int next = errors.read(); next >= 0; next = errors.read()) {
        if (words.length() < KEPT_CHARS) {
          words.append((char) next);
        }
      }
    } catch (IOException ended) {
      // What it said until then is kept.
    }
    lastWords.complete(words.toString().strip());
  }

  private void listen(Consumer<FromDesign> listener) {
    try (ObjectInputStream in =
        new ObjectInputStream(new BufferedInputStream(process.getInputStream(), 1 << 16))) {
      while (!closed) {
        listener.accept((FromDesign) in.readObject());
      }
    } catch (IOException | ClassNotFoundException ended) {
      if (!closed) {
        listener.accept(new FromDesign.Failed(whyItEnded()));
      }
    }
  }

  private String whyItEnded() {
    outbox.close();
    int exit = process.onExit().join().exitValue();
    return exit == OUT_OF_MEMORY
        ? "the design needs more than the "
            + megabytes
            + " MB of memory that it may take. Make its memories or its loops smaller."
        : ("the design's process ended by itself, with exit code "
                + exit
                + ".\n"
                + lastWords.join())
            .strip();
  }

  /** Never waits. */
  public void send(ToDesign message) {
    if (message instanceof ToDesign.Redraw || message instanceof ToDesign.Inspect) {
      outbox.sendNewest(message);
    } else {
      outbox.send(message);
    }
  }

  ProcessHandle handle() {
    return process.toHandle();
  }

  /** Ends the process at once. Any outside simulator that it started follows it. */
  @Override
  public void close() {
    closed = true;
    outbox.close();
    process.toHandle().destroyForcibly();
  }
}
