package pixrom.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/**
 * Other people's files, kept in {@code ../shared}. A test that needs one is skipped without it,
 * except under CI where that folder is present: there a missing file fails the test.
 */
public final class RealFiles {
  private static final Path SHARED = Path.of("../shared").toAbsolutePath().normalize();

  private RealFiles() {}

  /** A file or folder such as {@code images/ball.bmp}. */
  public static Path get(String name) {
    return get(SHARED, name, System.getenv("CI") != null);
  }

  static Path get(Path shared, String name, boolean underCi) {
    Path file = shared.resolve("real-files").resolve(name);
    if (underCi && Files.isDirectory(shared)) {
      assertThat(file).exists();
    }
    Assumptions.assumeTrue(Files.exists(file), name + " is not beside this checkout");
    return file;
  }
}
