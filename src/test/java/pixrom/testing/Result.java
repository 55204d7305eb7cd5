package pixrom.testing;

import static org.assertj.core.api.Assertions.assertThat;

/** How a command or a program ended. */
public record Result(int exit, String out, String err) {
  /** Asserts that it succeeded, and returns its standard output. */
  public String ok() {
    assertThat(exit).as("exit code; it printed:%n%s%s", out, err).isZero();
    return out;
  }
}
