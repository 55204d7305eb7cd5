package pixrom.testing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;

/** When the want of a real file skips a test, and when it fails it. */
class RealFilesRuleTest {
  @TempDir Path shared;

  @Test
  void failsUnderCiWhereTheFolderIsPresent() {
    assertThatThrownBy(() -> RealFiles.get(shared, "a.bmp", true))
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void skipsAnywhereElse() {
    assertThatThrownBy(() -> RealFiles.get(shared, "a.bmp", false))
        .isInstanceOf(TestAbortedException.class);
    assertThatThrownBy(() -> RealFiles.get(shared.resolve("absent"), "a.bmp", true))
        .isInstanceOf(TestAbortedException.class);
  }
}
