package pixrom.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.condition.OS;

/** Runs outside programs. A missing one fails the test under CI and skips it visibly elsewhere. */
public final class Programs {
  private static final int TIME_LIMIT_MINUTES = 10;

  /** Windows may have programs of these names, but they are others, or want a POSIX shell. */
  private static final Set<String> POSIX_ONLY =
      Set.of("bash", "convert", "cp", "env", "gcc", "make", "mkfifo", "sh", "tclsh");

  private Programs() {}

  /** Goes on only if every one of these programs is on the PATH. */
  public static void require(String... programs) {
    for (String program : programs) {
      Assumptions.assumeFalse(
          OS.WINDOWS.isCurrentOs() && POSIX_ONLY.contains(program), program + " needs POSIX");
      boolean found =
          Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
              .flatMap(
                  folder -> Stream.of(Path.of(folder, program), Path.of(folder, program + ".exe")))
              .anyMatch(Files::isExecutable);
      if (System.getenv("CI") != null) {
        assertThat(found).as("%s is installed", program).isTrue();
      }
      Assumptions.assumeTrue(found, program + " is not installed");
    }
  }

  /** Runs a program in a folder. Each argument is passed as its string. */
  public static Result run(Path folder, Object... command) {
    List<String> words = Arrays.stream(command).map(String::valueOf).toList();
    if (!words.get(0).contains(File.separator)) {
      require(words.get(0));
    }
    try {
      Path out = Files.createTempFile("pixrom-out", null);
      Path err = Files.createTempFile("pixrom-err", null);
      try {
        Process process =
            new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        process.getOutputStream().close();
        if (!process.waitFor(TIME_LIMIT_MINUTES, TimeUnit.MINUTES)) {
          process.descendants().forEach(ProcessHandle::destroyForcibly);
          process.destroyForcibly();
          throw new AssertionError(words + " did not end");
        }
        return new Result(process.exitValue(), text(out), text(err));
      } finally {
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException | InterruptedException e) {
      throw new AssertionError("could not run " + words, e);
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
