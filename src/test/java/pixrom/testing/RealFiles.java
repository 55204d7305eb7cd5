package pixrom.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/**
 * Other people's files, kept beside the checkout. A test that needs one is skipped without them.
 */
public final class RealFiles {
  private static final Path ROOT = Path.of("../shared/real-files").toAbsolutePath().normalize();

  private RealFiles() {}

  /** A file or folder such as {@code images/ball.bmp}. */
  public static Path get(String name) {
    Assumptions.assumeTrue(Files.isDirectory(ROOT), "the real files are not beside this checkout");
    return ROOT.resolve(name);
  }
}
