package pixrom.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/**
 * A simulator beside those on the PATH. {@code .ci/install-simulators} puts them in a folder, which
 * the variable PIXROM_TEST_SIMULATORS names. Without it, their tests are skipped visibly.
 */
public enum OtherSimulator {
  GHDL_5,
  GHDL_LLVM,
  ICARUS_13;

  /** Runs a program with this simulator first on its PATH. */
  public Result run(Path folder, Object... command) {
    String home = System.getenv("PIXROM_TEST_SIMULATORS");
    Assumptions.assumeTrue(home != null, "PIXROM_TEST_SIMULATORS is not set");
    Path programs = Path.of(home, name().toLowerCase(Locale.ROOT).replace('_', '-'), "bin");
    assertThat(Files.isDirectory(programs)).as("%s exists", programs).isTrue();
    return runWithFirstOnPath(programs.toAbsolutePath(), folder, command);
  }

  /** Runs a program with some folder first on its PATH. */
  public static Result runWithFirstOnPath(Path programs, Path folder, Object... command) {
    String path = "PATH=" + programs + File.pathSeparator + System.getenv("PATH");
    return Programs.run(
        folder, Stream.concat(Stream.of("env", path), Stream.of(command)).toArray());
  }
}
