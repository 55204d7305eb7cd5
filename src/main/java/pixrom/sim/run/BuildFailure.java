package pixrom.sim.run;

import java.util.Objects;

/** A compiler refused the sources. The message is all that it printed. */
final class BuildFailure extends Exception {
  private static final long serialVersionUID = 1L;

  BuildFailure(String log) {
    super(log);
  }

  String log() {
    return Objects.requireNonNull(getMessage());
  }
}
