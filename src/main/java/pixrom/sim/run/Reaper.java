package pixrom.sim.run;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Ends the simulators and deletes their folders if pixrom is killed outright, when no code of its
 * own can run. It is a second, tiny JVM that is told of each through a pipe, and acts when the
 * system closes that pipe. One serves all of a pixrom's checks.
 */
final class Reaper {
  private static final int PARTING_SECONDS = 5;

  private static @Nullable PrintStream pipe;

  private Reaper() {}

  static void watch(Process process) {
    tell(Long.toString(process.pid()));
  }

  static void watch(Path folder) {
    tell(folder.toUri().toASCIIString());
  }

  private static synchronized void tell(String line) {
    try {
      if (pipe == null || pipe.checkError()) {
        pipe = new PrintStream(start().getOutputStream(), true, StandardCharsets.US_ASCII);
      }
      pipe.println(line);
    } catch (IOException | URISyntaxException e) {
      // The check itself does not need the reaper, and the next line tries again.
    }
  }

  private static Process start() throws IOException, URISyntaxException {
    Path programs = Path.of(System.getProperty("java.home"), "bin");
    List<String> command =
        new ArrayList<>(
            List.of(
                programs.resolve("java").toString(),
                "-Xint",
                "-Xmx16m",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData"));
    URI code = Reaper.class.getProtectionDomain().getCodeSource().getLocation().toURI();
    String name = Reaper.class.getName();
    // An installed pixrom is a module of its own runtime, and a checkout's is a jar or a folder.
    command.addAll(
        "jrt".equals(code.getScheme())
            ? List.of("--module", Reaper.class.getModule().getName() + "/" + name)
            : List.of("--class-path", Path.of(code).toString(), name));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(programs.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    return builder.start();
  }

  /** Reads a process's number or a folder's URI from each line, until there are no more. */
  public static void main(String[] args) throws IOException {
    List<ProcessHandle> processes = new ArrayList<>();
    List<Path> folders = new ArrayList<>();
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      if (line.startsWith("file:")) {
        folders.removeIf(Files::notExists);
        folders.add(Path.of(URI.create(line)));
      } else {
        // A handle knows when its process started, so it never ends another of the same number.
        processes.removeIf(process -> !process.isAlive());
        ProcessHandle.of(Long.parseLong(line)).ifPresent(processes::add);
      }
    }
    processes.removeIf(process -> !process.isAlive());
    processes.forEach(Child::end);
    for (ProcessHandle process : processes) {
      process.onExit().completeOnTimeout(process, PARTING_SECONDS, TimeUnit.SECONDS).join();
    }
    for (Path folder : folders) {
      try {
        Folders.delete(folder);
      } catch (IOException | UncheckedIOException e) {
        // It is gone already, or is left to the system, which clears its temporary folder.
      }
    }
  }
}
